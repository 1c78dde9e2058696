#include "RowTimes.h"

#include "Formatting.h"
#include "HeaderWords.h"
#include "TextScanner.h"

#include <QDate>

namespace wayfare {
namespace {

constexpr int halfYear = 180;

using MomentParser = std::function<std::optional<Moment>(std::string_view)>;

/// Lets the header have its say on the zone of a column's times.
MomentParser zonedByHeader(const ColumnProfile *column, MomentParser parse)
{
    const bool isUtc = column && column->says(words::utc);
    const bool isLocal = column && column->says("local") && !isUtc;
    return [=, parse = std::move(parse)](std::string_view text) {
        std::optional<Moment> moment = parse(text);
        if (moment && moment->time && isUtc && !moment->utcOffset)
            moment->utcOffset = Minutes(0);
        // Some services end local times with a Z.
        if (moment && isLocal && moment->utcOffset == Minutes(0))
            moment->utcOffset.reset();
        return moment;
    };
}

std::optional<Moment> readDateAlone(std::string_view text)
{
    std::optional<Moment> moment = Moment::readDate(text);
    if (moment && moment->time == Minutes(0))
        moment->time = moment->utcOffset = std::nullopt;
    return moment;
}

/// For a date without a year: the first that follows the search, give or take a time zone.
std::optional<Date> firstDateAfter(Date searched, const Moment &moment)
{

    return moment.date(DateOrder::DayFirst, searched + halfYear);
}

/// A time of the 24-hour clock stays as it is.
void applyAmOrPm(std::optional<Moment> &moment, std::string_view text)
{
    constexpr Minutes halfDay = wholeDay / 2;
    constexpr std::chrono::hours one{1};
    const std::optional<bool> isAfternoon = text.empty() ? std::nullopt : readIsAfternoon(text);
    if (isAfternoon && moment && moment->time >= one && moment->time < halfDay + one)
        moment->time = *moment->time % halfDay + (*isAfternoon ? halfDay : Minutes(0));
}

/// Scrapers often put the day of leaving before an overnight landing's time.
bool repeatsDateOvernight(const StatedTimes &stated)
{
    return stated.arrive && !stated.arrivalLacksDate && stated.arrive->hasTime() && stated.depart.hasTime() &&
           stated.arrive->date() == stated.depart.date() &&
           stated.arrive->timeOfDay() < stated.depart.timeOfDay();
}

MomentParser parserOfTimes(const ColumnProfile *column)
{
    if (column && column->isAll(ColumnProfile::Kind::Number) && column->largestNumber() < 1)
        return Moment::readPartOfDay;
    const auto partsHours = [](const std::string &value) {
        return value.find(':') != std::string::npos || value.find('.') <= 2;
    };
    return column && std::ranges::any_of(column->values(), partsHours) ? Moment::readHours : Moment::readTime;
}

} // namespace

RowTimes::Side::Side(const TableLayout &layout, FareField date, FareField time, bool hasFalseMidnights)
    : dates(zonedByHeader(layout.column(date), hasFalseMidnights ? readDateAlone : Moment::readDate))
    , timesAmongDates(parserOfTimes(layout.column(date)))
    , times(zonedByHeader(layout.column(time), parserOfTimes(layout.column(time))))
{
}

RowTimes::RowTimes(const TableLayout &layout, Conventions &conventions, FareRow &row)
    : m_conventions(conventions)
    , m_row(row)
    , m_leaving(layout, FareField::Depart, FareField::DepartTime, layout.hasFalseMidnights())
    , m_landing(layout, FareField::Arrive, FareField::ArriveTime, layout.hasFalseMidnights())
    , m_durations([&conventions, column = layout.column(FareField::Duration)](std::string_view text) {
        return readDuration(text, conventions.minutesPerUnit(*column));
    })
    , m_isOwnForm(layout.isOwnForm())
    , m_dateMayBeOfSearch(!layout.column(FareField::Depart)->saysLeavingOrJourney())
    , m_today(conventions.today())
{
}

std::string_view RowTimes::departureDate()
{
    const std::string_view date = firstSegment(m_row.cell(FareField::Depart));
    if (m_row.cell(FareField::Year).empty())
        return date;
    m_joinedDate = m_row.cell(FareField::Year);
    return m_joinedDate.append("-").append(m_row.cell(FareField::Month)).append("-").append(date);
}

std::optional<Moment> RowTimes::readMoment(Side &side, std::string_view dateText, std::string_view timeText,
                                           RowNotes::Cause cause)
{
    std::optional<Moment> moment = dateText.empty() ? Moment() : side.dates.read(dateText);
    if (!moment && cause == RowNotes::Cause::Arrive)
        moment = side.timesAmongDates(dateText);
    if (!moment)
        return m_row.note(cause, dateText);
    if (timeText.empty())
        return moment;
    const std::optional<Moment> time = side.times.read(timeText);
    if (!time || !time->time)
        return m_row.note(cause, timeText);
    if (time->hasDate() && (!moment->hasDate() || time->year != 0))
        return time;
    if (time->hasDate() && cause == RowNotes::Cause::Depart && m_dateMayBeOfSearch) {
        const std::optional<Date> searched = dateOf(*moment);
        const std::optional<Date> own = searched ? firstDateAfter(*searched, *time) : std::nullopt;
        if (own && own != searched && time->weekday.value_or(own->weekday()) == own->weekday()) {
            m_row.note(RowNotes::Cause::YearBySearch, timeText);
            Moment whole = *time;
            whole.year = static_cast<int>(own->parts().year());
            return whole;
        }
    }
    moment->time = time->time;
    moment->utcOffset = time->utcOffset;
    moment->dayShift = time->dayShift;
    return moment;
}

std::optional<Date> RowTimes::dateOf(const Moment &moment, std::optional<Date> near)
{
    return moment.date(m_conventions.orderOf(moment), near);
}

std::optional<Date> RowTimes::leavingDate(const Moment &depart, std::string_view text,
                                          std::optional<Date> earliest)
{
    using enum RowNotes::Cause;

    if (!depart.hasDate() || depart.year != 0) {
        const std::optional<Date> date = dateOf(depart);
        return date
                   ? date
                   : m_row.note(depart.date(DateOrder::YearDayMonth) && depart.startsWithYear ? DayBeforeMonth
                                                                                              : Depart,
                                text);
    }
    if (const std::optional<Date> date = earliest ? dateOf(depart, *earliest + halfYear) : std::nullopt)
        return date;
    const std::optional<Moment> seen = m_seenDates.read(m_row.cell(FareField::Seen));
    const std::optional<Date> searched = seen ? dateOf(*seen) : std::nullopt;
    const std::optional<Date> date =
        searched ? firstDateAfter(*searched, depart) : depart.dateByWeekday(m_today);
    if (!date)
        return m_row.note(NoYear, text);
    m_row.note(searched ? YearBySearch : YearByWeekday, text);
    return date;
}

std::optional<LegTimes> RowTimes::read(TimeZone *departureZone, TimeZone *arrivalZone,
                                       std::optional<Date> earliest)
{
    const std::string_view departText = departureDate();
    const std::string_view arriveText = lastSegment(m_row.cell(FareField::Arrive));
    auto [departTime, arriveTime] = m_row.cells(FareField::DepartTime, FareField::ArriveTime);
    const bool isRange =
        !departTime.empty() && m_row.cell(FareField::DepartTime) == m_row.cell(FareField::ArriveTime);
    const std::string start = isRange ? startOfRange(departTime, arriveTime) : std::string();
    if (isRange)
        departTime = start;
    std::optional<Moment> depart = readMoment(m_leaving, departText, departTime, RowNotes::Cause::Depart);
    std::optional<Moment> arrive =
        depart ? readMoment(m_landing, arriveText, arriveTime, RowNotes::Cause::Arrive) : std::nullopt;
    if (!arrive)
        return std::nullopt;
    applyAmOrPm(depart, m_row.cell(FareField::DepartAmPm));
    applyAmOrPm(arrive, m_row.cell(FareField::ArriveAmPm));
    const std::optional<Date> leaves = leavingDate(*depart, departText, earliest);
    if (!leaves)
        return std::nullopt;

    StatedTimes stated{
        .depart = depart->on(*leaves), .departureZone = departureZone, .arrivalZone = arrivalZone};
    const std::optional<int> shift = arrive->dayShift ? arrive->dayShift : readDayShift();
    if (arrive->hasDate() || arrive->time || shift) {
        const std::optional<Date> lands =
            arrive->hasDate() ? dateOf(*arrive, leaves) : *leaves + shift.value_or(0);
        if (!lands)
            return m_row.note(RowNotes::Cause::Arrive, arriveText.empty() ? arriveTime : arriveText);
        stated.arrive = arrive->on(*lands);
        // Scrapers leave a landing's "15 Jun" behind when they move a row to another date.
        const bool trustsDuration = arrive->hasDate() && arrive->year == 0 && arrive->time &&
                                    !m_row.cell(FareField::Duration).empty() &&
                                    m_durations.read(m_row.cell(FareField::Duration));
        stated.arrivalLacksDate = (!arrive->hasDate() && !shift) || trustsDuration;
        if (trustsDuration) {
            stated.arrive = arrive->on(*leaves);
            const std::optional<LegTimes> times = settle(stated);
            if (times && times->arrive.date() != *lands)
                m_row.note(RowNotes::Cause::OtherArrivalDate, arriveText);
            return times;
        }
    }
    return settle(stated);
}

/// A mere "yes" may stand for two days, and a "no" is often left on an overnight leg, so a duration is
/// trusted above either.
std::optional<int> RowTimes::readDayShift() const
{
    std::string_view text = m_row.cell(FareField::NextDay);
    if (const std::optional<bool> isLater = readYesOrNo(text))
        return *isLater && m_row.cell(FareField::Duration).empty() ? std::optional(1) : std::nullopt;
    const int sign = text.starts_with('-') ? -1 : 1;
    text.remove_prefix(text.starts_with('+') || sign < 0 ? 1 : 0);
    const std::optional<TextScanner::Number> days = TextScanner(text).takeNumber();
    return days && days->digits <= 2 && days->value > 0 ? std::optional(sign * days->value) : std::nullopt;
}

std::optional<LegTimes> RowTimes::settle(StatedTimes stated)
{
    const std::string_view text = m_row.cell(FareField::Duration);
    stated.duration = text.empty() ? std::nullopt : m_durations.read(text);
    if (!text.empty() && !stated.duration) {
        if (!stated.arrive || stated.arrivalLacksDate)
            return m_row.note(RowNotes::Cause::Duration, text);
        m_row.note(RowNotes::Cause::IgnoredDuration, text);
    }
    LegTimes times = settleTimes(stated);
    if (!times.isPossible() && !m_isOwnForm && repeatsDateOvernight(stated)) {
        stated.arrivalLacksDate = true;
        times = settleTimes(stated);
        m_row.note(RowNotes::Cause::RepeatedDate, stated.arrive->toIso());
    }
    if (!times.isPossible())
        return m_row.note(RowNotes::Cause::Impossible);
    constexpr Minutes rounding{5};
    if (stated.duration && std::chrono::abs(*stated.duration - *times.duration) > rounding)
        m_row.note(RowNotes::Cause::OtherDuration, text);
    return times;
}

} // namespace wayfare
