#pragma once

#include "JsonPart.h"
#include "http/Http.h"

namespace wayfare {

/// A bare call of the Model Context Protocol, without a handshake.
HttpRequest mcpCall(const QUrl &address, std::chrono::milliseconds pause, const char *method,
                    const nlohmann::json &parameters);

/// Sends calls bare, until the server asks for the handshake of revision 2025-06-18 or for the headers of
/// revision 2026-07-28. It then repeats the call in that form, and keeps to it.
HttpSender mcpSession(HttpSender plain);

} // namespace wayfare
