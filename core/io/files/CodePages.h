#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>

namespace wayfare {

/// The Windows code pages that are told apart, the likeliest first. It has Windows-1252 at least.
QStringList knownCodePages();

/// Whether a word is one that the file is expected to hold, such as the name of a place. It may be null.
using Vocabulary = std::function<bool(const QString &)>;

/// The code page in which the bytes that are not UTF-8 give the most known words, and the likeliest others.
QString guessCodePage(QByteArrayView bytes, const Vocabulary &isKnown);

/// Reads the bytes that are not UTF-8 in one of the known code pages. With a page of single bytes it keeps
/// the rest, since a file that was pasted together may be in both encodings.
QByteArray repairedUtf8(QByteArrayView bytes, const QString &codePage);

} // namespace wayfare
