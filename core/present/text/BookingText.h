#pragma once

#include "Itinerary.h"

#include <QCoreApplication>
#include <QStringList>
#include <QUrl>

namespace wayfare {

/// The words for what has been booked, or was. All of it is plain text.
class BookingText
{
    Q_DECLARE_TR_FUNCTIONS(BookingText)

public:
    /// `Fri 4 Jun 17:40, Manchester → Barcelona · VY8747 · reference K7Q2ZP · €84`
    static QString leg(const FixedLeg &fixed);
    /// `Hotel Aurora · Fri 4 Jun – Mon 7 Jun · reference 4417 · €270`
    static QString stay(const BookedStay &booking);
    /// `✓ Booked · Hotel Aurora · reference 4417`, with its dates if the stay is longer. Mostly empty.
    static QString bed(const Itinerary &trip, std::size_t stay);
    /// A search for the beds that a stay needs. Invalid for a day trip, and once they are all booked.
    static QUrl bedSearch(const Itinerary &trip, std::size_t stay);
    static QString excluded(const ExcludedLeg &leg);
    /// A line for each cancelled booking.
    static QStringList refunds(std::span<const ExcludedLeg> excluded);
    /// A line for each leg and stay that differs, and for the total. Empty if no leg or stay does.
    static QStringList changes(const Itinerary &before, const Itinerary &after);

private:
    static QString reference(const std::string &text);
    static QString nights(DateRange dates);
};

} // namespace wayfare
