#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#include <string>

namespace wayfare::test {

/// One run of wayfare-cli, in a fixed locale.
struct Cli
{
    explicit Cli(const QStringList &arguments, const QString &zone = "UTC")
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", "C.UTF-8");
        environment.insert("WAYFARE_LOCALE", "C");
        environment.insert("TZ", zone);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(WAYFARE_CLI, arguments);
        process.waitForFinished(-1);
        status = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
        output = process.readAllStandardOutput().toStdString();
        errors = process.readAllStandardError().toStdString();
        json = QJsonDocument::fromJson(QByteArray::fromStdString(output));
    }

    QJsonValue operator[](const char *key) const { return json[QLatin1String(key)]; }

    int status;
    std::string output;
    std::string errors;
    QJsonDocument json;
};

} // namespace wayfare::test
