#include "TicketText.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "LayoverText.h"
#include "PlaceText.h"
#include "WayText.h"

#include <algorithm>
#include <span>

namespace wayfare {
namespace {

QString datesOf(const Itinerary &trip, std::span<const std::size_t> legs)
{
    QStringList dates;
    for (const std::size_t index : legs)
        dates.append(Format::shortDate(trip.legs[index].depart.date()));
    return dates.join(QStringLiteral(", "));
}

} // namespace

QString TicketText::sharing(const Itinerary &trip, std::size_t leg)
{
    const Ticket &ticket = trip.ticketOf(leg);
    const std::vector<std::size_t> &legs = ticket.legs;
    if (legs.size() == 1)
        return {};
    if (leg != legs.front())
        return tr("On the ticket of %1").arg(datesOf(trip, std::span(legs).first(1)));
    const QString later = datesOf(trip, std::span(legs).subspan(1));
    const Leg &out = trip.legs[leg];
    const Leg &back = trip.legs[legs.back()];
    const bool isOpenJaw = PlaceText::town(out.to) != PlaceText::town(back.from) ||
                           PlaceText::town(out.from) != PlaceText::town(back.to);
    const QString kind = isOpenJaw ? tr("Open-jaw ticket, with %1") : tr("Return ticket, with %1");
    const QString text = (ticket.isReturn() ? kind : tr("One ticket, with %1")).arg(later);
    const std::optional<Money> &saving = ticket.saving;
    return saving && saving->minorUnits() > 0 ? tr("%1 · saves %2").arg(text, Format::money(*saving)) : text;
}

QStringList TicketText::connection(const Itinerary &trip, std::size_t leg, LayoverText::Depth depth)
{
    const auto &[first, second] = trip.legs[leg].connection()->parts;
    const auto linesOf = [&](const QString &pattern, const Ticket &ticket) {
        const Leg part = trip.firstLegOf(ticket);
        return QStringList{pattern.arg(depth == LayoverText::Depth::Changes ? ItineraryText::route(part)
                                                                            : ItineraryText::places(part),
                                       ItineraryText::price(trip, ticket))} +
               LayoverText::lines(part, depth);
    };
    const Layover wait{first.to.key.id, first.to.key.id, timeBetween(first.arrive, second.depart)};
    return linesOf(tr("First ticket: %1 · %2"), trip.ticketOf(leg)) + QStringList{LayoverText::change(wait)} +
           linesOf(tr("Second ticket: %1 · %2"), trip.ticketOf(leg, 1)) +
           QStringList{LayoverText::warning(tr("A missed connection is at your own risk"))};
}

QString TicketText::name(const Itinerary &trip, const Ticket &ticket)
{
    const Leg out = trip.firstLegOf(ticket);
    const Leg &back = trip.legs[ticket.legs.back()];
    if (ticket.legs.size() == 2 && out.from == back.to && out.to == back.from)
        return PlaceText::end(out.from) + QStringLiteral(" ⇄ ") + PlaceText::end(out.to);
    QStringList journeys{ItineraryText::places(out)};
    for (const std::size_t index : std::span(ticket.legs).subspan(1))
        journeys.append(ItineraryText::places(trip.legs[index]));
    return journeys.join(QStringLiteral(", "));
}

QStringList TicketText::journeys(const Itinerary &trip, const Ticket &ticket)
{
    QStringList lines;
    for (const std::size_t index : ticket.legs) {
        const Leg journey = index == ticket.legs.front() ? trip.firstLegOf(ticket) : trip.legs[index];
        QStringList facts{Format::shortDate(journey.depart.date()), WayText::departureTime(journey),
                          ItineraryText::details(journey)};
        lines.append(joined(facts));
    }
    return lines;
}

QString TicketText::secondVisit(const SecondVisit &visit)
{
    const std::size_t last = visit.trip.stays.size() - 1;
    return tr("A second, short visit to %1 at the end allows a return ticket, and saves %2.")
        .arg(ItineraryText::stayName(visit.trip, last),
             Format::money(visit.saving, visit.trip.estimatedPrice().minorUnits() > 0));
}

bool TicketText::isLegByLeg(const Itinerary &trip)
{
    return std::ranges::all_of(trip.tickets,
                               [](const Ticket &ticket) { return ticket.legs.size() == 1 && !ticket.part; });
}

QString TicketText::summary(const Itinerary &trip)
{
    const std::vector<Ticket> &tickets = trip.tickets;
    const auto returns = static_cast<int>(
        std::ranges::count_if(tickets, [](const Ticket &ticket) { return ticket.legs.size() > 1; }));
    if (returns == 0)
        return tickets.size() > 1 ? tr("Separate one-way tickets.") : QString();
    QStringList sentences{
        tickets.size() == 1
            ? tr("All on one ticket.")
            : tr("%1 tickets, %2 of them for more than one leg.").arg(tickets.size()).arg(returns)};
    const Money nothing(0, trip.price.currency());
    Money saving = nothing;
    for (const Ticket &ticket : tickets)
        saving += ticket.saving.value_or(nothing);
    if (saving > nothing)
        sentences.append(tr("That saves %1 against one-way tickets.").arg(Format::money(saving)));
    return sentences.join(u' ');
}

} // namespace wayfare
