#include "Upgrade.h"

namespace wayfare {
namespace {

Json memberOr(const Json &object, const char *key, const Json &usual)
{
    return object.contains(key) && !object[key].is_null() ? object[key] : usual;
}

/// The first results did not say whom and which bags they were priced for.
void addTerms(const Json &request, Json &trip)
{
    if (!trip.is_object())
        return;
    if (memberOr(trip, "adults", {}).is_null()) {
        for (const char *key : {"adults", "children", "infants", "cabin"})
            trip[key] = memberOr(request, key, {});
    }
    trip["bagsAsked"] = memberOr(
        trip, "bagsAsked",
        {{"cabin", memberOr(request, "cabinBags", 0)}, {"checked", memberOr(request, "checkedBags", 0)}});
}

} // namespace

void upgrade(Json &file)
{
    if (!file.contains("results") || !file.contains("request"))
        return;
    const Json &request = file["request"];
    Json &results = file["results"];
    if (results.contains("chosen"))
        addTerms(request, results["chosen"]);
    if (results.contains("pinned")) {
        for (Json &trip : results["pinned"])
            addTerms(request, trip);
    }
}

} // namespace wayfare
