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
};

/// Writes to standard output. Throws FileError if that fails.
void printResult(const QString &text);
/// Writes a line to standard error.
void printMessage(const QString &line);
void printWarnings(const QStringList &warnings);

/// Adds --help and parses a command's arguments, the first of which is its name. Returns false after printing
/// the help. Throws UsageError.
bool parseArguments(QCommandLineParser &parser, const QStringList &arguments);

} // namespace wayfare::cli
