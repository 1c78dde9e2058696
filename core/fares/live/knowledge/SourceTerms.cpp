#include "SourceTerms.h"

#include "Area.h"
#include "FareSource.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Hours that span midnight cannot be asked for.
void narrowTo(HourSpan &span, const std::optional<Hours> &hours)
{
    if (!hours || hours->spansMidnight())
        return;
    const HourSpan narrower{std::max(span.from, hours->earliest.count() / 60),
                            std::min(span.to, (hours->latest.count() + 59) / 60)};
    span = narrower.from <= narrower.to ? narrower : span;
}

/// An area that is no country and has too many airports to list is left out.
void avoidChangesIn(const AvoidedArea &area, LegLimits &limits)
{
    constexpr std::size_t mostCodes = 25;
    if (const QString country = Area(area, Area::Use::Changes).countryCode(); !country.isEmpty()) {
        limits.avoidedCountries.insert(country.toStdString());
    } else if (area.codes.size() <= mostCodes) {
        std::ranges::copy_if(
            area.codes, std::inserter(limits.avoidedAirports, limits.avoidedAirports.end()),
            [](const std::string &code) { return PlaceDirectory::bundled().airport(code) != nullptr; });
    }
}

std::set<std::string> iataCodesOf(std::span<const AirlineSet> sets)
{
    const auto isIataCode = [](const std::string &code) {
        return code.size() == 2 && std::ranges::all_of(code, [](char letter) {
                   return (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9');
               });
    };
    std::set<std::string> codes;
    for (const AirlineSet &set : sets)
        std::ranges::copy_if(set.codes, std::inserter(codes, codes.end()), isIataCode);
    return codes;
}

/// Sources take a list to keep to, or one to leave out, but not both.
void limitAirlines(const ResolvedTrip &request, LegLimits &limits)
{
    limits.avoidedAirlines = iataCodesOf(request.avoidedAirlines);
    if (std::ranges::any_of(request.onlyAirlines,
                            [](const AirlineSet &set) { return iataCodesOf({&set, 1}).empty(); }))
        return;
    std::ranges::set_difference(iataCodesOf(request.onlyAirlines), limits.avoidedAirlines,
                                std::inserter(limits.onlyAirlines, limits.onlyAirlines.end()));
    if (!limits.onlyAirlines.empty())
        limits.avoidedAirlines.clear();
}

} // namespace

RouteKey routeKeyFor(const ResolvedTrip &request, const Party &party, Source source, PlaceList from,
                     PlaceList to)
{
    return {source,
            std::move(from),
            std::move(to),
            request.currency,
            party,
            request.bags,
            request.allowsSelfTransfer || !FareSource::of(source).traits().tellsSelfTransfers};
}

RouteKey returnKeyFor(RouteKey out, const RouteKey &back)
{
    // In a list, the order says nothing, and one answer serves both directions of an open jaw.
    const bool takesLists = FareSource::of(out.source).traits().longestList > 1;
    for (const auto &[end, other] : {std::pair(&out.from, &back.to), {&out.to, &back.from}}) {
        const PlaceList own = *end;
        *end = takesLists ? std::min(own, *other) : own;
        end->add(own);
        end->add(*other);
    }
    out.isReturn = true;
    return out;
}

LegLimits limitsFor(const ResolvedTrip &request, FareFilter::Role role)
{
    LegLimits limits{request.maxChanges};
    if (request.maxLegDuration)
        limits.duration = std::chrono::ceil<std::chrono::hours>(*request.maxLegDuration);
    for (const LegRule *rule : request.legRules(role.isFirst, role.isLast)) {
        narrowTo(limits.departs, rule->depart);
        narrowTo(limits.arrives, rule->arrive);
        limits.weekdays &= rule->weekdays.value_or(limits.weekdays);
    }
    limitAirlines(request, limits);
    for (const AvoidedArea &area : request.avoidedChanges)
        avoidChangesIn(area, limits);
    return limits;
}

bool isAllowed(const ResolvedTrip &request, FareFilter::Role role, const QuotedFare &fare)
{
    return std::ranges::all_of(
               request.legRules(role.isFirst, role.isLast),
               [&](const LegRule *rule) { return rule->allowsFlight(fare.depart, fare.arrive); }) &&
           request.allows(fare.routing()) &&
           !request.excludes(fare.from, fare.to, fare.depart, fare.segments);
}

} // namespace wayfare
