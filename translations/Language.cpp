#include "Language.h"

#include "UserFiles.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <algorithm>

namespace wayfare {
namespace {

constexpr auto languageKey = "language";

bool isKnown(const QString &code)
{
    return std::ranges::any_of(
        languages, [&](const Language &language) { return code == QLatin1String(language.code); });
}

QString systemLanguage()
{
    for (const QString &tag : QLocale().uiLanguages()) {
        if (isKnown(tag.section(u'-', 0, 0)))
            return tag.section(u'-', 0, 0);
    }
    return QStringLiteral("en");
}

} // namespace

QString chosenLanguage()
{
    const QString code = userSettings().value(languageKey).toString();
    return isKnown(code) ? code : QString();
}

void chooseLanguage(const QString &code)
{
    userSettings().setValue(languageKey, code);
}

void installLanguage(QString code)
{
    if (const QString locale = qEnvironmentVariable("WAYFARE_LOCALE"); !locale.isEmpty())
        QLocale::setDefault(QLocale(locale));
    if (!isKnown(code))
        code = qEnvironmentVariable("WAYFARE_LANGUAGE");
    if (!isKnown(code))
        code = chosenLanguage();
    // The names of days and months come from the locale, so it must follow a choice.
    if (!isKnown(code))
        code = systemLanguage();
    else if (const QLocale::Language language = QLocale(code).language(); language != QLocale().language())
        QLocale::setDefault(QLocale(language, QLocale().territory()));

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    const QString qtsOwn = QLibraryInfo::path(QLibraryInfo::TranslationsPath) + QStringLiteral("/qtbase_");
    // Qt has only the Brazilian kind of Portuguese.
    for (const QString &file : {QString(qtsOwn + (code == u"pt" ? QStringLiteral("pt_BR") : code)),
                                QString(QStringLiteral(":/translations/wayfare_") + code)}) {
        if (auto *translator = new QTranslator(QCoreApplication::instance()); translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace wayfare
