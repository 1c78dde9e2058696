#pragma once

#include "Itinerary.h"
#include "Request.h"

#include <QPolygonF>
#include <QString>

#include <vector>

namespace wayfare {

/// What the map shows of a trip, in projected units. Longitudes run on past 180, so that a route over the
/// date line is unbroken. Places that the directory does not know are left out, with their legs.
struct MapRoute
{
    struct Pin
    {
        enum class Kind { End, Stop };

        QPointF position;
        QString name;
        Kind kind = Kind::Stop;
        /// The stop's place in the order of the trip, from 1; 0 while there is no order.
        int number = 0;

        bool operator==(const Pin &) const = default;
    };

    struct Arc
    {
        /// Along the great circle.
        QPolygonF points;
        bool isLink = false;

        bool operator==(const Arc &) const = default;
    };

    /// Pins alone, for a resolved request without a trip.
    static MapRoute of(const Request &request);
    static MapRoute of(const Itinerary &trip);

    QRectF bounds() const;
    bool operator==(const MapRoute &) const = default;

    std::vector<Pin> pins;
    std::vector<Arc> arcs;
};

} // namespace wayfare
