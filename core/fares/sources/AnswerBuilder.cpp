#include "AnswerBuilder.h"

#include "AirportCode.h"
#include "BookingLink.h"
#include "ElapsedTime.h"
#include "FareSource.h"
#include "Formatting.h"
#include "ZoneChanges.h"

namespace wayfare {
namespace {

std::string shortText(const QString &text)
{
    constexpr qsizetype longest = 120;
    return displayText(text.left(longest).toStdString()).toStdString();
}

} // namespace

void StatedFare::nameFlights()
{
    QStringList airlines;
    QStringList flights;
    for (const StatedJourney &segment : segments) {
        airlines.append(segment.airline);
        flights.append(segment.flight);
    }
    airlines.removeDuplicates();
    airline = joined(airlines, QStringLiteral(", "));
    flight = joined(flights, QStringLiteral(", "));
}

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
                    .flight = shortText(stated.flight),
                    .isSelfTransfer = stated.isSelfTransfer};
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

    const Query &query = m_answer.query;
    const std::optional<Money> price = Money::fromMajor(*stated.price, *currency);
    fare->price = price.value_or(Money()) * (stated.isPerAdult ? query.route.party.seats() : 1);
    fare->url = bookingLink(stated.url.toStdString()).isValid() ? stated.url.toStdString() : std::string();
    fare->provenance = {{std::string(namesOf(query.route.source).key),
                         std::min(stated.seen.value_or(m_answer.fetched), m_answer.fetched),
                         shortText(stated.offer), stated.isEstimate},
                        stated.bags};
    const bool isAskedKind =
        back ? query.route.isReturn && back->depart.date() >= fare->arrive.date() : !query.route.isReturn;
    if (back) {
        back->price = fare->price;
        back->provenance = {{fare->provenance.source, fare->provenance.seen}, stated.bags};
        fare->back.push_back(std::move(*back));
    }
    std::optional<QuotedFare> &floor = m_answer.sharedFloor;
    if (fare->price.minorUnits() <= 0 || !isAskedKind || !query.dates.contains(fare->depart.date()) ||
        !fitsRoute(*fare, &PlaceList::mayMean))
        ++m_strayRows;
    else if (fitsRoute(*fare, &PlaceList::holds))
        m_answer.fares.push_back(std::move(*fare));
    else if (!floor || fare->isWorseThan(*floor, query.preference))
        floor = std::move(fare);
}

bool AnswerBuilder::fitsRoute(const QuotedFare &fare,
                              bool (PlaceList::*test)(const std::string &) const) const
{
    const RouteKey &route = m_answer.query.route;
    return (route.from.*test)(fare.from) && (route.to.*test)(fare.to) &&
           std::ranges::all_of(fare.back, [&](const QuotedFare &back) {
               return (route.to.*test)(back.from) && (route.from.*test)(back.to);
           });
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
    // A calendar may answer with the nearest dates that it has.
    if (m_strayRows > 0 && m_strayRows == m_soundRows &&
        !FareSource::of(m_answer.query.route.source).traits().isCalendar)
        throw ReplyError(
            Reply::tr("none of its fares has a price for the places and dates that were asked for"));
    m_answer.isCutShort = isCutShort;
    m_answer.hasUnreadRows = m_flaw != nullptr;
    return m_answer;
}

} // namespace wayfare
