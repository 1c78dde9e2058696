#include "PlanJson.h"

#include "DiagnosticText.h"
#include "ItineraryJson.h"
#include "ItineraryText.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "PlanText.h"
#include "RequestJson.h"
#include "TipText.h"

#include <cmath>

namespace wayfare {
namespace {

const char *statusName(Status status)
{
    switch (status) {
    case Status::Optimal:
        return "optimal";
    case Status::Feasible:
        return "feasible";
    case Status::Infeasible:
        return "infeasible";
    case Status::Unknown:
        break;
    }
    return "unknown";
}

/// To six decimals, and without any if it is whole.
Json rounded(double value)
{
    constexpr double scale = 1e6;
    return value == std::floor(value) ? Json(std::llround(value)) : Json(std::round(value * scale) / scale);
}

Json airportCodes(const Place &place)
{
    Json codes = Json::array();
    for (const Airport *airport : airportsOf(place))
        codes.push_back(airport->code.toStdString());
    return codes;
}

Json describePlace(const Place &place)
{
    const Locality *locality = localityOf(place);
    return {{"asked", place.names.size() == 1 ? Json(place.names.front()) : Json(place.names)},
            {"name", place.names.size() == 1 && locality ? locality->name.toStdString() : place.label},
            {"country", locality ? Json(locality->countryCode.toStdString()) : Json()},
            {"airports", airportCodes(place)}};
}

Json listOf(const std::vector<Itinerary> &trips)
{
    Json list = Json::array();
    for (const Itinerary &trip : trips)
        list.push_back(toJson(trip));
    return list;
}

Json withPrice(Json entry, const Itinerary &trip)
{
    entry["price"] = toJson(trip.price);
    if (trip.estimatedPrice().minorUnits() > 0)
        entry["estimatedPrice"] = toJson(trip.estimatedPrice());
    if (const std::optional<Money> left = trip.budgetLeft())
        entry["budgetLeft"] = toJson(*left);
    return entry;
}

void addExtras(const Solution &solution, Extras extras, Json &json)
{
    if (solution.listedOrder) {
        json["listedOrder"] = toJson(*solution.listedOrder);
        json["saving"] = toJson(solution.listedOrder->price - solution.best.value().price);
    }
    if (extras.alternatives) {
        json["alternatives"] = listOf(solution.alternatives);
        json["alternativesComplete"] = solution.areAlternativesComplete;
    }
    if (extras.frontier) {
        json["frontier"] = listOf(solution.frontier);
        json["frontierComplete"] = solution.isFrontierComplete;
    }
    if (extras.byStartDate) {
        json["byStartDate"] = Json::array();
        for (const Itinerary &trip : solution.byStartDate)
            json["byStartDate"].push_back(withPrice({{"date", trip.dates().first.toIso()}}, trip));
        json["byStartDateComplete"] = solution.areStartDatesComplete;
    }
    if (extras.byStopCount) {
        json["byStopCount"] = Json::array();
        for (const auto &[count, trip] : solution.byStopCount)
            json["byStopCount"].push_back(withPrice({{"stops", count}}, trip));
        json["byStopCountComplete"] = solution.areStopCountsComplete;
    }
}

Json listOf(const Tips &tips, bool isForBudget)
{
    constexpr std::array aimNames{"saving", "withinBudget", "quickest", "mostPlaces"};
    Json list = Json::array();
    for (const Tip &tip : tips.list) {
        if (tip.isForBudget() == isForBudget)
            list.push_back({{"text", TipText::sentence(tip).toStdString()},
                            {"aim", aimNames.at(static_cast<std::size_t>(tip.aim))},
                            {"saving", toJson(tip.saving)},
                            {"savingEstimate", tip.isEstimated},
                            {"request", toJson(tip.request)},
                            {"trip", toJson(tip.trip)}});
    }
    return list;
}

void addTips(const Tips &tips, Json &json)
{
    if (tips.budget) {
        json["budgetAdvice"] = listOf(tips, true);
        json["budgetAdviceComplete"] = tips.budget->isComplete;
    }
    if (tips.areSavingsSought) {
        json["tips"] = listOf(tips, false);
        json["tipsComplete"] = tips.isComplete;
    }
}

Json resultsOf(const PriceCheck &check)
{
    constexpr std::array resultNames{"unchanged", "repriced", "replaced", "gone", "failed", "notChecked"};
    Json results = Json::array();
    for (const PriceCheck::LegResult &leg : check.legs) {
        results.push_back({{"result", resultNames.at(static_cast<std::size_t>(leg.result))}});
        if (leg.cause)
            results.back()["cause"] = DiagnosticText::describe(*leg.cause).toStdString();
    }
    return results;
}

} // namespace

QByteArray toJsonText(const Plan &plan, Extras extras)
{
    const ResolvedTrip &request = *plan.request;
    const Solution &solution = plan.solution;
    Json json{{"status", statusName(solution.status)},
              {"currency", request.currency.code()},
              {"lowerBound", solution.lowerBound ? rounded(*solution.lowerBound) : Json()},
              {"samplePrices", plan.fareKind == FareKind::Sample}};
    if (plan.fareKind == FareKind::Sample)
        json["notice"] = sampleNotice;
    json["places"] = Json::array();
    for (const Place *place : namedTripPlaces(request))
        json["places"].push_back(describePlace(*place));
    for (const StopIndex stop : request.stops.indices()) {
        if (!request.stops[stop].anywhere)
            continue;
        const std::vector<Place> &candidates = request.stops[stop].options;
        Json names = Json::array();
        for (const Place &place : candidates)
            names.push_back(place.label);
        json["anywhere"].push_back(
            {{"stop", stop.value()}, {"considered", candidates.size()}, {"cities", names}});
    }
    json["best"] = solution.best ? toJson(*solution.best) : Json();
    if (!solution.best)
        json["reason"] = reasonText(plan).toStdString();
    addExtras(solution, extras, json);
    if (const std::optional<SecondVisit> &visit = plan.secondVisit)
        json["secondVisit"] = {
            {"stop", visit->stop.value()}, {"saving", toJson(visit->saving)}, {"trip", toJson(visit->trip)}};
    if (plan.tips)
        addTips(*plan.tips, json);
    if (const std::optional<Coverage> &coverage = plan.coverage) {
        json["requests"] = plan.requestsSent;
        json["checked"] = {{"routeDays", coverage->total()},
                           {"priced", coverage->priced},
                           {"outbid", coverage->outbid},
                           {"noFlights", coverage->noFlights},
                           {"failed", coverage->failed},
                           {"notAsked", coverage->notAsked},
                           {"complete", coverage->completeness == Completeness::Complete}};
    }
    json["warnings"] = Json::array();
    for (const QString &warning : DiagnosticText::describeEach(plan.warnings))
        json["warnings"].push_back(warning.toStdString());
    if (const QString note = solution.best ? ItineraryText::passportNote(*solution.best) : QString();
        !note.isEmpty())
        json["warnings"].push_back(note.toStdString());
    json["seconds"] = {{"load", rounded(plan.loadTime.count())}, {"solve", rounded(plan.solveTime.count())}};
    return QByteArray::fromStdString(json.dump(2) + '\n');
}

QByteArray toJsonText(const PriceCheck &check)
{
    Json json{{"before", toJson(check.before)}, {"after", toJson(check.after)}, {"legs", resultsOf(check)}};
    for (const PriceCheck &companion : check.companions)
        json["companions"].push_back({{"legs", resultsOf(companion)}});
    return QByteArray::fromStdString(json.dump(2) + '\n');
}

QByteArray toJsonText(const std::vector<Meaning> &meanings)
{
    Json list = Json::array();
    for (const Meaning &meaning : meanings) {
        const Locality &locality = *meaning.locality;
        const Locality *region = locality.region();
        list.push_back({{"name", locality.name.toStdString()},
                        {"region", region ? Json(region->name.toStdString()) : Json()},
                        {"country", locality.countryCode.toStdString()},
                        {"airports", airportCodes(resolved(meaning))},
                        {"id", meaning.id()},
                        {"write", plainestName(meaning).toStdString()}});
    }
    return QByteArray::fromStdString(list.dump(2) + '\n');
}

QByteArray toJsonText(const std::vector<WayEstimate> &ways)
{
    Json list = Json::array();
    for (const WayEstimate &way : ways) {
        list.push_back({{"mode", nameOf(way.mode)},
                        {"minutes", way.duration.count()},
                        {"price", rounded(way.price.toMajor())},
                        {"currency", way.price.currency().code()},
                        {"overnight", way.isOvernight}});
    }
    return QByteArray::fromStdString(list.dump(2) + '\n');
}

} // namespace wayfare
