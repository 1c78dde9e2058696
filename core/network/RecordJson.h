#pragma once

#include "Query.h"
#include "replies/Replies.h"

#include <QByteArray>

// The forms in which the cache keeps things. Readers return nothing for a damaged one.

namespace wayfare {

QString cacheKey(const FareLane &lane);
/// Tells apart the queries of one lane.
QString cacheKey(const Query &query);

QByteArray pack(const Answer &answer);
QByteArray pack(const Failure &failure);
QByteArray pack(const RouteMap &routes);

std::optional<Answer> unpackAnswer(const FareLane &lane, const QByteArray &packed);
std::optional<Failure> unpackFailure(const FareLane &lane, const QByteArray &packed);
RouteMap unpackRoutes(const QByteArray &packed);

} // namespace wayfare
