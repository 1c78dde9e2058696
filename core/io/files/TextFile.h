#pragma once

#include <QByteArray>
#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// Whole text files, in and out. All throw FileError.
class TextFile
{
    Q_DECLARE_TR_FUNCTIONS(TextFile)

public:
    /// The file may be a pipe.
    static QByteArray bytesOf(const QString &path, int largestMegabytes);
    /// Gives UTF-8 without a byte-order mark. Without an `encoding`, it is detected, with a warning unless it
    /// is Unicode. The messages name no file.
    static QByteArray decode(QByteArray bytes, QStringList &warnings, const QString &encoding = {});
    /// Both of those.
    static QByteArray read(const QString &path, int largestMegabytes, QStringList &warnings);

    /// Who may read a new file. One that exists keeps its permissions.
    enum class Readers { Usual, OwnerAlone };
    /// Replaces the file in one step, so that a failure leaves the earlier one as it was.
    static void write(const QString &path, const QByteArray &contents, Readers readers = Readers::Usual);
};

} // namespace wayfare
