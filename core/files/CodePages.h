#pragma once

#include <QByteArray>
#include <QStringList>

namespace wayfare {

/// The Windows code pages that are told apart, the likeliest first. It has Windows-1252 at least.
QStringList knownCodePages();

/// The code page in which the bytes that are not UTF-8 give the most known places and the likeliest words.
QString guessCodePage(QByteArrayView bytes);

/// Reads the bytes that are not UTF-8 in one of the known code pages. With a page of single bytes it keeps
/// the rest, since a file that was pasted together may be in both encodings.
QByteArray repairedUtf8(QByteArrayView bytes, const QString &codePage);

} // namespace wayfare
