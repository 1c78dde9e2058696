#include "Query.h"

#include "PlaceDirectory.h"

#include <algorithm>

namespace wayfare {

namespace {

/// By its flight numbers where it has any, since a source may give the airlines' names in place of codes.
bool isSoldBy(const QuotedFare &fare, const std::set<std::string> &codes)
{
    const std::array sets{AirlineSet{{}, {codes.begin(), codes.end()}}};
    const auto isTheirs = [&](const Segment &part) { return sets.front().isAmongFlights(part.flight); };
    return fare.routing().isFlownOnlyBy(sets) ||
           (!fare.segments.empty() && std::ranges::all_of(fare.segments, isTheirs));
}

} // namespace

bool LegLimits::includes(const LegLimits &other) const
{
    return (!changes || (other.changes && other.changes <= changes)) &&
           (!duration || (other.duration && other.duration <= duration)) && departs.includes(other.departs) &&
           arrives.includes(other.arrives) && (weekdays & other.weekdays) == other.weekdays &&
           std::ranges::includes(other.avoidedAirlines, avoidedAirlines) &&
           (onlyAirlines.empty() ||
            (!other.onlyAirlines.empty() && std::ranges::includes(onlyAirlines, other.onlyAirlines))) &&
           std::ranges::includes(other.avoidedAirports, avoidedAirports) &&
           std::ranges::includes(other.avoidedCountries, avoidedCountries);
}

bool QuotedFare::keeps(const LegLimits &limits) const
{
    const auto isAvoided = [&](const std::string &code) {
        const Airport *airport = PlaceDirectory::bundled().airport(code);
        return limits.avoidedAirports.contains(code) ||
               (airport &&
                limits.avoidedCountries.contains(QString(airport->city->countryCode).toStdString()));
    };
    const auto changesThere = [&](const Layover &layover) {
        return isAvoided(layover.landsAt) || isAvoided(layover.leavesFrom);
    };
    const bool avoidsPlaces = !limits.avoidedAirports.empty() || !limits.avoidedCountries.empty();
    return (!limits.changes || (changes && changes <= limits.changes)) &&
           (!limits.duration || duration <= *limits.duration) &&
           limits.departs.includes(HourSpan::around(depart)) &&
           limits.arrives.includes(HourSpan::around(arrive)) &&
           LegRule{limits.weekdays}.allowsDay(depart.date()) &&
           (limits.avoidedAirlines.empty() ||
            !routing().isFlownBy({{}, {limits.avoidedAirlines.begin(), limits.avoidedAirlines.end()}})) &&
           (limits.onlyAirlines.empty() || isSoldBy(*this, limits.onlyAirlines)) &&
           (!avoidsPlaces || std::ranges::none_of(layoversOf(segments), changesThere));
}

bool Answer::hasOtherCurrency() const
{
    const auto isOther = [&](Money price) { return price.currency() != query.route.currency; };
    return std::ranges::any_of(fares, isOther, &QuotedFare::price) ||
           (hints && std::ranges::any_of(*hints, isOther, &std::pair<const Date, Money>::second));
}

const QuotedFare *Answer::floor() const
{
    const QuotedFare *worst = sharedFloor ? &*sharedFloor : nullptr;
    if (query.sharing != Sharing::None)
        return worst;
    for (const QuotedFare &fare : fares) {
        if (!worst || fare.isWorseThan(*worst, query.preference))
            worst = &fare;
    }
    return worst;
}

} // namespace wayfare
