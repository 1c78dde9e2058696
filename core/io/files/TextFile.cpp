#include "TextFile.h"

#include "FileError.h"
#include "Strings.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>

namespace wayfare {
namespace {

QByteArray detectedEncoding(const QByteArray &bytes)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
    ucsdet_setText(detector.getAlias(), bytes.constData(), static_cast<int>(bytes.size()), &status);
    const UCharsetMatch *match = ucsdet_detect(detector.getAlias(), &status);
    return match ? ucsdet_getName(match, &status) : "";
}

QByteArray convertedToUtf8(const QByteArray &bytes, const QByteArray &encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding.constData(), &status));
    if (U_FAILURE(status))
        throw FileError(TextFile::tr("no encoding is called \"%1\"; try one such as windows-1250")
                            .arg(excerpt(QString::fromUtf8(encoding))));
    const auto convertInto = [&](QByteArray &text) {
        status = U_ZERO_ERROR;
        return ucnv_toAlgorithmic(UCNV_UTF8, converter.getAlias(), text.data(), static_cast<int>(text.size()),
                                  bytes.constData(), static_cast<int>(bytes.size()), &status);
    };
    QByteArray text;
    // With no room, it gives the size.
    text.resize(convertInto(text));
    convertInto(text);
    return text;
}

} // namespace

QByteArray TextFile::bytesOf(const QString &path, int largestMegabytes)
{
    constexpr qint64 megabyte = 1'000'000;
    if (QFileInfo(path).isDir())
        throw FileError(tr("%1: this is a folder, not a file").arg(path));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(tr("%1: cannot be opened: %2").arg(path, file.errorString()));
    QByteArray bytes;
    // A pipe has no size, so the limit is checked while reading too.
    for (QByteArray piece; !(piece = file.read(megabyte)).isEmpty(); bytes += piece) {
        if (std::max(file.size(), qint64{bytes.size() + piece.size()}) > largestMegabytes * megabyte)
            throw FileError(
                tr("%1: larger than the limit of %2 MB").arg(path, QString::number(largestMegabytes)));
        bytes.reserve(file.size());
    }
    if (!file.isSequential() && !file.atEnd())
        throw FileError(tr("%1: cannot be read: %2").arg(path, file.errorString()));
    return bytes;
}

QByteArray TextFile::decode(QByteArray bytes, QStringList &warnings, const QString &encoding)
{
    if (!encoding.isEmpty() || !bytes.isValidUtf8() || bytes.contains('\0')) {
        const QByteArray name = encoding.isEmpty() ? detectedEncoding(bytes) : encoding.toUtf8();
        bytes = name.isEmpty() ? QByteArray(1, '\0') : convertedToUtf8(bytes, name);
        if (bytes.contains('\0'))
            throw FileError(tr("not a text file; unpack it, or save it as text or CSV, first"));
        if (encoding.isEmpty() && (!name.startsWith("UTF-") || name == "UTF-8"))
            warnings.append(tr("not valid UTF-8, so it was read as %1; check names with accents")
                                .arg(QLatin1String(name)));
    }
    while (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    // DOS programs end a text with Ctrl-Z.
    if (bytes.endsWith('\x1A'))
        bytes.chop(1);
    return bytes;
}

QByteArray TextFile::read(const QString &path, int largestMegabytes, QStringList &warnings)
{
    const QString prefix = path + QStringLiteral(": ");
    QByteArray bytes = bytesOf(path, largestMegabytes);
    try {
        QStringList own;
        bytes = decode(std::move(bytes), own);
        for (const QString &warning : std::as_const(own))
            warnings.append(prefix + warning);
        return bytes;
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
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
