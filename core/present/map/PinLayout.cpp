#include "PinLayout.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace wayfare {

std::vector<QPointF> pinCentres(const std::vector<MapTrip::Pin> &pins, const QTransform &toPixels,
                                double radius)
{
    const double spacing = 1.8 * radius;
    std::vector<QPointF> places;
    for (const MapTrip::Pin &pin : pins) {
        // The numbers of further visits stand to the left of the first, where its name does not.
        const auto visitsBefore = std::count_if(pins.data(), &pin, [&](const MapTrip::Pin &other) {
            return pin.number > 0 && other.position == pin.position;
        });
        places.push_back(toPixels.map(pin.position) -
                         QPointF(spacing * static_cast<double>(visitsBefore), 0));
    }

    std::vector<QPointF> centres;
    for (const QPointF place : places) {
        QPointF push;
        for (const QPointF other : places) {
            const QPointF away = place - other;
            const double distance = std::sqrt(QPointF::dotProduct(away, away));
            if (distance > 0 && distance < spacing)
                push += away * ((spacing - distance) / 2 / distance);
        }
        centres.push_back(place + push * (radius / std::max(radius, QLineF({}, push).length())));
    }
    return centres;
}

} // namespace wayfare
