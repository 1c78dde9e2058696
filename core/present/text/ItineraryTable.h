#pragma once

#include "Itinerary.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// A whole itinerary as plain text in aligned columns, with its booking links.
class ItineraryTable
{
    Q_DECLARE_TR_FUNCTIONS(ItineraryTable)

public:
    /// `caveat` goes under the total.
    static QString text(const Itinerary &itinerary, const QString &caveat = {});

private:
    /// And the total, which is the last line.
    static QStringList legsAndStays(const Itinerary &itinerary);
    static QStringList purchases(const Itinerary &itinerary);
    static QStringList shares(const Itinerary &itinerary);
    static QStringList lookUps(const Itinerary &itinerary);
    static QStringList bedSearches(const Itinerary &itinerary);
};

} // namespace wayfare
