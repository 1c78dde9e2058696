#pragma once

#include "Query.h"

#include <QByteArray>

#include <map>
#include <set>

// The readers of the services' replies. They send nothing, and throw ReplyError.

namespace wayfare {

/// The JSON-RPC id of every Kiwi search; each has an HTTP exchange to itself.
inline constexpr int kiwiCallId = 1;

/// Reads an event stream or plain JSON.
Answer readKiwiReply(const Query &query, const QByteArray &body, Instant now);
/// Whether the start of an event stream holds the whole response to the search. Does not throw.
bool holdsKiwiResponse(const QByteArray &stream);
/// Reads prices by date, as a list or keyed by day, or GraphQL's one-way prices.
Answer readTravelpayoutsReply(const Query &query, const QByteArray &body, Instant now);
/// Reads a month's calendar, or a list of one-way fares.
Answer readRyanairReply(const Query &query, const QByteArray &body, Instant now);

/// For each airport, those that are flown to from it.
using RouteMap = std::map<std::string, std::set<std::string>>;

RouteMap readRyanairNetwork(const QByteArray &body);
/// The destinations of one airport.
std::set<std::string> readRyanairDestinations(const QByteArray &body);

} // namespace wayfare
