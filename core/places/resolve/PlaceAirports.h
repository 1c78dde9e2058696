#pragma once

#include "Meaning.h"
#include "Place.h"

namespace wayfare {

// What the bundled data knows of a place.

/// What one of its names has been settled to mean, if anything.
std::optional<Meaning> recordedMeaning(const PlaceName &place, const std::string &name);
/// Of its known names, in their order.
std::vector<Meaning> meaningsIn(const PlaceName &place);
/// That of its first known name; null without one.
const Locality *localityOf(const PlaceName &place);
/// Its names, parted where they lie too far apart for one traveller to leave from either.
std::vector<PlaceName> citiesIn(const PlaceName &place);

/// Whether it names the locality, or one of its airports.
bool isIn(const PlaceName &place, const Locality &locality);

/// The cities and airports whose flights serve a place: its own, and then those of its transfers.
std::vector<DirectoryEntry> directoryEntries(const Place &place);
/// The same as single airports.
std::vector<const Airport *> airportsOf(const Place &place);

/// Only those that are its own.
std::vector<const Airport *> ownAirportsOf(const Place &place);

/// The airport's town as served by it alone: `London (LGW)`. Its bare code would be the airport itself.
PlaceName townVia(const Airport &airport);
/// A place as a list of its own airports, with one more or less. A city's whole set is written as the city,
/// unless the place is airports by their codes.
PlaceName withAirport(const Place &place, const Airport &airport, bool isIncluded);
/// Written so that no airport of another town serves it. It must have some of its own.
PlaceName withOwnAirportsOnly(const Place &place);

} // namespace wayfare
