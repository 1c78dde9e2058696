#include "ListQuery.h"

#include "AirportCode.h"

#include <QStringList>

#include <algorithm>
#include <cassert>
#include <set>

namespace wayfare {

namespace {

/// The code itself if it is not that of a known airport.
std::string cityCodeOf(const std::string &code)
{
    const Airport *airport = airportWithCode(QString::fromStdString(code));
    return airport ? airport->city->code.toStdString() : code;
}

/// A source's idea of a city may differ from ours, so an airport's own fare counts before its neighbours'.
std::optional<QuotedFare> cheapestTo(const std::string &code, const std::vector<QuotedFare> &fares)
{
    std::optional<QuotedFare> own;
    std::optional<QuotedFare> neighbours;
    for (const QuotedFare &fare : fares) {
        const bool isOwn = listHolds(code, fare.to);
        std::optional<QuotedFare> &cheapest = isOwn ? own : neighbours;
        if ((isOwn || cityCodeOf(code) == cityCodeOf(fare.to)) && (!cheapest || fare.price < cheapest->price))
            cheapest = fare;
    }
    return own ? own : neighbours;
}

/// BKK is an airport and also the city of DMK. Where DMK is listed too, its fares are not BKK's.
bool isAt(const std::string &code, const std::string &list, const std::string &airport)
{
    return code == airport ||
           (listHolds(code, airport) && (',' + list + ',').find(',' + airport + ',') == std::string::npos);
}

/// Those of a list that have a fare at one end.
std::set<std::string> answeredCodes(const std::string &list, const Answer &answer,
                                    std::string QuotedFare::*end)
{
    std::set<std::string> answered;
    for (const QString &listed : QString::fromStdString(list).split(u',')) {
        const std::string code = listed.toStdString();
        if (std::ranges::any_of(answer.fares,
                                [&](const QuotedFare &fare) { return isAt(code, list, fare.*end); }))
            answered.insert(code);
    }
    return answered;
}

} // namespace

bool listHolds(const std::string &codes, const std::string &airport)
{
    if (codes.starts_with(RouteKey::areaMark))
        return true;
    const QStringList list = QString::fromStdString(codes).split(u',');
    if (list.contains(QString::fromStdString(airport)))
        return true;
    return list.contains(QString::fromStdString(cityCodeOf(airport)));
}

Query ListQuery::whole() const
{
    assert(!members.empty());
    const auto listOf = [&](std::string RouteKey::*end) {
        QStringList codes;
        for (const Query &member : members)
            codes.append(QString::fromStdString(member.route.*end));
        codes.removeDuplicates();
        return codes.join(u',').toStdString();
    };
    Query query = members.front();
    query.route.from = listOf(&RouteKey::from);
    query.route.to = listOf(&RouteKey::to);
    return query;
}

bool ListQuery::isShownRead(const Answer &answer) const
{
    const RouteKey sent = whole().route;
    return answeredCodes(sent.from, answer, &QuotedFare::from).size() > 1 ||
           answeredCodes(sent.to, answer, &QuotedFare::to).size() > 1;
}

std::vector<Answer> ListQuery::split(const Answer &answer, bool readsLists) const
{
    const Query sent = whole();
    const std::set<std::string> origins = answeredCodes(sent.route.from, answer, &QuotedFare::from);
    const std::set<std::string> destinations = answeredCodes(sent.route.to, answer, &QuotedFare::to);
    const auto hasRead = [&](const std::set<std::string> &answered, const std::string &code) {
        return readsLists ? !answered.empty() : answered.contains(code);
    };
    Answer asIfAlone = answer;
    asIfAlone.query.sharing = Sharing::None;

    std::vector<Answer> parts;
    for (const Query &member : members) {
        Answer &part =
            parts.emplace_back(Answer{member, answer.fetched, {}, answer.isCutShort, answer.hasUnreadRows});
        std::ranges::copy_if(answer.fares, std::back_inserter(part.fares), [&](const QuotedFare &fare) {
            return isAt(member.route.from, sent.route.from, fare.from) &&
                   isAt(member.route.to, sent.route.to, fare.to);
        });
        const bool hasReadOrigin = hasRead(origins, member.route.from);
        if (member.sharing == Sharing::Destinations) {
            part.isCutShort = true;
            part.sharedFloor = hasReadOrigin ? cheapestTo(member.route.to, answer.fares) : std::nullopt;
        } else if (hasReadOrigin && hasRead(destinations, member.route.to)) {
            part.sharedFloor = *asIfAlone.floor();
        } else {
            parts.pop_back();
        }
    }
    return parts;
}

} // namespace wayfare
