#pragma once

#include "Itinerary.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for how the places of two trips differ. All of it is plain text.
class OrderText
{
    Q_DECLARE_TR_FUNCTIONS(OrderText)

public:
    /// `Rome, Athens, Prague`; the ends of a trip without stays.
    static QString stays(const Itinerary &trip);
    /// `Rome after Prague; Oslo first`. A trip that is short, or in the same order, gets stays() instead.
    static QString difference(const Itinerary &trip, const Itinerary &other);
    /// The same for the names of the stays.
    static QString difference(const QStringList &order, const QStringList &other);

private:
    static QString moves(const QStringList &order, const QStringList &other);
};

} // namespace wayfare
