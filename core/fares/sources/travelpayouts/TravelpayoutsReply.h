#pragma once

#include "Query.h"

#include <QByteArray>

namespace wayfare {

// The readers of the service's replies. They send nothing, and throw ReplyError.

/// Reads prices by date, or GraphQL's one-way prices.
Answer readTravelpayoutsReply(const Query &query, const QByteArray &body, Instant now);

} // namespace wayfare
