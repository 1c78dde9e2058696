#pragma once

#include "TripFile.h"

// A file gives places by their names. These join it to the gazetteer.

namespace wayfare {

/// For a file that has just been parsed: settles the names of its request by its records, or else by its
/// result, and gives the ends of all legs their keys. Only the records with unknown keys are left.
void locatePlaces(TripFile &trip);

/// Records what the names of its request have been settled to mean. Codes need no record.
void recordPlaces(TripFile &trip);

} // namespace wayfare
