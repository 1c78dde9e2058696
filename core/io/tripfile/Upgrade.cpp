#include "Upgrade.h"

#include "Source.h"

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

/// Earlier files did not name their live sources, but the prices of a result do.
Json inferredSources(const Json &file)
{
    const Json chosen = memberOr(memberOr(file, "results", {}), "chosen", {});
    Json sources = Json::array();
    if (memberOr(chosen, "samplePrices", false) == true)
        return sources;
    const nlohmann::json values = nlohmann::json(chosen).flatten();
    for (const auto &[path, value] : values.items()) {
        if (path.ends_with("/source") && value.is_string() && sourceFromKey(value.get<std::string>()))
            sources.push_back(value.get<std::string>());
    }
    // There may be no result, or only bookings and trains, but only live prices leave a history.
    if (sources.empty() && memberOr(file, "fareTables", {}).empty() &&
        !memberOr(file, "priceHistory", {}).empty())
        sources.push_back(namesOf(usualSource).key);
    return sources;
}

} // namespace

void upgrade(Json &file)
{
    if (file.is_object() && memberOr(file, "liveSources", {}).is_null())
        file["liveSources"] = inferredSources(file);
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
