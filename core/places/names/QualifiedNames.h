#pragma once

#include "Meaning.h"

namespace wayfare {

/// How firmly the words after a town's name must place it.
enum class Qualifiers {
    /// Its country, state or province, by name or code: `Portland, OR`, `Newcastle UK`.
    Exact,
    /// Also an island, a coast or a town that it lies around, and a shortened state: `Oia, Santorini`,
    /// `Salem, Ore.`
    Loose,
};

/// The localities that a name means without anything after it, the likeliest first.
std::vector<Meaning> localitiesCalled(const QString &name);

/// Those that a name with qualifiers means, the likeliest first. Each meets every qualifier.
std::vector<Meaning> qualifiedLocalities(const QString &text, Qualifiers kind);

/// What stands before the first comma or bracket.
QString withoutQualifiers(const QString &text);

} // namespace wayfare
