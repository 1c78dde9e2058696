#pragma once

#include <QGeoCoordinate>

#include <optional>

namespace wayfare {

/// The length of the shortest way between two points that keeps to land, bridges and tunnels, on a grid of
/// about 5 km. Empty if there is none of at most this length. Lakes count as land.
std::optional<double> kilometresOverLand(const QGeoCoordinate &from, const QGeoCoordinate &to,
                                         double mostKilometres);

} // namespace wayfare
