#pragma once

#include "Meaning.h"

namespace wayfare {

/// All that a whole text may name, the likeliest first. docs/reference/places.md gives the rules.
std::vector<Meaning> meaningsOf(const QString &text);

/// Whether the text is the code of the airport or city that it most likely names.
bool isCode(const QString &text);

/// Whether a traveller who got `taken` may well have meant another meaning of the name, which lies elsewhere.
bool isRival(const Meaning &other, const Meaning &taken);

/// The shortest text in the user's language that means this beyond doubt, as far as words can tell it apart.
QString plainestName(const Meaning &meaning);

/// The locality that a saved trip calls by this English name: of namesakes, the nearest to a location. Null
/// if there is none.
const Locality *localityLabelled(const std::string &label, const LocationKey &near);

/// A place that means exactly this.
PlaceName placeFor(const Meaning &meaning);

} // namespace wayfare
