#include "AnswerBuilder.h"

#include "AirportCode.h"
#include "BookingLink.h"
#include "ElapsedTime.h"
#include "Formatting.h"
#include "ListQuery.h"
#include "ZoneChanges.h"

namespace wayfare {
namespace {

std::string shortText(const QString &text)
{
    constexpr qsizetype longest = 120;
    return displayText(text.left(longest).toStdString()).toStdString();
}

} // namespace

std::optional<QuotedFare> AnswerBuilder::readJourney(const StatedFare &stated)
{
    const std::optional<LegTimes> times = readTimes(stated);
    if (const bool hasEnds = !stated.from.isEmpty() && !stated.to.isEmpty(); !hasEnds || !times) {
        m_flaw = hasEnds ? "times" : "airports";
        return std::nullopt;
    }
    QuotedFare fare{.from = stated.from.toUpper().toStdString(),
                    .to = stated.to.toUpper().toStdString(),
                    .depart = times->depart,
                    .arrive = times->arrive,
                    .duration = *times->duration,
                    .changes = stated.changes,
                    .airline = shortText(stated.airline),
                    .flight = shortText(stated.flight)};
    fare.segments = readSegments(stated, fare);
    return fare;
}

void AnswerBuilder::add(const StatedFare &stated)
{
    const std::optional<Currency> currency = Currency::fromCode(stated.currency.toStdString());
    std::optional<QuotedFare> fare = readJourney(stated);
    std::optional<QuotedFare> back = stated.back.empty() ? std::nullopt : readJourney(stated.back.front());
    if (fare && (!stated.price || !currency))
        m_flaw = stated.price ? "currency" : "price";
    if (!fare || !stated.price || !currency || (!back && !stated.back.empty()))
        return;
    ++m_soundRows;

    const RouteKey &route = m_answer.query.route;
    const std::optional<Money> price = Money::fromMajor(*stated.price, *currency);
    const bool isAskedKind = back ? route.isReturn && listHolds(route.to, back->from) &&
                                        listHolds(route.from, back->to) &&
                                        back->depart.date() >= fare->arrive.date()
                                  : !route.isReturn;
    if (!price || price->minorUnits() <= 0 || !isAskedKind || !listHolds(route.from, fare->from) ||
        !listHolds(route.to, fare->to) || !m_answer.query.dates.contains(fare->depart.date()))
        return;
    fare->price = *price * (stated.isPerAdult ? route.party.seats() : 1);
    fare->url = bookingLink(stated.url.toStdString()).isValid() ? stated.url.toStdString() : std::string();
    fare->provenance = {{std::string(namesOf(route.source).key),
                         std::min(stated.seen.value_or(m_answer.fetched), m_answer.fetched)},
                        stated.bags};
    if (back) {
        back->price = fare->price;
        back->provenance = fare->provenance;
        fare->back.push_back(std::move(*back));
    }
    m_answer.fares.push_back(std::move(*fare));
}

std::optional<LegTimes> AnswerBuilder::readTimes(const StatedJourney &journey, const Segment *before)
{
    const auto zoneNameAt = [](const QString &code) {
        const Airport *airport = airportWithCode(code);
        return airport ? airport->zone : QByteArray();
    };
    // The zone is null where the text's own offset holds.
    const auto read = [&](const QString &text,
                          const QByteArray &zoneName) -> std::pair<std::optional<Timestamp>, TimeZone *> {
        TimeZone *zone = zoneName.isEmpty() ? nullptr : m_zones.find(zoneName);
        const std::optional<Timestamp> time = Timestamp::parse(text.toStdString());
        if (!time || !time->hasTime())
            return {std::nullopt, zone};
        if (!zone || text.endsWith(u'Z'))
            return {time, zone};
        if (time->hasOffset() && hasChangedLately(zoneName))
            return {time, nullptr};
        return {Timestamp(time->clock()), zone};
    };
    const QByteArray startZone = zoneNameAt(journey.from);
    const QByteArray endZone = zoneNameAt(journey.to);
    const auto [depart, departureZone] = read(journey.depart, startZone);
    const auto [arrive, arrivalZone] = read(journey.arrive, endZone);
    if (!depart)
        return std::nullopt;

    LegTimes times = settleTimes({*depart, arrive, false, journey.duration, departureZone, arrivalZone});
    if (arrive && journey.duration > Minutes(0)) {
        // A zone that had to be corrected on landing is as wrong on leaving.
        const bool wasCorrected = before && before->arrive && before->arrive->hasOffset() && departureZone &&
                                  zoneNameAt(QString::fromStdString(before->to)) == startZone &&
                                  departureZone->at(before->arrive->instant()) != *before->arrive;
        const bool doubtsStart = wasCorrected || (hasChangedLately(startZone) && !hasChangedLately(endZone));
        times = withElapsedTime(times, *journey.duration, doubtsStart ? LegEnd::Departure : LegEnd::Arrival);
    }
    return times.duration && times.isPossible() ? std::optional(times) : std::nullopt;
}

std::vector<Segment> AnswerBuilder::readSegments(const StatedFare &stated, const QuotedFare &fare)
{
    if (stated.segments.size() < 2 && fare.changes == 0)
        return {{fare.from, fare.to, fare.depart, fare.arrive, fare.airline, fare.flight}};

    std::vector<Segment> segments;
    for (const StatedJourney &journey : stated.segments) {
        if (journey.from.isEmpty() || journey.to.isEmpty())
            return {};
        Segment segment{.from = shortText(journey.from.toUpper()),
                        .to = shortText(journey.to.toUpper()),
                        .airline = shortText(journey.airline),
                        .flight = shortText(journey.flight)};
        if (const std::optional<LegTimes> times =
                readTimes(journey, segments.empty() ? nullptr : &segments.back())) {
            segment.depart = times->depart;
            segment.arrive = times->arrive;
        }
        segments.push_back(std::move(segment));
    }
    if (segments.empty() || segments.front().from != fare.from || segments.back().to != fare.to)
        return {};
    segments.front().depart = fare.depart;
    segments.back().arrive = fare.arrive;
    return segments;
}

Answer AnswerBuilder::finish(bool isCutShort)
{
    if (m_flaw && m_soundRows == 0)
        Reply::failOnForm(m_flaw);
    m_answer.isCutShort = isCutShort;
    m_answer.hasUnreadRows = m_flaw != nullptr;
    return m_answer;
}

} // namespace wayfare
