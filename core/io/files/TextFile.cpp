#include "TextFile.h"

#include "FileError.h"
#include "Strings.h"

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

} // namespace

std::unique_ptr<QIODevice> TextFile::open(const QString &path)
{
    if (QFileInfo(path).isDir())
        throw FileError(tr("%1: this is a folder, not a file").arg(path));
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly))
        throw FileError(tr("%1: cannot be opened: %2").arg(path, file->errorString()));
    return file;
}

QByteArray TextFile::read(const QString &path, int largestMegabytes, QStringList &warnings,
                          const Vocabulary &isKnown)
{
    const std::unique_ptr<QIODevice> file = open(path);
    try {
        QStringList own;
        QByteArray text = decode(*file, largestMegabytes, own, isKnown);
        for (const QString &warning : std::as_const(own))
            warnings.append(path + QStringLiteral(": ") + warning);
        return text;
    } catch (const FileError &error) {
        throw FileError(path + QStringLiteral(": ") + error.message());
    }
}

QByteArray TextFile::decode(QIODevice &file, int largestMegabytes, QStringList &warnings,
                            const Vocabulary &isKnown, const QString &codePage)
{
    constexpr qint64 megabyte = 1'000'000;
    QByteArray piece = file.read(megabyte);
    const QStringConverter::Encoding encoding = detectEncoding(piece);
    QStringDecoder decoder(encoding);
    QStringEncoder encoder(QStringConverter::Utf8);
    QByteArray bytes;
    // A pipe has no size, so the limit is checked while reading too.
    for (qint64 total = 0; !piece.isEmpty(); piece = file.read(megabyte)) {
        total += piece.size();
        if (std::max(file.size(), total) > largestMegabytes * megabyte)
            throw FileError(tr("larger than the limit of %1 MB").arg(largestMegabytes));
        if (encoding != QStringConverter::Utf8)
            piece = encoder.encode(QString(decoder.decode(piece)));
        if (piece.contains('\0'))
            throw FileError(tr("not a text file; unpack it, or save it as text or CSV, first"));
        bytes.reserve(file.size());
        bytes += piece;
    }
    if (!file.isSequential() && !file.atEnd())
        throw FileError(tr("cannot be read: %1").arg(file.errorString()));

    while (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    // DOS programs end a text with Ctrl-Z.
    if (bytes.endsWith('\x1A'))
        bytes.chop(1);
    if (!codePage.isEmpty() && !knownCodePages().contains(codePage.toLower()))
        throw FileError(tr("the encoding \"%1\" is none of %2")
                            .arg(excerpt(codePage), knownCodePages().join(QStringLiteral(", "))));
    if (bytes.isValidUtf8())
        return bytes;
    const QString used = codePage.isEmpty() ? guessCodePage(bytes, isKnown) : codePage.toLower();
    if (codePage.isEmpty())
        warnings.append(tr("not UTF-8, so it was read as %1; check names with accents").arg(used));
    return repairedUtf8(bytes, used);
}

void TextFile::write(const QString &path, const QByteArray &contents, Readers readers)
{
    QSaveFile file(path);
    const bool isOpen = file.open(QIODevice::WriteOnly);
    // Some file systems have no permissions, which is no reason not to save there.
    if (isOpen && readers == Readers::OwnerAlone && !QFileInfo::exists(path))
        file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    // Flushing first makes a full disk show before the earlier file is replaced.
    if (!isOpen || file.write(contents) != contents.size() || !file.flush() || !file.commit())
        throw FileError(tr("%1: cannot be saved: %2").arg(path, file.errorString()));
}

} // namespace wayfare
