// The words for the rows of an itinerary: its legs and its stays.

#include "ItineraryText.h"

#include "BookingText.h"
#include "Estimates.h"
#include "FlightText.h"
#include "Formatting.h"
#include "LiveText.h"
#include "PlaceText.h"
#include "RuleText.h"
#include "TicketText.h"
#include "WayText.h"

namespace wayfare {

QString ItineraryText::places(const Leg &leg)
{
    const auto name = [&](const Location &end) {
        return leg.isEstimate() ? PlaceText::town(end) : PlaceText::end(end);
    };
    return name(leg.from) + QStringLiteral(" → ") + name(leg.to);
}

QString ItineraryText::route(const Leg &leg)
{
    const auto end = [](const Location &location, const QString &time) {
        return joined({displayText(location.label), time}, QStringLiteral(" "));
    };
    QString text = end(leg.from, WayText::departureTime(leg)) + QStringLiteral(" → ") +
                   end(leg.to, WayText::arrivalTime(leg));
    if (const int shift = leg.dayShift(); shift != 0) {
        if (!text.back().isDigit())
            text += u' ';
        text += dayShiftMark(shift);
    }
    return text;
}

QString ItineraryText::timetable(const Leg &leg)
{
    if (leg.isLink() && leg.depart.hasTime() && leg.arrive.hasTime())
        return WayText::departureTime(leg) + QStringLiteral(" → ") + WayText::arrivalTime(leg) +
               dayShiftMark(leg.dayShift());
    const bool hasCode =
        leg.from.key.kind == LocationKey::Kind::Airport || leg.to.key.kind == LocationKey::Kind::Airport;
    return leg.depart.hasTime() || leg.dayShift() != 0 || (hasCode && !leg.isLink()) ? route(leg) : QString();
}

QString ItineraryText::details(const Leg &leg)
{
    // A link that names no mode counts as a train, so the user's own is not called one.
    const bool namesMode = !leg.isFlight() && (!leg.isLink() || leg.mode != Mode::Train);
    QString kind = namesMode ? WayText::mode(leg) : QString();
    if (leg.isEstimate())
        kind = tr("%1, estimated").arg(WayText::mode(leg));
    else if (leg.isLink())
        kind = joined({kind, tr("your own journey")});
    else if (leg.changes)
        kind = joined({kind, leg.changes == 0 ? tr("direct") : tr("%n change(s)", nullptr, *leg.changes)});
    return joined(
        {leg.duration ? Format::duration(*leg.duration, isDurationEstimated(leg)) : tr("duration unknown"),
         kind, describeCarrier(leg.airline, leg.flight)});
}

QStringList ItineraryText::steps(const Itinerary &itinerary, std::size_t index, LayoverText::Depth depth)
{
    const Leg &leg = itinerary.legs[index];
    const Purchase purchase = itinerary.purchaseOf(index);
    QStringList lines{WayText::leaving(leg, depth == LayoverText::Depth::Warnings)};
    lines << (leg.connection() ? TicketText::connection(itinerary, index, depth)
                               : LayoverText::lines(leg, depth));
    if (leg.isLandingEstimate)
        lines << tr("The fare gives no time of arrival, so that is estimated");
    lines << WayText::reaching(leg);
    if (index + 1 == itinerary.legs.size())
        lines << homecoming(itinerary);
    if (itinerary.isShared(index))
        lines << tr("Together, and priced for everyone");
    lines << fareNotes(purchase) << TicketText::sharing(itinerary, index) << commitment(purchase);
    lines.removeAll(QString());
    return lines;
}

QStringList ItineraryText::fareNotes(const Purchase &purchase)
{
    QStringList lines;
    for (const auto &[amount, sentence] :
         {std::pair(purchase.bagFee, tr("Includes %1 for bags that the fare lacks")),
          {purchase.airportChange, tr("Includes %1 for the way between the two airports")}}) {
        if (amount && amount->minorUnits() > 0)
            lines.append(sentence.arg(Format::money(*amount, true)));
    }
    // The others show their conversion with their source, or with their commitment.
    if (purchase.conversion && !purchase.provenance && !purchase.isFixed())
        lines.append(tr("Converted from %1").arg(LiveText::conversion(purchase)));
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

QString ItineraryText::endName(const Location &location, const std::optional<Transfer> &transfer)
{
    return transfer ? PlaceText::name(transfer->place, location) : PlaceText::town(location);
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
    const DateRange beds = itinerary.bedDates(stay);
    const std::optional<Minutes> time =
        timeBetween(itinerary.legs[stay].reach(), itinerary.legs[stay + 1].leave());
    const std::optional<Transfer> &in = itinerary.legs[stay].after;
    const std::optional<Transfer> &out = itinerary.legs[stay + 1].before;
    QString timing;
    if (beds.first < beds.last)
        timing = (itinerary.needsBedNightBefore(stay) ? tr("bed from %1, the night before, to %2")
                                                      : tr("bed from %1 to %2"))
                     .arg(Format::shortDate(beds.first), Format::shortDate(beds.last));
    else if (time && *time <= Minutes(0))
        timing = LayoverText::warning(tr("no time to get there and back"));
    else if (time)
        timing = tr("%1 there")
                     .arg(Format::duration(*time, isDurationEstimated(itinerary.legs[stay]) ||
                                                      (in && in->isEstimate) || (out && out->isEstimate)));
    return joined({timing, airportChange(itinerary, stay)});
}

QStringList ItineraryText::appointments(const Stay &stay)
{
    QStringList lines;
    for (const Appointment &appointment : stay.appointments)
        lines.append(RuleText::appointment(appointment));
    return lines;
}

QStringList ItineraryText::commitments(const Itinerary &itinerary, std::size_t stay)
{
    QStringList lines = appointments(itinerary.stays[stay]);
    if (itinerary.stays[stay].booking)
        lines.prepend(BookingText::bed(itinerary, stay));
    return lines;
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

} // namespace wayfare
