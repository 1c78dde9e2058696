#include "TextFile.h"

#include "FileError.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace wayfare {
namespace {

/// By its byte-order mark, or else by the zero bytes of its first letters.
QStringConverter::Encoding detectEncoding(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    const auto startsWide = [&](int zero) {
        return bytes.size() >= 4 && bytes[zero] == 0 && bytes[zero + 2] == 0 && bytes[1 - zero] != 0;
    };
    if (startsWide(1))
        return QStringConverter::Utf16LE;
    return startsWide(0) ? QStringConverter::Utf16BE : QStringConverter::Utf8;
}

/// Qt's converters have Latin-1, which differs only in these 32 bytes.
QString fromWindows1252(const QByteArray &bytes)
{
    constexpr QStringView replacements = u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (const int index = character.unicode() - 0x80; index >= 0 && index < replacements.size())
            character = replacements[index];
    }
    return text;
}

} // namespace

QByteArray TextFile::read(const QString &path, int largestMegabytes, QStringList &warnings)
{
    if (QFileInfo(path).isDir())
        throw FileError(tr("%1: this is a folder, not a file").arg(path));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(tr("%1: cannot be opened: %2").arg(path, file.errorString()));

    // A pipe has no size, so the limit is checked while reading too.
    constexpr qint64 megabyte = 1'000'000;
    const qint64 largest = largestMegabytes * megabyte;
    QByteArray bytes;
    for (bool hasMore = true; hasMore;) {
        if (std::max<qint64>(file.size(), bytes.size()) > largest)
            throw FileError(tr("%1: larger than the limit of %2 MB").arg(path).arg(largestMegabytes));
        const QByteArray piece = file.read(std::max(file.size() - bytes.size(), megabyte));
        bytes += piece;
        hasMore = !piece.isEmpty();
    }
    if (file.error() != QFileDevice::NoError)
        throw FileError(tr("%1: cannot be read: %2").arg(path, file.errorString()));

    if (const auto encoding = detectEncoding(bytes); encoding != QStringConverter::Utf8)
        bytes = QString(QStringDecoder(encoding).decode(bytes)).toUtf8();
    while (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    // DOS programs end a text with Ctrl-Z.
    if (bytes.endsWith('\x1A'))
        bytes.chop(1);
    if (bytes.contains('\0'))
        throw FileError(tr("%1: not a text file; unpack it, or save it as text, first").arg(path));
    if (bytes.isValidUtf8())
        return bytes;
    warnings.append(tr("%1: not UTF-8, so it was read as Windows-1252; check names with accents").arg(path));
    return fromWindows1252(bytes).toUtf8();
}

void TextFile::write(const QString &path, const QByteArray &contents)
{
    QSaveFile file(path);
    // Flushing first makes a full disk show before the earlier file is replaced.
    if (!file.open(QIODevice::WriteOnly) || file.write(contents) != contents.size() || !file.flush() ||
        !file.commit())
        throw FileError(tr("%1: cannot be saved: %2").arg(path, file.errorString()));
}

} // namespace wayfare
