#pragma once

#include "Terrain.h"

#include <QGeoCoordinate>

#include <optional>

namespace wayfare {

/// The length of the shortest way between two points that keeps to land, bridges and tunnels, on a grid of
/// about 5 km. Empty if there is none of at most this length. Lakes count as land.
std::optional<double> kilometresOverLand(const QGeoCoordinate &from, const QGeoCoordinate &to,
                                         double mostKilometres);

/// How many cells of that grid are sea, on the straight line between two points.
int seaCellsBetween(const GlobePoint &from, const GlobePoint &to);

} // namespace wayfare
