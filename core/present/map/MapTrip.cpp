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
    if (leg.isEstimate())
        return MapTrip::Arc::Kind::Estimate;
    return !leg.isFlight() ? MapTrip::Arc::Kind::Link : MapTrip::Arc::Kind::Flight;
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

/// A curve towards the nearer pole, which stays well below it.
QPolygonF bow(Projection projection, QPointF from, QPointF to)
{
    constexpr double heightPerLength = 0.2;
    constexpr double highestLatitude = 78;
    const QPointF middle = (from + to) / 2;
    const double room = std::max(0.0, -project(projection, highestLatitude, 0).y() - std::abs(middle.y()));
    const double height =
        std::copysign(std::min(heightPerLength * std::abs(to.x() - from.x()), room), middle.y());
    QPolygonF points;
    for (int piece = 0; piece <= piecesPerArc; ++piece) {
        const double part = static_cast<double>(piece) / piecesPerArc;
        points.append(from + (to - from) * part + QPointF(0, 4 * part * (1 - part) * height));
    }
    return points;
}

/// Shows each place once: the world is cut open in the widest gap between them.
class Layout
{
public:
    Layout(Projection projection, const std::vector<Pin> &pins)
        : m_projection(projection)
    {
        std::vector<double> xs(pins.size());
        std::ranges::transform(pins, xs.begin(),
                               [](const Pin &pin) { return pin.city->position.longitude(); });
        std::ranges::sort(xs);
        double widestGap = -1;
        for (std::size_t i = 0; i < xs.size(); ++i) {
            if (const double gap = xs[i] - (i == 0 ? xs.back() - worldWidth : xs[i - 1]); gap > widestGap) {
                widestGap = gap;
                m_middle = xs[i] + (worldWidth - gap) / 2;
            }
        }
    }

    QPointF pointOf(const QGeoCoordinate &position) const
    {
        return projectNear(m_projection, position, m_middle);
    }

    /// One line, or two for a way that leaves at one side and comes back at the other.
    std::vector<QPolygonF> linesBetween(const QGeoCoordinate &from, const QGeoCoordinate &to) const
    {
        // Between opposite sides of the world, either way round is about as long.
        constexpr double widestUnbroken = 205;
        const QPointF start = pointOf(from);
        const QPointF end = pointOf(to);
        if (std::abs(end.x() - start.x()) <= widestUnbroken)
            return {line(from, to, start, end)};
        const double shift = std::copysign(worldWidth, end.x() - start.x());
        const QPolygonF whole = line(from, to, start, end - QPointF(shift, 0));
        return {whole.first(piecesPerArc / 2 + 1),
                QPolygonF(whole.sliced(piecesPerArc / 2)).translated(shift, 0)};
    }

private:
    /// Near a pole, a great circle would be drawn as a box.
    QPolygonF line(const QGeoCoordinate &from, const QGeoCoordinate &to, QPointF start, QPointF end) const
    {
        constexpr double polarLatitude = 70;
        QPolygonF circle = greatCircle(m_projection, from, to, start.x());
        const double polar =
            std::max({-project(m_projection, polarLatitude, 0).y(), std::abs(start.y()), std::abs(end.y())});
        const bool isPolar =
            std::ranges::any_of(circle, [&](QPointF point) { return std::abs(point.y()) > polar; });
        return isPolar || std::abs(circle.last().x() - end.x()) > 1 ? bow(m_projection, start, end) : circle;
    }

    Projection m_projection;
    double m_middle = 0;
};

Layout placePins(std::vector<Pin> &pins, Projection projection)
{
    const Layout layout(projection, pins);
    for (Pin &pin : pins)
        pin.position = layout.pointOf(pin.city->position);
    return layout;
}

std::vector<Pin> pinsOf(const Itinerary &trip)
{
    std::vector<Pin> pins;
    const Locality *home = LegEnd(trip.legs.front().from, trip.legs.front().before).place;
    const auto addPin = [&](const Locality *city, std::size_t legsFlown) {
        const bool isEnd = legsFlown == 0 || legsFlown == trip.legs.size();
        const Pin::Kind endKind = city == home ? Pin::Kind::Home : Pin::Kind::End;
        const Pin pin{{}, city, isEnd ? endKind : Pin::Kind::Stop, isEnd ? 0 : static_cast<int>(legsFlown)};
        if (city && std::ranges::count(pins, pin) == 0)
            pins.push_back(pin);
    };
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const Leg &leg = trip.legs[index];
        addPin(LegEnd(leg.from, leg.before).place, index);
        addPin(LegEnd(leg.to, leg.after).place, index + 1);
    }
    for (const Itinerary &companion : trip.companions) {
        const Leg *there = companion.wayThere();
        if (const Locality *city = there ? LegEnd(there->from, there->before).place : nullptr)
            pins.push_back({{}, city, Pin::Kind::Home});
    }
    return pins;
}

} // namespace

MapTrip MapTrip::of(const TripSpec &request, Projection projection)
{
    MapTrip mapTrip;
    const auto addPin = [&](const PlaceName &place, Pin::Kind kind) {
        if (const Locality *city = localityOf(place))
            mapTrip.pins.push_back({{}, city, kind});
    };
    addPin(request.from, Pin::Kind::Home);
    for (const Companion<PlaceName> &companion : request.companions)
        addPin(companion.from, Pin::Kind::Home);
    if (request.to)
        addPin(*request.to, Pin::Kind::End);
    for (const StopSpec &stop : request.stops) {
        for (const PlaceName &place : stop.options)
            addPin(place, Pin::Kind::Stop);
    }
    placePins(mapTrip.pins, projection);
    return mapTrip;
}

MapTrip MapTrip::of(const Itinerary &trip, Projection projection)
{
    MapTrip mapTrip{pinsOf(trip), {}};
    const Layout layout = placePins(mapTrip.pins, projection);
    const auto addLeg = [&](const Leg &leg, std::size_t index) {
        const LegEnd from(leg.from, leg.before);
        const LegEnd to(leg.to, leg.after);
        const auto addArc = [&](const QGeoCoordinate &start, const QGeoCoordinate &end, Arc::Kind kind) {
            if (kind == Arc::Kind::Transfer && start == end)
                return;
            for (const QPolygonF &line : layout.linesBetween(start, end))
                mapTrip.arcs.push_back({line, index, kind});
        };
        if (from.place && to.place) {
            addArc(from.place->position, from.position, Arc::Kind::Transfer);
            addArc(from.position, to.position, kindOf(leg));
            addArc(to.position, to.place->position, Arc::Kind::Transfer);
        }
    };
    for (std::size_t index = 0; index < trip.legs.size(); ++index)
        addLeg(trip.legs[index], index);
    for (const Itinerary &companion : trip.companions) {
        for (const Leg &leg : companion.legs)
            addLeg(leg, &leg == companion.wayThere() ? 0 : trip.stays.size());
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
