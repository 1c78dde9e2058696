#pragma once

#include "FareTable.h"
#include "PlaceDirectory.h"
#include "RequestCheck.h"

#include <vector>

namespace wayfare {

/// Fills in a place's label and locations from its names. A city holds its airports and itself. An airport
/// holds itself, and its city too if they share a code or it is the city's only one in service.
void resolve(Place &place, const PlaceDirectory &directory);

/// A name that neither the directory, the fares nor a link knows.
struct UnknownPlace
{
    Field field;
    QString name;
};

/// Resolves every place of the request.
std::vector<UnknownPlace> resolve(Request &request, const PlaceDirectory &directory, const FareTable &fares);

} // namespace wayfare
