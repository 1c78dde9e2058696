#pragma once

#include "Meaning.h"
#include "Place.h"

namespace wayfare {

// What the bundled data knows of a place. It need not be resolved, unless that is said.

/// What one of its names has been settled to mean, if anything.
std::optional<Meaning> recordedMeaning(const Place &place, const std::string &name);
/// Of its known names, in their order.
std::vector<Meaning> meaningsIn(const Place &place);
/// That of its first known name; null without one.
const Locality *localityOf(const Place &place);
/// Whether it names the locality, or one of its airports.
bool isIn(const Place &place, const Locality &locality);

/// The cities and airports whose flights serve a resolved place: its own, and then those of its transfers.
std::vector<DirectoryEntry> directoryEntries(const Place &place);
/// The same as single airports.
std::vector<const Airport *> airportsOf(const Place &place);

/// A resolved place as a list of its airports, with one more or less. A city's whole set is written as the
/// city.
Place withAirport(const Place &place, const Airport &airport, bool isIncluded);

} // namespace wayfare
