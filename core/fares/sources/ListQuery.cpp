#include "ListQuery.h"

#include "PlaceDirectory.h"

#include <algorithm>
#include <cassert>

namespace wayfare {
namespace {

/// A source's idea of a city may differ from ours, so an airport's own fare counts before its neighbours'.
std::optional<QuotedFare> cheapestTo(const PlaceList &end, const std::vector<QuotedFare> &fares)
{
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(end.places().front());
    const PlaceList city = entry ? PlaceList(entry->city->key()) : end;
    std::optional<QuotedFare> own;
    std::optional<QuotedFare> neighbours;
    for (const QuotedFare &fare : fares) {
        std::optional<QuotedFare> &cheapest = end.holds(fare.to) ? own : neighbours;
        if (city.holds(fare.to) && (!cheapest || fare.price < cheapest->price))
            cheapest = fare;
    }
    return own ? own : neighbours;
}

bool hasFare(const PlaceList &place, const Answer &answer, std::string QuotedFare::*end)
{
    return std::ranges::any_of(answer.fares, [&](const QuotedFare &fare) { return place.holds(fare.*end); });
}

} // namespace

Query ListQuery::whole() const
{
    assert(!members.empty());
    Query query = members.front();
    for (const Query &member : members) {
        query.route.from.add(member.route.from);
        query.route.to.add(member.route.to);
    }
    return query;
}

bool ListQuery::isShownRead(const Answer &answer) const
{
    const auto hasSeveral = [&](const PlaceList &list, std::string QuotedFare::*end) {
        return std::ranges::count_if(
                   list.places(), [&](const LocationKey &place) { return hasFare(place, answer, end); }) > 1;
    };
    const RouteKey sent = whole().route;
    return hasSeveral(sent.from, &QuotedFare::from) || hasSeveral(sent.to, &QuotedFare::to);
}

std::vector<Answer> ListQuery::split(const Answer &answer, bool readsLists) const
{
    const auto hasRead = [&](const PlaceList &place, std::string QuotedFare::*end) {
        return readsLists ? !answer.fares.empty() : hasFare(place, answer, end);
    };
    Answer asIfAlone = answer;
    asIfAlone.query.sharing = Sharing::None;

    std::vector<Answer> parts;
    for (const Query &member : members) {
        Answer &part =
            parts.emplace_back(Answer{member, answer.fetched, {}, answer.isCutShort, answer.hasUnreadRows});
        std::ranges::copy_if(answer.fares, std::back_inserter(part.fares), [&](const QuotedFare &fare) {
            return member.route.from.holds(fare.from) && member.route.to.holds(fare.to);
        });
        const bool hasReadOrigin = hasRead(member.route.from, &QuotedFare::from);
        if (member.sharing == Sharing::Destinations) {
            part.isCutShort = true;
            part.sharedFloor = hasReadOrigin ? cheapestTo(member.route.to, answer.fares) : std::nullopt;
        } else if (hasReadOrigin && hasRead(member.route.to, &QuotedFare::to)) {
            part.sharedFloor = *asIfAlone.floor();
        } else {
            parts.pop_back();
        }
    }
    return parts;
}

} // namespace wayfare
