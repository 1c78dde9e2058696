#pragma once

#include "Meaning.h"
#include "Place.h"

// Where in a place the traveller's door is.

namespace wayfare {

struct Doorstep
{
    const Locality *town = nullptr;
    /// Airports of other towns may serve it too. Not so for one of an area's several, nor where the place is
    /// named by an airport in service.
    bool mayBorrow = false;
};

/// A town is its own, and an area has those of its airports' cities that lie in it, or else its main town. A
/// name that is an airport's code has none.
std::vector<Doorstep> doorstepsOf(const Place &place);
/// Whether a location of the place is an airport that it names by its code, so that the traveller is already
/// there.
bool isAirportItself(const Place &place, const LocationKey &key);
/// The one that an airport leads to: its own city, or else the nearest. There must be some.
TownIndex doorstepFor(const std::vector<Doorstep> &doorsteps, const Airport &airport);

} // namespace wayfare
