#pragma once

#include <QString>

#include <string>

namespace wayfare {

/// Lower case without accents, and one space for each run of punctuation: "São-Paulo " gives "sao paulo".
QString folded(QStringView text);

/// What a name is looked up by: folded, without spaces or a leading "The", and in UTF-8.
std::string nameKey(QStringView name);

/// How many letters must be added, removed, changed or swapped to turn one text into the other.
int editDistance(QStringView a, QStringView b);

} // namespace wayfare
