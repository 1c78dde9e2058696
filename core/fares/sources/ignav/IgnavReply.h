#pragma once

#include "Query.h"

#include <QUrl>

// These throw ReplyError.

namespace wayfare {

/// Of a calendar, or of a day's search.
Answer readIgnavReply(const Query &query, const QByteArray &body, Instant now);
/// The best of an offer's booking links.
QUrl readIgnavLink(const QByteArray &body);

} // namespace wayfare
