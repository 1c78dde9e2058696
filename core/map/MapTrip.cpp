#include "MapTrip.h"

#include "Gazetteer.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

using Pin = MapTrip::Pin;

constexpr int piecesPerArc = 48;

/// One end of a leg.
struct LegEnd
{
    LegEnd(const Location &location, const std::optional<Transfer> &transfer)
        : place(Gazetteer::bundled().at(location.key))
    {
        const Locality *beyond = transfer ? localityLabelled(transfer->place, location.key) : nullptr;
        const std::optional<DirectoryEntry> airport = PlaceDirectory::bundled().find(location.key);
        if (place)
            position = beyond && beyond != place && airport ? airport->position() : place->position;
        place = beyond && place ? beyond : place;
    }

    /// Where the traveller stays. Null if the gazetteer does not know the location.
    const Locality *place;
    /// Where the leg itself ends.
    QGeoCoordinate position;
};

MapTrip::Arc::Kind kindOf(const Leg &leg)
{
    if (leg.isEstimate)
        return MapTrip::Arc::Kind::Estimate;
    return leg.isLink ? MapTrip::Arc::Kind::Link : MapTrip::Arc::Kind::Flight;
}

/// On the copy of the world nearest to `x`.
QPointF projectNear(Projection projection, const QGeoCoordinate &position, double x)
{
    return project(projection, position.latitude(), x + std::remainder(position.longitude() - x, worldWidth));
}

QPolygonF greatCircle(Projection projection, const QGeoCoordinate &from, const QGeoCoordinate &to,
                      double nearX)
{
    const double distance = from.distanceTo(to);
    const double azimuth = from.azimuthTo(to);
    QPolygonF points{projectNear(projection, from, nearX)};
    for (int piece = 1; piece < piecesPerArc; ++piece)
        points.append(projectNear(projection,
                                  from.atDistanceAndAzimuth(distance * piece / piecesPerArc, azimuth),
                                  points.last().x()));
    points.append(projectNear(projection, to, points.last().x()));
    return points;
}

/// Moves pins between copies of the world so that the widest gap between them lies outside the view.
void gather(std::vector<Pin> &pins)
{
    std::vector<double> xs(pins.size());
    std::ranges::transform(pins, xs.begin(), [](const Pin &pin) { return pin.position.x(); });
    std::ranges::sort(xs);
    double westmost = 0;
    double widestGap = -1;
    for (std::size_t i = 0; i < xs.size(); ++i) {
        if (const double gap = xs[i] - (i == 0 ? xs.back() - worldWidth : xs[i - 1]); gap > widestGap) {
            widestGap = gap;
            westmost = xs[i];
        }
    }
    for (Pin &pin : pins)
        pin.position.rx() += pin.position.x() < westmost ? worldWidth : 0;
}

} // namespace

MapTrip MapTrip::of(const Request &request, Projection projection)
{
    MapTrip mapTrip;
    const auto addPin = [&](const Place &place, Pin::Kind kind) {
        if (const Locality *city = localityOf(place))
            mapTrip.pins.push_back({projectNear(projection, city->position, 0), city, kind});
    };
    addPin(request.from, Pin::Kind::Home);
    if (request.to)
        addPin(*request.to, Pin::Kind::End);
    const Request named = withoutCandidates(request);
    for (const Stop &stop : named.stops) {
        for (const Place &place : stop.options)
            addPin(place, Pin::Kind::Stop);
    }
    gather(mapTrip.pins);
    return mapTrip;
}

MapTrip MapTrip::of(const Itinerary &trip, Projection projection)
{
    MapTrip mapTrip;
    double x = 0;
    const Locality *home = LegEnd(trip.legs.front().from, trip.legs.front().before).place;
    const auto addPin = [&](const Locality &city, std::size_t legsFlown) {
        const bool isEnd = legsFlown == 0 || legsFlown == trip.legs.size();
        const Pin::Kind endKind = &city == home ? Pin::Kind::Home : Pin::Kind::End;
        const Pin pin{projectNear(projection, city.position, x), &city, isEnd ? endKind : Pin::Kind::Stop,
                      isEnd ? 0 : static_cast<int>(legsFlown)};
        x = pin.position.x();
        if (std::ranges::count(mapTrip.pins, pin) == 0)
            mapTrip.pins.push_back(pin);
    };
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const Leg &leg = trip.legs[index];
        const LegEnd from(leg.from, leg.before);
        const LegEnd to(leg.to, leg.after);
        const auto addArc = [&](const QGeoCoordinate &start, const QGeoCoordinate &end, Arc::Kind kind) {
            if (kind == Arc::Kind::Transfer && start == end)
                return;
            mapTrip.arcs.push_back({greatCircle(projection, start, end, x), index, kind});
            x = mapTrip.arcs.back().points.last().x();
        };
        if (from.place)
            addPin(*from.place, index);
        if (from.place && to.place) {
            addArc(from.place->position, from.position, Arc::Kind::Transfer);
            addArc(from.position, to.position, kindOf(leg));
            addArc(to.position, to.place->position, Arc::Kind::Transfer);
        }
        if (to.place)
            addPin(*to.place, index + 1);
    }
    return mapTrip;
}

MapTrip MapTrip::withPinsOf(const MapTrip &other) const
{
    MapTrip both = *this;
    std::ranges::copy_if(other.pins, std::back_inserter(both.pins),
                         [&](const Pin &pin) { return std::ranges::count(pins, pin.city, &Pin::city) == 0; });
    return both;
}

QRectF MapTrip::bounds() const
{
    QPolygonF points;
    for (const Pin &pin : pins)
        points.append(pin.position);
    for (const Arc &arc : arcs)
        points += arc.points;
    return points.isEmpty()
               ? QRectF(project(Projection::Miller, 70, -130), project(Projection::Miller, -45, 150))
               : points.boundingRect();
}

} // namespace wayfare
