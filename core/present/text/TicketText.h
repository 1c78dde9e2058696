#pragma once

#include "Itinerary.h"
#include "Plan.h"

#include "LayoverText.h"
#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for what there is to buy. All of it is plain text.
class TicketText
{
    Q_DECLARE_TR_FUNCTIONS(TicketText)

public:
    /// Which other legs share a leg's ticket, and what that saves. Empty if none does.
    static QString sharing(const Itinerary &trip, std::size_t leg);
    /// Each flight of a connection, the changes, and whose risk it is.
    static QStringList connection(const Itinerary &trip, std::size_t leg, LayoverText::Depth depth);
    /// `Toronto Pearson ⇄ Lima`, or each of its journeys.
    static QString name(const Itinerary &trip, const Ticket &ticket);
    /// The day, the time and the flights of each of its journeys.
    static QStringList journeys(const Itinerary &trip, const Ticket &ticket);
    /// How many tickets there are to buy, and what the returns save. Empty for a single one-way ticket.
    static QString summary(const Itinerary &trip);
    static QString secondVisit(const SecondVisit &visit);
    /// Whether each leg is a ticket of its own.
    static bool isLegByLeg(const Itinerary &trip);
};

} // namespace wayfare
