#pragma once

#include "FareTable.h"
#include "Meaning.h"
#include "RequestCheck.h"

#include <vector>

namespace wayfare {

/// A place by itself, with its label, locations and estimated transfers, and each name in its likeliest
/// meaning.
Place resolved(Place place);
Place resolved(const Meaning &meaning);

/// A name that neither the gazetteer, the fares, a link nor a transfer knows.
struct UnknownPlace
{
    Field field;
    QString name;
};

/// A name whose meaning the traveller should hear of.
struct DoubtfulName
{
    QString name;
    Meaning taken;
    /// Without one, it is little known, or an airport without flights.
    std::optional<Meaning> rival;
};

struct Resolution
{
    std::vector<UnknownPlace> unknown;
    std::vector<DoubtfulName> doubtful;
    QStringList unknownAirlines;
};

/// Resolves every place, airline and fixed leg of the request, and adds its estimated links and the
/// candidates of its stops that may be anywhere. Of namesakes, it prefers one that the fares reach, and one
/// near the rest of the trip. Resolving a request again keeps the meanings, and takes in any edits.
Resolution resolve(Request &request, const FareTable &fares = FareTable());

} // namespace wayfare
