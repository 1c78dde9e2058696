#pragma once

#include "Query.h"

#include <QByteArray>

namespace wayfare {

// The readers of the service's replies. They send nothing, and throw ReplyError.

/// Reads a month's calendar, or a list of one-way fares.
Answer readRyanairReply(const Query &query, const QByteArray &body, Instant now);

RouteMap readRyanairNetwork(const QByteArray &body);
/// The destinations of one airport.
std::set<std::string> readRyanairDestinations(const QByteArray &body);

} // namespace wayfare
