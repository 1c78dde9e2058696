#include "SourceTerms.h"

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

} // namespace

RouteKey routeKeyFor(const ResolvedTrip &request, Source source, std::string from, std::string to)
{
    // A calendar cannot be asked for fares without self-transfers.
    return {source,
            std::move(from),
            std::move(to),
            request.currency,
            request.party,
            request.bags,
            request.allowsSelfTransfer || FareSource::of(source).traits().isCalendar};
}

RouteKey returnKeyFor(RouteKey out, const RouteKey &back)
{
    const auto listOf = [](const std::string &one, const std::string &other) {
        return one == other ? one : std::min(one, other) + ',' + std::max(one, other);
    };
    out.from = listOf(out.from, back.to);
    out.to = listOf(out.to, back.from);
    out.isReturn = true;
    return out;
}

LegLimits returnLimits(LegLimits out)
{
    // It is not known whether a source applies this to each journey or to both together.
    out.duration.reset();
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
    }
    const auto isIataCode = [](const std::string &code) {
        return code.size() == 2 && std::ranges::all_of(code, [](char letter) {
                   return (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9');
               });
    };
    std::set<std::string> codes;
    for (const AvoidedAirline &airline : request.avoidedAirlines)
        std::ranges::copy_if(airline.codes, std::inserter(codes, codes.end()), isIataCode);
    limits.avoidedAirlines.assign(codes.begin(), codes.end());
    return limits;
}

bool isAllowed(const ResolvedTrip &request, FareFilter::Role role, const QuotedFare &fare)
{
    return std::ranges::all_of(
               request.legRules(role.isFirst, role.isLast),
               [&](const LegRule *rule) { return rule->allowsFlight(fare.depart, fare.arrive); }) &&
           request.allows({fare.airline, fare.flight, fare.changes, fare.segments});
}

} // namespace wayfare
