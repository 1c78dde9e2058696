#pragma once

#include <QCommandLineParser>
#include <QString>

#include <stdexcept>

namespace wayfare::cli {

/// Scripts rely on these numbers.
enum class ExitStatus { Done = 0, NoTrip = 1, BadInput = 2, SourceFailed = 3, InternalError = 70 };

/// The arguments make no sense. The message names the cause.
struct UsageError : std::runtime_error
{
    explicit UsageError(const QString &message)
        : std::runtime_error(message.toStdString())
    {
    }
    UsageError(const char *option, const QString &expected, const QString &found);
};

/// Writes to standard output. Throws FileError if that fails.
void printResult(const QString &text);
void printResult(std::string_view bytes);
/// Writes a line to standard error.
void printMessage(const QString &line);
/// Each only once in a run.
void printWarnings(const QStringList &warnings);

/// Throws UsageError if the option is given and not valid.
void requireValid(const QCommandLineParser &parser, const char *option, bool isValid,
                  const QString &expected);

/// Adds --help and parses a command's arguments, the first of which is its name. Returns false after printing
/// the help. Throws UsageError.
bool parseArguments(QCommandLineParser &parser, const QStringList &arguments);

} // namespace wayfare::cli
