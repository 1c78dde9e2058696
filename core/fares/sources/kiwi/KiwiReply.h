#pragma once

#include "Query.h"

#include <QByteArray>

namespace wayfare {

inline constexpr int mostKiwiFares = 15;

/// Reads an event stream or plain JSON. Throws ReplyError.
Answer readKiwiReply(const Query &query, const QByteArray &body, Instant now);

} // namespace wayfare
