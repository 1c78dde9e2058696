#pragma once

#include "Itinerary.h"
#include "Locality.h"
#include "Viewport.h"

#include <QPolygonF>

#include <vector>

namespace wayfare {

/// What the map shows of a trip, in projected units. Longitudes run on past 180, so that a trip over the
/// date line is unbroken. Places that the gazetteer does not know are left out, with their legs.
struct MapTrip
{
    struct Pin
    {
        enum class Kind { Home, Stop, End };

        QPointF position;
        const Locality *city = nullptr;
        Kind kind = Kind::Stop;
        /// The stop's place in the order of the trip, from 1; 0 while there is no order.
        int number = 0;

        bool operator==(const Pin &) const = default;
    };

    struct Arc
    {
        enum class Kind { Flight, Link, Estimate, Transfer };

        /// Along the great circle, unless that nears a pole. A leg that closes a trip round the world has two
        /// arcs, one at each side.
        QPolygonF points;
        std::size_t leg = 0;
        Kind kind = Kind::Flight;

        bool operator==(const Arc &) const = default;
    };

    /// Pins alone, for a resolved request without a trip.
    static MapTrip of(const TripSpec &request, Projection projection);
    static MapTrip of(const Itinerary &trip, Projection projection);

    /// With the other's pins too, where it has none of its own.
    MapTrip withPinsOf(const MapTrip &other) const;
    QRectF bounds() const;
    bool operator==(const MapTrip &) const = default;

    std::vector<Pin> pins;
    std::vector<Arc> arcs;
};

} // namespace wayfare
