#include "ItineraryText.h"

#include "FlightText.h"
#include "Formatting.h"
#include "LayoverText.h"
#include "LiveText.h"
#include "PlaceText.h"
#include "RuleText.h"
#include "TicketText.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

QString placeAndTime(const Location &location, const Timestamp &time)
{
    return joined({displayText(location.label), Format::timeOfDay(time)}, QStringLiteral(" "));
}

QString endName(const Location &location, const std::optional<Transfer> &transfer)
{
    return transfer ? PlaceText::name(transfer->place, location) : PlaceText::town(location);
}

} // namespace

QString ItineraryText::places(const Leg &leg)
{
    const auto name = [&](const Location &end) {
        return leg.isEstimate() ? PlaceText::town(end) : PlaceText::end(end);
    };
    return name(leg.from) + QStringLiteral(" → ") + name(leg.to);
}

QString ItineraryText::route(const Leg &leg)
{
    QString text =
        placeAndTime(leg.from, leg.depart) + QStringLiteral(" → ") + placeAndTime(leg.to, leg.arrive);
    if (const int shift = leg.dayShift(); shift != 0) {
        if (!text.back().isDigit())
            text += u' ';
        text += dayShiftMark(shift);
    }
    return text;
}

QString ItineraryText::timetable(const Leg &leg)
{
    const bool hasCode =
        leg.from.key.kind == LocationKey::Kind::Airport || leg.to.key.kind == LocationKey::Kind::Airport;
    return leg.depart.hasTime() || leg.dayShift() != 0 || (hasCode && !leg.isLink()) ? route(leg) : QString();
}

QString ItineraryText::details(const Leg &leg)
{
    QString changes;
    if (leg.isEstimate())
        changes = tr("train or bus, estimated");
    else if (leg.isLink())
        changes = tr("your own journey");
    else if (leg.changes == 0)
        changes = tr("direct");
    else if (leg.changes)
        changes = tr("%n change(s)", nullptr, *leg.changes);
    return joined({leg.duration ? Format::duration(*leg.duration) : tr("duration unknown"), changes,
                   describeCarrier(leg.airline, leg.flight)});
}

QString ItineraryText::transferLine(const Transfer &transfer, const Location &airport, bool isLanding)
{
    constexpr Minutes longestInMinutes{119};
    QString time = transfer.duration > longestInMinutes ? Format::duration(transfer.duration)
                                                        : tr("%1 min").arg(transfer.duration.count());
    if (transfer.isEstimate)
        time = tr("about %1").arg(time);
    const QString line = (isLanding ? tr("Land at %1, %2 to %3") : tr("Fly from %1, %2 from %3"))
                             .arg(PlaceText::end(airport), time, PlaceText::name(transfer.place, airport));
    return joined({line, transfer.price.minorUnits() > 0 ? u'+' + Format::money(transfer.price) : QString()});
}

QStringList ItineraryText::steps(const Itinerary &itinerary, std::size_t index, LayoverText::Depth depth)
{
    const Leg &leg = itinerary.legs[index];
    QStringList lines =
        leg.connection() ? TicketText::connection(itinerary, index, depth) : LayoverText::lines(leg, depth);
    if (leg.before)
        lines.prepend(transferLine(*leg.before, leg.from, false));
    if (leg.after)
        lines.append(transferLine(*leg.after, leg.to, true));
    if (index + 1 == itinerary.legs.size())
        lines.append(homecoming(itinerary));
    lines << TicketText::sharing(itinerary, index) << commitment(itinerary.purchaseOf(index));
    lines.removeAll(QString());
    return lines;
}

QString ItineraryText::homecoming(const Itinerary &itinerary, bool isRoundTrip)
{
    const Leg &first = itinerary.legs.front();
    const Leg &last = itinerary.legs.back();
    const bool isOtherAirport = first.from.key.kind == LocationKey::Kind::Airport &&
                                last.to.key.kind == LocationKey::Kind::Airport &&
                                first.from.key != last.to.key;
    if (!isOtherAirport ||
        !(isRoundTrip || endName(first.from, first.before) == endName(last.to, last.after)))
        return {};
    return LayoverText::warning(
        tr("You come home to %1, but left from %2")
            .arg(PlaceText::endWithCode(last.to), PlaceText::endWithCode(first.from)));
}

QString ItineraryText::commitment(const Purchase &purchase)
{
    if (!purchase.isFixed())
        return {};
    return joined(
        {purchase.isBooked() ? tr("✓ Booked") : tr("Kept: the rest is planned around it"),
         purchase.reference.empty() ? QString() : tr("reference %1").arg(displayText(purchase.reference)),
         // A downloaded price shows its conversion with its source.
         purchase.provenance ? QString() : LiveText::conversion(purchase)});
}

QString ItineraryText::price(const Itinerary &itinerary, std::size_t leg)
{
    const Purchase share = itinerary.purchaseOf(leg);
    return itinerary.ticketOf(leg).legs.front() != leg && share.price.minorUnits() == 0
               ? tr("included")
               : Format::money(share.price, itinerary.isEstimated(leg, share));
}

QString ItineraryText::price(const Itinerary &itinerary, const Ticket &ticket)
{
    return Format::money(ticket.price, itinerary.isEstimated(ticket));
}

QString ItineraryText::price(const Itinerary &itinerary)
{
    return Format::money(itinerary.price, itinerary.estimatedPrice().minorUnits() > 0);
}

QString ItineraryText::priceGap(const Itinerary &one, const Itinerary &other)
{
    return Format::money(std::max(one.price, other.price) - std::min(one.price, other.price),
                         one.estimatedPrice() != other.estimatedPrice());
}

QString ItineraryText::estimateLabel(const Itinerary &itinerary)
{
    Money ground(0, itinerary.price.currency());
    for (const Ticket &ticket : itinerary.tickets)
        ground += ticket.price * (itinerary.legs[ticket.legs.front()].isEstimate() ? 1 : 0);
    const Money converted = itinerary.estimatedPrice() - ground;
    return joined({ground.minorUnits() > 0
                       ? tr("includes an estimated %1 for trains or buses").arg(Format::money(ground))
                       : QString(),
                   converted.minorUnits() > 0
                       ? tr("includes %1 at an estimated exchange rate").arg(Format::money(converted))
                       : QString()});
}

QString ItineraryText::payments(const Itinerary &itinerary)
{
    struct Sum
    {
        Money amount;
        bool isEstimated = false;
        int legs = 0;
    };
    Sum paid{Money(0, itinerary.price.currency())};
    Sum due = paid;
    for (std::size_t leg = 0; leg < itinerary.legs.size(); ++leg) {
        const Purchase share = itinerary.purchaseOf(leg);
        Sum &sum = share.isBooked() ? paid : due;
        sum = {sum.amount + share.price, sum.isEstimated || itinerary.isEstimated(leg, share), sum.legs + 1};
    }
    if (paid.legs == 0)
        return {};
    const Money rest = itinerary.price - paid.amount - due.amount;
    return joined({tr("Paid %1").arg(Format::money(paid.amount, paid.isEstimated)),
                   due.legs == 0 ? tr("all booked")
                                 : tr("still to buy %1").arg(Format::money(due.amount, due.isEstimated)),
                   rest.minorUnits() > 0 ? tr("%1 for nights and ways to airports").arg(Format::money(rest))
                                         : QString()});
}

QString ItineraryText::stayName(const Itinerary &itinerary, std::size_t stay)
{
    return PlaceText::name(itinerary.stays[stay].place, itinerary.legs[stay].to);
}

QString ItineraryText::stay(const Itinerary &itinerary, std::size_t stay)
{
    if (itinerary.stays[stay].nights == 0)
        return tr("Day trip to %1").arg(stayName(itinerary, stay));
    return tr("%1 in %2").arg(Format::nights(itinerary.stays[stay].nights), stayName(itinerary, stay));
}

QString ItineraryText::stayNotes(const Itinerary &itinerary, std::size_t stay)
{
    const Leg &in = itinerary.legs[stay];
    const Leg &out = itinerary.legs[stay + 1];
    QString timing;
    if (itinerary.needsBedNightBefore(stay))
        timing = tr("needs a bed from %1, the night before").arg(Format::shortDate(in.arrive.date() - 1));
    else if (const std::optional<Minutes> time = timeBetween(in.arrive, out.depart);
             time && itinerary.stays[stay].nights == 0)
        timing = tr("%1 there")
                     .arg(Format::duration(*time - in.after.value_or(Transfer()).duration -
                                           out.before.value_or(Transfer()).duration));
    return joined({timing, airportChange(itinerary, stay)});
}

QString ItineraryText::airportChange(const Itinerary &itinerary, std::size_t stay)
{
    const Location &lands = itinerary.legs[stay].to;
    const Location &leaves = itinerary.legs[stay + 1].from;
    const auto isWhole = [](const Location &end) {
        return end.key.kind == LocationKey::Kind::City || end.key.kind == LocationKey::Kind::Locality;
    };
    // Transfers name their airports themselves.
    const bool hasTransfer = itinerary.legs[stay].after || itinerary.legs[stay + 1].before;
    if (lands.key == leaves.key || isWhole(lands) || isWhole(leaves) || hasTransfer)
        return {};
    return tr("arrive at %1, leave from %2").arg(PlaceText::end(lands), PlaceText::end(leaves));
}

QString ItineraryText::summary(const Itinerary &itinerary)
{
    int nightsOnTheWay = itinerary.nights();
    for (const Stay &stay : itinerary.stays)
        nightsOnTheWay -= stay.nights;
    QString length = Format::nights(itinerary.nights());
    if (nightsOnTheWay > 0)
        length = tr("%1 (%2 on the way)").arg(length).arg(nightsOnTheWay);
    return joined({itinerary.stays.empty() ? tr("One way") : length,
                   itinerary.duration ? tr("%1 in transit").arg(Format::duration(*itinerary.duration))
                                      : tr("time in transit unknown")});
}

QString ItineraryText::priceNote(const Itinerary &itinerary)
{
    QString party = RuleText::party(itinerary.party);
    if (itinerary.party.seats() > 1)
        party = (itinerary.party.infants > 0 ? tr("%1 (%2 a seat)") : tr("%1 (%2 each)"))
                    .arg(party,
                         Format::money(itinerary.priceEach(), itinerary.estimatedPrice().minorUnits() > 0));
    const bool leavesOutInfants =
        itinerary.party.infants > 0 && std::ranges::any_of(itinerary.tickets, [](const Ticket &ticket) {
            const std::optional<Source> source =
                ticket.provenance ? sourceFromKey(ticket.provenance->source) : std::nullopt;
            return !ticket.isBooked() && !(source && namesOf(*source).pricesWholeParty);
        });
    const bool paysForNights =
        std::ranges::any_of(itinerary.stays, [](const Stay &stay) { return stay.cost.minorUnits() > 0; });
    const bool leavesOutTransfers = std::ranges::any_of(itinerary.legs, [](const Leg &leg) {
        return std::ranges::any_of(leg.transfers(), [](const Transfer &transfer) {
            return transfer.isEstimate && transfer.price.minorUnits() == 0;
        });
    });
    return joined({(paysForNights ? tr("For %1, nightly costs included.") : tr("For %1.")).arg(party),
                   leavesOutInfants ? tr("The infant's fare is not included.") : QString(),
                   TicketText::summary(itinerary),
                   leavesOutTransfers ? tr("The price of getting to and from the airports is not included.")
                                      : QString(),
                   bagNote(itinerary)},
                  QStringLiteral(" "));
}

QString ItineraryText::bagNote(const Itinerary &itinerary)
{
    std::optional<Bags> least;
    for (const Ticket &ticket : itinerary.tickets) {
        if (itinerary.legs[ticket.legs.front()].isLink())
            continue;
        if (!ticket.bags.cabin || !ticket.bags.checked)
            return tr("Whether bags are included is not known.");
        const Bags bags{*ticket.bags.cabin, *ticket.bags.checked};
        least = Bags{std::min(bags.cabin, least.value_or(bags).cabin),
                     std::min(bags.checked, least.value_or(bags).checked)};
    }
    if (!least)
        return {};
    if (*least == Bags())
        return tr("Cabin and checked bags are not included on every flight.");
    return tr("Bags included on every flight: %1 cabin, %2 checked.").arg(least->cabin).arg(least->checked);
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
            .arg(Format::duration(*listed.duration - *best.duration));
    return {};
}

QString ItineraryText::comparison(const Itinerary &trip, const Itinerary &other)
{
    QString amount = tr("the same price");
    if (trip.price != other.price)
        amount = (trip.price > other.price ? tr("%1 more") : tr("%1 less")).arg(priceGap(trip, other));
    if (!trip.duration || !other.duration || trip.duration == other.duration)
        return amount;
    const QString difference = Format::duration(std::chrono::abs(*trip.duration - *other.duration));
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
    return joined({price(trip) + sample,
                   joined({Format::shortDate(trip.legs.front().depart.date()), summary(trip)}),
                   places.size() > longestOrder ? places.first(longestOrder) + u'…' : places},
                  QStringLiteral("\n"));
}

QString ItineraryText::sampleLabel()
{
    return tr("sample prices, not bookable");
}

} // namespace wayfare
