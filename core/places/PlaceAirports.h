#pragma once

#include "Place.h"
#include "PlaceDirectory.h"

// What the bundled directory knows of a place as the user wrote it.

namespace wayfare {

/// The cities and airports that it names.
std::vector<DirectoryEntry> directoryEntries(const Place &place);
/// The city of its first known name; null without one.
const City *cityOf(const Place &place);
/// Whether it names the city, or one of its airports.
bool isIn(const Place &place, const City &city);

/// The airports in service that it stands for.
std::vector<const Airport *> airportsIn(const Place &place);
/// The place with one airport more or less. A city's whole set is written as the city.
Place withAirport(const Place &place, const Airport &airport, bool isIncluded);

} // namespace wayfare
