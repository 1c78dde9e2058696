#pragma once

#include "JsonPart.h"

#include <QByteArray>

namespace wayfare {

// The Model Context Protocol's JSON-RPC messages, which come as plain JSON or as an event stream.

/// The id of every call; each has an HTTP exchange to itself.
inline constexpr int mcpCallId = 1;

/// The response to our call; null if the body has none. Throws ReplyError.
JsonPart findMcpResponse(const QByteArray &body);
/// Whether the start of an event stream holds the whole response.
bool holdsMcpResponse(const QByteArray &stream);
/// The `error` member of the response, or of any body that is JSON; null if there is none.
JsonPart mcpErrorIn(const QByteArray &body);

} // namespace wayfare
