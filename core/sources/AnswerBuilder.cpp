#include "AnswerBuilder.h"

#include "BookingLink.h"
#include "ElapsedTime.h"
#include "Formatting.h"
#include "ListQuery.h"
#include "PlaceDirectory.h"
#include "ZoneChanges.h"

namespace wayfare {
namespace {

std::string shortText(const QString &text)
{
    constexpr qsizetype longest = 120;
    return displayText(text.left(longest).toStdString()).toStdString();
}

} // namespace

void AnswerBuilder::add(const StatedFare &fare)
{
    const std::optional<Currency> currency = Currency::fromCode(fare.currency.toStdString());
    const std::optional<LegTimes> times = readTimes(fare);
    for (const auto &[isSound, flaw] : {std::pair(!fare.from.isEmpty() && !fare.to.isEmpty(), "airports"),
                                        {fare.price.has_value(), "price"},
                                        {currency.has_value(), "currency"},
                                        {times.has_value(), "times"}}) {
        if (!isSound) {
            m_flaw = flaw;
            return;
        }
    }
    ++m_soundRows;

    const RouteKey &route = m_answer.query.route;
    const std::optional<Money> price = Money::fromMajor(*fare.price, *currency);
    const QString from = fare.from.toUpper();
    const QString to = fare.to.toUpper();
    if (!price || price->minorUnits() <= 0 || !listHolds(route.from, from.toStdString()) ||
        !listHolds(route.to, to.toStdString()) || !m_answer.query.dates.contains(times->depart.date()))
        return;
    m_answer.fares.push_back(
        {from.toStdString(), to.toStdString(), times->depart, times->arrive, *times->duration,
         *price * (fare.isPerAdult ? route.party.seats() : 1), fare.changes, shortText(fare.airline),
         shortText(fare.flight),
         bookingLink(fare.url.toStdString()).isValid() ? fare.url.toStdString() : std::string(),
         Provenance{std::string(namesOf(route.source).key),
                    std::min(fare.seen.value_or(m_answer.fetched), m_answer.fetched), fare.bags}});
    m_answer.fares.back().segments = readSegments(fare, m_answer.fares.back());
}

std::optional<LegTimes> AnswerBuilder::readTimes(const StatedJourney &journey, const Segment *before)
{
    const auto zoneNameAt = [](const QString &code) {
        const Airport *airport = PlaceDirectory::bundled().airport(code.toUpper());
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
