#include "Console.h"

#include "FileError.h"
#include "Formatting.h"
#include "StandardStreams.h"

#include <QRegularExpression>

namespace wayfare::cli {

UsageError::UsageError(const char *option, const QString &expected, const QString &found)
    : UsageError(QCoreApplication::translate("Console", "--%1: expected %2, but found \"%3\"")
                     .arg(option, expected, excerpt(found)))
{
}

void requireValid(const QCommandLineParser &parser, const char *option, bool isValid, const QString &expected)
{
    if (!isValid && parser.isSet(option))
        throw UsageError(option, expected, parser.value(option));
}

void printResult(const QString &text)
{
    printResult(text.toStdString());
}

void printResult(std::string_view bytes)
{
    if (!writeTo(stdout, bytes))
        throw FileError(QCoreApplication::translate("Console", "cannot write to standard output"));
}

void printMessage(const QString &line)
{
    // A name from a file must not steer the terminal.
    static const QRegularExpression controls(QStringLiteral("(?!\\n)\\p{Cc}"));
    writeTo(stderr, QString(line).replace(controls, QStringLiteral(" ")).toStdString() + '\n');
}

void printWarnings(const QStringList &warnings)
{
    static QStringList printed;
    for (const QString &warning : warnings) {
        if (!printed.contains(warning)) {
            printed.append(warning);
            printMessage(QCoreApplication::translate("Console", "warning: %1").arg(warning));
        }
    }
}

bool parseArguments(QCommandLineParser &parser, const QStringList &arguments)
{
    const QCommandLineOption help({"h", "help"}, QCoreApplication::translate("Console", "Show this help."));
    parser.addOption(help);
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText());
    if (!parser.isSet(help))
        return true;
    // Qt knows nothing of commands, so its usage line lacks the name of this one.
    QString text = parser.helpText();
    printResult(text.insert(text.indexOf(u'['), arguments.first() + u' '));
    return false;
}

} // namespace wayfare::cli
