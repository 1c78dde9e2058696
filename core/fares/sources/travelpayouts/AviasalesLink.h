#pragma once

#include "AnswerBuilder.h"

namespace wayfare {

// A fare's relative link to Aviasales, which also tells what the reply's own fields do not.

/// The whole address. Empty unless the link is a plain path, since anything else could lead to another host.
QString aviasalesLink(const QString &link);
/// When the price was seen. If the link does not say, the documented worst is assumed.
Instant seenAt(const QString &link, Instant now);
/// The airports of each flight, without times. Empty if the link does not fit so many changes.
std::vector<StatedJourney> segmentsInLink(const QString &link, int changes);

} // namespace wayfare
