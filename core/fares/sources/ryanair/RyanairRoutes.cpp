#include "RyanairRoutes.h"

#include "RyanairReply.h"

#include <algorithm>
#include <memory>

namespace wayfare {

namespace {

HttpRequest locateRequest(const RouteInquiry &inquiry, const QString &path)
{
    return {.url = addressUnder(inquiry.address, "/views/locate/" + path), .pause = ryanairInterval};
}

void askByAirport(const RouteInquiry &inquiry, const QString &earlierCause)
{
    const auto found = std::make_shared<RouteMap>();
    const auto conclude = [inquiry, found, earlierCause] {
        // HTTP 404 means that an airport is not served, unless all give it: then the address has changed.
        if (std::ranges::all_of(*found, [](const auto &entry) { return entry.second.empty(); })) {
            inquiry.onFailure(earlierCause);
            return;
        }
        RouteMap routes = *found;
        routes.insert(inquiry.held.begin(), inquiry.held.end());
        inquiry.onRoutes(routes);
    };
    for (const std::string &airport : inquiry.airports) {
        inquiry.send(
            locateRequest(inquiry, "searchWidget/routes/en/airport/" + QString::fromStdString(airport)),
            [airport, found, conclude, fail = inquiry.onFailure,
             count = inquiry.airports.size()](const HttpOutcome &outcome) {
                try {
                    (*found)[airport] = outcome.status == 404 ? std::set<std::string>()
                                                              : readRyanairDestinations(outcome.answer());
                    if (found->size() == count)
                        conclude();
                } catch (const ReplyError &error) {
                    fail(error.message());
                }
            });
    }
}

} // namespace

void askRyanairRoutes(const RouteInquiry &inquiry)
{
    inquiry.send(locateRequest(inquiry, "3/airports/en/active"), [inquiry](const HttpOutcome &outcome) {
        try {
            RouteMap routes = readRyanairNetwork(outcome.answer());
            for (const Airport &airport : PlaceDirectory::bundled().airports())
                routes.try_emplace(airport.code.toStdString());
            inquiry.onRoutes(routes);
        } catch (const ReplyError &error) {
            if (outcome.status == 0 || outcome.status == 429 || outcome.status >= 500)
                inquiry.onFailure(error.message());
            else
                askByAirport(inquiry, error.message());
        }
    });
}

} // namespace wayfare
