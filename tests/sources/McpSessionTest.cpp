#include "FetcherFixture.h"

#include <QJsonDocument>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

using McpSession = Fetcher;

QByteArray rpcError(int code, const QByteArray &message)
{
    return R"({"jsonrpc": "2.0", "id": "server-error", "error": {"code": )" + QByteArray::number(code) +
           R"(, "message": ")" + message + R"("}})";
}

TEST_F(McpSession, AnInternalErrorIsRepeated)
{
    startWith(
        {{rpcError(-32603, "Internal error")}, {"data: " + rpcError(-32603, "Internal error") + "\r\n\r\n"}});
    EXPECT_EQ(fetch(), "");
    EXPECT_EQ(server.count(), 3);

    alwaysGive({rpcError(-32603, "Internal error")});
    EXPECT_THAT(fetch(), HasSubstr("it reported an internal error"));
}

TEST_F(McpSession, TheHandshakeIsMadeWhenAskedForAndAgainWhenTheSessionEnds)
{
    server.setHandler([good = fakeKiwi(fares), session = 0, isReady = false,
                       calls = 0](const Received &request) mutable -> Response {
        const QJsonDocument message = QJsonDocument::fromJson(request.body);
        if (message["method"] == "initialize" && message["params"]["clientInfo"]["name"] == "Wayfare") {
            isReady = false;
            return {kiwiEvent({{"protocolVersion", "2025-06-18"}}), 200,
                    "Mcp-Session-Id: s" + QByteArray::number(++session) + "\r\n"};
        }
        if (!request.headers.contains("mcp-session-id"))
            return {rpcError(-32600, "Bad Request: Missing session ID"), 400};
        if (request.headers["mcp-session-id"] != 's' + QByteArray::number(session))
            return {"", 404};
        if (message["method"] == "notifications/initialized") {
            isReady = true;
            return {"", 202};
        }
        if (++calls == 5)
            ++session;
        return isReady ? good(request) : Response{"Too early", 418};
    });
    EXPECT_EQ(fetch(9), "");
    EXPECT_EQ(record().answers.size(), 9);
    EXPECT_LE(server.count(), 9 + 2 * (2 + 2));
}

TEST_F(McpSession, TheNewerHeadersAreSentWhenAskedFor)
{
    server.setHandler([good = fakeKiwi(fares)](const Received &request) -> Response {
        const QJsonValue meta = QJsonDocument::fromJson(request.body)["params"]["_meta"];
        const bool isRight = request.headers["mcp-protocol-version"] == "2026-07-28" &&
                             meta["io.modelcontextprotocol/protocolVersion"] == "2026-07-28" &&
                             request.headers["mcp-method"] == "tools/call" &&
                             request.headers["mcp-name"] == "search-flight";
        return isRight ? good(request) : Response{rpcError(-32020, "Header mismatch"), 400};
    });
    EXPECT_EQ(fetch(9), "");
    EXPECT_LE(server.count(), 9 + 2);
}

TEST_F(McpSession, AServerThatNoHandshakeSatisfiesIsSoonLeft)
{
    alwaysGive({rpcError(-32600, "Bad Request: Missing session ID"), 400});
    EXPECT_THAT(
        fetch(30),
        HasSubstr(
            "was not asked further: it rejected the request (HTTP 400): Bad Request: Missing session ID"));
    EXPECT_LE(server.count(), 12);
}

} // namespace
} // namespace wayfare::test
