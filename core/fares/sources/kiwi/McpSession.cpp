#include "McpSession.h"

#include "McpMessages.h"
#include "http/Reply.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace wayfare {

namespace {

constexpr auto handshakeRevision = "2025-06-18";
constexpr auto headersRevision = "2026-07-28";

// JSON-RPC error codes.
constexpr int internalError = -32603;
constexpr int headerMismatch = -32020;
constexpr int unsupportedRevision = -32022;

nlohmann::json clientInfo()
{
    return {{"name", "Wayfare"}, {"version", WAYFARE_VERSION}};
}

/// What a server sent may go back in a header only if it cannot end that header.
bool isHeaderToken(const QByteArray &text)
{
    return !text.isEmpty() && text.size() < 1000 &&
           std::ranges::all_of(text, [](char byte) { return byte > ' ' && byte <= '~'; });
}

class McpSession : public std::enable_shared_from_this<McpSession>
{
public:
    struct Call
    {
        HttpRequest request;
        HttpCallback done;
        std::chrono::milliseconds delay;
        /// Enough for a wrong guess at the form, and then the right one.
        int repeatsLeft = 2;
    };

    explicit McpSession(HttpSender plain)
        : m_plain(std::move(plain))
    {
    }

    void send(const Call &call)
    {
        if (m_isShakingHands) {
            m_waiting.push_back(call);
            return;
        }
        m_plain(
            inPresentForm(call.request),
            [self = shared_from_this(), call, version = m_formVersion](const HttpOutcome &outcome) {
                self->receive(call, version, outcome);
            },
            call.delay);
    }

private:
    enum class Form { Bare, Session, Headers };

    /// The form that a reply asks for, if it is such a refusal.
    std::optional<Form> demandIn(const HttpOutcome &outcome) const
    {
        const JsonPart error = mcpErrorIn(outcome.body);
        if (!error.isObject() && outcome.status != 400 && outcome.status != 404)
            return std::nullopt;
        const QString message =
            (error.isObject() ? error["message"].text() : QString::fromUtf8(outcome.body.left(1000)))
                .toLower();
        const auto mentions = [&](std::initializer_list<const char *> words) {
            return std::ranges::any_of(
                words, [&](const char *word) { return message.contains(QLatin1String(word)); });
        };
        if (error["code"].number() == headerMismatch || error["code"].number() == unsupportedRevision)
            return Form::Headers;
        // HTTP 404 ends a session.
        if (mentions({"session", "initializ"}) || (m_form == Form::Session && outcome.status == 404))
            return Form::Session;
        if (mentions({"protocol-version", "protocol version", "protocolversion", "mcp-method", "mcp-name",
                      "_meta"}))
            return m_form == Form::Headers ? Form::Session : Form::Headers;
        return std::nullopt;
    }

    HttpRequest inPresentForm(HttpRequest request) const
    {
        if (m_form == Form::Session) {
            request.headers.append({"MCP-Protocol-Version", m_revision});
            if (!m_sessionId.isEmpty())
                request.headers.append({"Mcp-Session-Id", m_sessionId});
        } else if (m_form == Form::Headers) {
            const JsonPart bare(request.body);
            request.headers += {{"MCP-Protocol-Version", headersRevision},
                                {"Mcp-Method", bare["method"].text().toUtf8()},
                                {"Mcp-Name", bare["params"]["name"].text().toUtf8()}};
            nlohmann::json message = bare.value();
            message["params"]["_meta"] = {
                {"io.modelcontextprotocol/protocolVersion", headersRevision},
                {"io.modelcontextprotocol/clientInfo", clientInfo()},
                {"io.modelcontextprotocol/clientCapabilities", nlohmann::json::object()}};
            request.body = compactJson(message);
        }
        return request;
    }

    void receive(Call call, int formVersion, const HttpOutcome &outcome)
    {
        const std::optional<Form> demand = demandIn(outcome);
        const bool isNews = formVersion == m_formVersion;
        if (!demand || call.repeatsLeft-- == 0 || (isNews && m_changesLeft == 0)) {
            if (!demand && outcome.kind == HttpOutcome::Kind::Answered)
                m_changesLeft = mostChanges;
            call.done(outcome);
            return;
        }
        // Another call may have brought the same news already.
        if (isNews) {
            ++m_formVersion;
            --m_changesLeft;
            m_form = *demand;
            if (m_form == Form::Session)
                shakeHands(call.request);
        }
        call.delay = {};
        send(call);
    }

    void shakeHands(const HttpRequest &like)
    {
        m_isShakingHands = true;
        const HttpRequest hello = mcpCall(like.url, like.pause, "initialize",
                                          {{"protocolVersion", handshakeRevision},
                                           {"capabilities", nlohmann::json::object()},
                                           {"clientInfo", clientInfo()}});
        m_plain(
            hello,
            [self = shared_from_this(), hello](const HttpOutcome &outcome) { self->confirm(hello, outcome); },
            {});
    }

    void confirm(HttpRequest request, const HttpOutcome &greeting)
    {
        JsonPart result;
        try {
            result = findMcpResponse(greeting.answer())["result"];
        } catch (const ReplyError &) {
            result = {};
        }
        if (!result.isObject()) {
            m_form = Form::Bare;
            endHandshake(&greeting);
            return;
        }
        const QByteArray id = greeting.headers.value("mcp-session-id").trimmed();
        const QByteArray revision = result["protocolVersion"].text().toUtf8();
        m_sessionId = isHeaderToken(id) ? id : QByteArray();
        m_revision = isHeaderToken(revision) ? revision : QByteArray(handshakeRevision);
        request.body = compactJson({{"jsonrpc", "2.0"}, {"method", "notifications/initialized"}});
        m_plain(inPresentForm(request),
                [self = shared_from_this()](const HttpOutcome &) { self->endHandshake(nullptr); }, {});
    }

    /// The calls that waited are sent, or end as the handshake did.
    void endHandshake(const HttpOutcome *failure)
    {
        m_isShakingHands = false;
        for (const Call &call : std::exchange(m_waiting, {})) {
            if (failure)
                call.done(*failure);
            else
                send(call);
        }
    }

    /// Without an answer in between. A server that no form satisfies then draws no more handshakes.
    static constexpr int mostChanges = 2;

    HttpSender m_plain;
    Form m_form = Form::Bare;
    /// Rises with each new form or session.
    int m_formVersion = 0;
    int m_changesLeft = mostChanges;
    QByteArray m_sessionId;
    QByteArray m_revision;
    bool m_isShakingHands = false;
    std::vector<Call> m_waiting;
};

} // namespace

HttpRequest mcpCall(const QUrl &address, std::chrono::milliseconds pause, const char *method,
                    const nlohmann::json &parameters)
{
    return {.url = address,
            .headers = {{"Accept", "application/json, text/event-stream"}},
            .body = compactJson(
                {{"jsonrpc", "2.0"}, {"id", mcpCallId}, {"method", method}, {"params", parameters}}),
            .pause = pause,
            .isAnsweredBy = holdsMcpResponse,
            .hasPassingFault = [](const QByteArray &body) {
                return mcpErrorIn(body)["code"].number() == internalError;
            }};
}

HttpSender mcpSession(HttpSender plain)
{
    return [session = std::make_shared<McpSession>(std::move(plain))](HttpRequest request, HttpCallback done,
                                                                      std::chrono::milliseconds delay) {
        session->send({std::move(request), std::move(done), delay});
    };
}

} // namespace wayfare
