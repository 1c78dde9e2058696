#include "McpMessages.h"

#include "http/Reply.h"

namespace wayfare {

namespace {

/// The data of each server-sent event.
QByteArrayList eventData(QByteArray stream)
{
    QByteArrayList events{QByteArray()};
    for (const QByteArray &line : stream.replace("\r\n", "\n").replace('\r', '\n').split('\n')) {
        if (line.startsWith("data:"))
            events.last() += line.sliced(5) + '\n';
        else if (line.isEmpty() && !events.last().isEmpty())
            events.emplace_back();
    }
    events.removeIf([](const QByteArray &data) { return data.trimmed().isEmpty(); });
    return events;
}

bool isResponse(const JsonPart &message)
{
    return message["result"].isObject() || message["error"].isObject();
}

bool respondsToCall(const JsonPart &message)
{
    return isResponse(message) && message["id"].number() == mcpCallId;
}

} // namespace

// A stream may carry notifications, and replies to other calls, beside the reply to ours.
JsonPart findMcpResponse(const QByteArray &body)
{
    const QByteArrayList events = eventData(body);
    JsonPart response = events.isEmpty() ? Reply::json(body) : JsonPart();
    for (const QByteArray &data : events) {
        const JsonPart message = data.trimmed().startsWith('{') ? Reply::json(data) : JsonPart();
        if (isResponse(message))
            response = message;
        if (respondsToCall(message))
            break;
    }
    return response;
}

bool holdsMcpResponse(const QByteArray &stream)
{
    // This runs for each piece that arrives, so a stream of mere signs of life is not parsed.
    if (!stream.contains("\"result\"") && !stream.contains("\"error\""))
        return false;
    try {
        return respondsToCall(findMcpResponse(stream));
    } catch (const ReplyError &) {
        return false;
    }
}

JsonPart mcpErrorIn(const QByteArray &body)
{
    // Spares parsing most good replies twice.
    if (!body.contains("\"code\""))
        return {};
    try {
        return findMcpResponse(body)["error"];
    } catch (const ReplyError &) {
        return {};
    }
}

} // namespace wayfare
