#pragma once

#include "CodePages.h"

#include <QByteArray>
#include <QCoreApplication>
#include <QIODevice>
#include <QStringList>
#include <memory>

namespace wayfare {

/// Whole text files, in and out. All throw FileError.
class TextFile
{
    Q_DECLARE_TR_FUNCTIONS(TextFile)

public:
    /// For reading.
    static std::unique_ptr<QIODevice> open(const QString &path);
    /// Returns UTF-8 without a byte-order mark. UTF-16 and UTF-32 are recognised; any other byte that is not
    /// UTF-8 is read in the likeliest code page, with a warning.
    static QByteArray read(const QString &path, int largestMegabytes, QStringList &warnings,
                           const Vocabulary &isKnown = {});
    /// As read(), from an open device, and in `codePage` if that is given. The messages name no file.
    static QByteArray decode(QIODevice &file, int largestMegabytes, QStringList &warnings,
                             const Vocabulary &isKnown = {}, const QString &codePage = {});

    /// Who may read a new file. One that exists keeps its permissions.
    enum class Readers { Usual, OwnerAlone };
    /// Replaces the file in one step, so that a failure leaves the earlier one as it was.
    static void write(const QString &path, const QByteArray &contents, Readers readers = Readers::Usual);
};

} // namespace wayfare
