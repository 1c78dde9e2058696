#pragma once

#include "Itinerary.h"
#include "LayoverText.h"
#include "Solution.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for an itinerary, shared by the window and the command line. All of it is plain text.
class ItineraryText
{
    Q_DECLARE_TR_FUNCTIONS(ItineraryText)

public:
    /// `Lisbon → London Gatwick`
    static QString places(const Leg &leg);
    /// `LIS 22:40 → ATH 02:55+1`
    static QString route(const Leg &leg);
    /// The same, without what would only repeat the places.
    static QString timetable(const Leg &leg);
    /// `2 h 15 min · direct · TAP TP668`
    static QString details(const Leg &leg);
    /// When to leave and how, the changes, and when one gets there. Then what its price includes, its ticket,
    /// and whether it is kept or booked.
    static QStringList steps(const Itinerary &itinerary, std::size_t index,
                             LayoverText::Depth depth = LayoverText::Depth::Changes);
    /// A warning if the trip comes home to another airport; otherwise empty. Without `isRoundTrip`, home is
    /// known by its town.
    static QString homecoming(const Itinerary &itinerary, bool isRoundTrip = false);
    /// `✓ Booked · reference K7Q2ZP`, or that it is kept; mostly empty.
    static QString commitment(const Purchase &purchase);
    /// `€64`, `≈ €64` if any of it is estimated, or `included` if an earlier leg has its price.
    static QString price(const Itinerary &itinerary, std::size_t leg);
    static QString price(const Itinerary &itinerary, const Ticket &ticket);
    static QString price(const Itinerary &itinerary);
    /// Empty if it costs nothing.
    static QString price(const Stay &stay);
    /// How far two prices in one currency lie apart, marked likewise.
    static QString priceGap(const Itinerary &one, const Itinerary &other);
    /// That the total lacks the price of some bookings; mostly empty.
    static QString unpricedLabel(const Itinerary &itinerary);
    /// `€27 of it estimated`, and that. Empty if the total is whole and exact.
    static QString estimateLabel(const Itinerary &itinerary);
    /// `Flights €310 · Ground travel ≈ €64 · Beds €400`; empty if the whole price is one of the parts.
    static QString priceParts(const Itinerary &itinerary);
    /// `≈ €120 over the budget of €900`; empty without one.
    static QString budget(const Itinerary &itinerary);
    /// `Paid €120 · still to buy €310`; empty if nothing is booked.
    static QString payments(const Itinerary &itinerary);
    /// The place of the stay with this index.
    static QString stayName(const Itinerary &itinerary, std::size_t stay);
    /// `3 nights in London`
    static QString stay(const Itinerary &itinerary, std::size_t stay);
    /// The dates to book a bed for, or the hours of a day trip, and whether it is left from another airport.
    static QString stayNotes(const Itinerary &itinerary, std::size_t stay);

    static QStringList appointments(const Stay &stay);
    /// Its booking, and those.
    static QStringList commitments(const Itinerary &itinerary, std::size_t stay);
    /// If the trip stays in the Schengen area for longer than most visitors may; otherwise empty.
    static QString passportNote(const Itinerary &itinerary);
    /// Where a trip, or a companion's journeys, begin.
    static QString home(const Itinerary &group);
    /// `From Madrid: 2 adults`
    static QString group(const Itinerary &group);
    /// `12 nights · 9 h 40 min in transit`
    static QString summary(const Itinerary &itinerary);
    /// `≈ 9 h 40 min`; empty if it is not known.
    static QString duration(const Itinerary &itinerary);
    /// What the total covers: the party and the price for each, the nights, separate tickets and bags.
    static QString priceNote(const Itinerary &itinerary);
    /// `Best possible on these fares`, or how far from it the solution may be. Needs a best trip.
    static QString quality(const ResolvedTrip &request, const Solution &solution, bool isLive);
    /// `€118 less than in the order listed`; empty if the best trip gains nothing on that order.
    static QString saving(const ResolvedTrip &request, const Solution &solution);
    /// `€40 more, 3 h quicker`, for two trips in one currency.
    static QString comparison(const Itinerary &trip, const Itinerary &other);
    /// `Lisbon → Amsterdam → Rome → Lisbon`
    static QString order(const Itinerary &itinerary);
    /// Three short lines: the price, the dates and the order.
    static QString glance(const Itinerary &trip);
    static QString sampleLabel();

private:
    static QString airportChange(const Itinerary &itinerary, std::size_t stay);
    static QString proof(const ResolvedTrip &request, const Solution &solution, bool isLive);
    static QString bagNote(const Itinerary &itinerary);
    static QStringList fareNotes(const Purchase &purchase);
    static QString endName(const Location &location, const std::optional<Transfer> &transfer);
};

} // namespace wayfare
