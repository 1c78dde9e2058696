#pragma once

#include <QString>

namespace wayfare {

/// Lower case without accents, and one space for each run of punctuation: "São-Paulo " gives "sao paulo".
QString folded(QStringView text);

/// How many letters must be added, removed, changed or swapped to turn one text into the other.
int editDistance(QStringView a, QStringView b);

} // namespace wayfare
