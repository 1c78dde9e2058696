#include "TextFile.h"

#include "FileError.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

#include <bit>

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

QChar fromWindows1252(char byte)
{
    // Elsewhere it equals Latin-1.
    constexpr QStringView from0x80 = u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    const int index = static_cast<unsigned char>(byte) - 0x80;
    return index >= 0 && index < from0x80.size() ? from0x80[index] : QChar::fromLatin1(byte);
}

/// Keeps what is UTF-8, since a file that was pasted together may be in both encodings.
QByteArray repairedUtf8(QByteArrayView bytes)
{
    QByteArray text;
    text.reserve(bytes.size());
    while (!bytes.isEmpty()) {
        const int length = std::max(1, std::countl_one(static_cast<unsigned char>(bytes.front())));
        const bool isValid = length <= bytes.size() && bytes.first(length).isValidUtf8();
        if (isValid)
            text.append(bytes.first(length));
        else
            text.append(QString(fromWindows1252(bytes.front())).toUtf8());
        bytes = bytes.sliced(isValid ? length : 1);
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
    return repairedUtf8(bytes);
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
