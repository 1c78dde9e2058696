#pragma once

#include "Query.h"

#include <QByteArray>

// The forms in which the cache keeps things. Readers return nothing for a damaged one.

namespace wayfare {

QString cacheKey(const RouteKey &route);
/// The route that has a cache key, if it differs from `pattern` only in its two codes.
std::optional<RouteKey> routeLike(RouteKey pattern, const QString &key);
/// Tells apart the queries of one route.
QString cacheKey(const Query &query);

QByteArray pack(const Answer &answer);
QByteArray pack(const Failure &failure);
QByteArray pack(const RouteMap &routes);

std::optional<Answer> unpackAnswer(const RouteKey &route, const QByteArray &packed);
std::optional<Failure> unpackFailure(const RouteKey &route, const QByteArray &packed);
RouteMap unpackRoutes(const QByteArray &packed);

} // namespace wayfare
