// The words for an itinerary as a whole.

#include "ItineraryText.h"

#include "Estimates.h"
#include "Formatting.h"
#include "PlaceText.h"
#include "RuleText.h"
#include "Schengen.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

QString ItineraryText::summary(const Itinerary &itinerary)
{
    int nightsOnTheWay = itinerary.nights();
    for (const Stay &stay : itinerary.stays)
        nightsOnTheWay -= stay.nights;
    QString length = Format::nights(itinerary.nights());
    if (nightsOnTheWay > 0)
        length = tr("%1 (%2 on the way)").arg(length).arg(nightsOnTheWay);
    return joined(
        {itinerary.stays.empty() ? tr("One way") : length,
         itinerary.duration ? tr("%1 in transit").arg(duration(itinerary)) : tr("time in transit unknown")});
}

QString ItineraryText::passportNote(const Itinerary &itinerary)
{
    const int days = schengenDays(itinerary);
    if (days <= schengenAllowance)
        return {};
    return tr("This trip spends %1 of %2 days in the Schengen area. Depending on your passport, you may be "
              "allowed only %3.")
        .arg(days)
        .arg(schengenPeriod)
        .arg(schengenAllowance);
}

QString ItineraryText::home(const Itinerary &group)
{
    if (group.home.empty())
        return endName(group.legs.front().from, group.legs.front().before);
    const Leg *there = group.legs.empty() ? nullptr : group.wayThere();
    return there ? PlaceText::name(group.home, there->from) : displayText(group.home);
}

QString ItineraryText::group(const Itinerary &group)
{
    return tr("From %1: %2").arg(home(group), RuleText::party(group.party));
}

QString ItineraryText::duration(const Itinerary &itinerary)
{
    return itinerary.duration ? Format::duration(*itinerary.duration, isDurationEstimated(itinerary))
                              : QString();
}

QString ItineraryText::quality(const ResolvedTrip &request, const Solution &solution, bool isLive)
{
    const QString claim = proof(request, solution, isLive);
    return request.goesAnywhere()
               ? tr("%1, of the %n destination(s) considered", nullptr, request.destinationCount()).arg(claim)
               : claim;
}

QString ItineraryText::proof(const ResolvedTrip &request, const Solution &solution, bool isLive)
{
    if (solution.status == Status::Optimal)
        return isLive ? tr("Best among the fares checked") : tr("Best possible on these fares");
    const std::optional<double> reached = score(request, *solution.best);
    if (!reached || solution.lowerBound.value_or(0) <= 0)
        return tr("Best found, not proven");
    // Rounded up, so that the claim holds.
    const double percent = std::max(0.1, std::ceil((*reached / *solution.lowerBound - 1) * 1000) / 10);
    return (isLive ? tr("Within %1% of the best among the fares checked")
                   : tr("Within %1% of the best possible"))
        .arg(QLocale().toString(percent, 'f', 1));
}

QString ItineraryText::saving(const ResolvedTrip &request, const Solution &solution)
{
    if (!solution.best || !solution.listedOrder)
        return {};
    const Itinerary &best = *solution.best;
    const Itinerary &listed = *solution.listedOrder;
    if (request.objective != Objective::Fastest && best.price < listed.price)
        return tr("%1 less than in the order listed").arg(priceGap(listed, best));
    if (request.objective != Objective::Cheapest && best.duration && best.duration < listed.duration)
        return tr("%1 quicker than in the order listed")
            .arg(Format::duration(*listed.duration - *best.duration, isDurationGapEstimated(listed, best)));
    return {};
}

QString ItineraryText::comparison(const Itinerary &trip, const Itinerary &other)
{
    QString amount = tr("the same price");
    if (trip.price != other.price)
        amount = (trip.price > other.price ? tr("%1 more") : tr("%1 less")).arg(priceGap(trip, other));
    if (!trip.duration || !other.duration || trip.duration == other.duration)
        return amount;
    const QString difference = Format::duration(std::chrono::abs(*trip.duration - *other.duration),
                                                isDurationGapEstimated(trip, other));
    return (trip.duration < other.duration ? tr("%1, %2 quicker") : tr("%1, %2 slower"))
        .arg(amount, difference);
}

QString ItineraryText::order(const Itinerary &itinerary)
{
    // Without stays, only the airports tell one trip from another.
    if (itinerary.stays.empty())
        return places(itinerary.legs.front());
    QStringList names{endName(itinerary.legs.front().from, itinerary.legs.front().before)};
    for (std::size_t stay = 0; stay < itinerary.stays.size(); ++stay)
        names.append(stayName(itinerary, stay));
    names.append(endName(itinerary.legs.back().to, itinerary.legs.back().after));
    return names.join(QStringLiteral(" → "));
}

QString ItineraryText::glance(const Itinerary &trip)
{
    constexpr qsizetype longestOrder = 90;
    const QString places = order(trip);
    const QString sample =
        trip.fareKind == FareKind::Sample ? QStringLiteral(" (%1)").arg(sampleLabel()) : QString();
    return joined({price(trip) + sample, joined({Format::shortDate(trip.dates().first), summary(trip)}),
                   places.size() > longestOrder ? places.first(longestOrder) + u'…' : places},
                  QStringLiteral("\n"));
}

QString ItineraryText::sampleLabel()
{
    return tr("sample prices, not bookable");
}

} // namespace wayfare
