#include "RowTimes.h"

#include "CellValues.h"

namespace wayfare {
namespace {

constexpr int halfYear = 180;

/// Scrapers often put the day of leaving before an overnight landing's time.
bool repeatsDateOvernight(const StatedTimes &stated)
{
    return stated.arrive && !stated.arrivalLacksDate && stated.arrive->hasTime() && stated.depart.hasTime() &&
           stated.arrive->date() == stated.depart.date() &&
           stated.arrive->timeOfDay() < stated.depart.timeOfDay();
}

/// Empty for 0 and for "no", which is often left on an overnight leg.
std::optional<int> readDayShift(const QString &text)
{
    const int days = readYesOrNo(text).value_or(false) ? 1 : static_cast<int>(readCount(text).value_or(0));
    return days == 0 ? std::nullopt : std::optional(text.startsWith(u'-') ? -days : days);
}

std::optional<Date> dateByWeekday(const CellMoment &depart, Date today)
{
    // No two of these years share the weekday of a date.
    const int thisYear = static_cast<int>(today.parts().year());
    for (int year = thisYear - 3; year <= thisYear + 1; ++year) {
        const std::optional<Date> date = depart.date(Date::fromParts(year, 7, 2));
        if (date && date->weekday() == depart.moment.day->weekday)
            return date;
    }
    return std::nullopt;
}

} // namespace

FieldValues<CellMoment> momentsIn(const FareRow &row, FareField field, bool takesLast)
{
    using Zoning = MomentNotation::Zoning;
    const MomentNotation notation = row.mapping.has(field) ? row.mapping.moments.at(field) : MomentNotation();
    return {row, field, [=, reader = MomentReader(notation.numbers)](const Cell &cell) mutable {
                const std::optional<Moment> read = reader.read(cell, takesLast);
                Moment moment = read.value_or(Moment());
                if (notation.hasFalseMidnights && moment.time == Minutes(0))
                    moment.time = moment.utcOffset = std::nullopt;
                if (notation.zone == Zoning::Utc && moment.time && !moment.utcOffset)
                    moment.utcOffset = Minutes(0);
                // Some services end local times with a Z.
                if (notation.zone == Zoning::Local && moment.utcOffset == Minutes(0))
                    moment.utcOffset.reset();
                return CellMoment{moment, notation.order, read.has_value()};
            }};
}

RowTimes::RowTimes(FareRow &row, Half half)
    : m_row(row)
    , m_badDeparture(half == Half::Out ? RowNotes::Cause::Depart : RowNotes::Cause::WayBackDate)
    , m_leaving{momentsIn(row, fieldOf(half, FareField::Depart)),
                momentsIn(row, fieldOf(half, FareField::DepartTime)),
                {row, fieldOf(half, FareField::DepartAmPm), readIsAfternoon}}
    , m_landing{momentsIn(row, fieldOf(half, FareField::Arrive), true),
                momentsIn(row, fieldOf(half, FareField::ArriveTime), true),
                {row, fieldOf(half, FareField::ArriveAmPm), readIsAfternoon}}
    , m_duration(row, fieldOf(half, FareField::Duration),
                 [this](const Cell &cell) {
                     return readDuration(cell.string(), m_row.mapping.minutesPerUnit.at(m_duration.field));
                 })
    , m_dayShift(row, fieldOf(half, FareField::NextDay), readDayShift)
    , m_seen(momentsIn(row, FareField::Seen))
    , m_year(row, FareField::Year, readCount)
    , m_nights(row, FareField::Nights, readCount)
{
}

std::optional<CellMoment> RowTimes::readSide(Side &side, RowNotes::Cause fault)
{
    CellMoment whole = *side.date;
    if (!whole.isUnderstood)
        return m_row.note(fault, side.date.field);
    if (m_row.has(side.time.field)) {
        const Moment &time = side.time->moment;
        if (!time.time)
            return m_row.note(fault, side.time.field);
        whole.order = whole.moment.day ? whole.order : side.time->order;
        whole.moment = {whole.moment.day ? whole.moment.day : time.day, time.time, time.utcOffset,
                        time.dayShift};
    }
    // A time of the 24-hour clock stays as it is.
    constexpr Minutes halfDay = wholeDay / 2;
    constexpr std::chrono::hours one{1};
    if (std::optional<Minutes> &time = whole.moment.time;
        *side.isAfternoon && time >= one && time < halfDay + one)
        time = *time % halfDay + (**side.isAfternoon ? halfDay : Minutes(0));
    return whole;
}

std::optional<Date> RowTimes::leavingDate(const CellMoment &depart, std::optional<Date> earliest)
{
    using enum RowNotes::Cause;
    const std::optional<WrittenDay> &day = depart.moment.day;
    if (!day && earliest && *m_nights)
        return *earliest + static_cast<int>(**m_nights);
    if (!day || !depart.date(Date() + halfYear + 2 * 365))
        return m_row.note(m_badDeparture, m_leaving.date.field);
    if (day->hasYear)
        return depart.date();
    std::optional<Date> date;
    if (earliest) {
        date = depart.date(*earliest + halfYear);
    } else if (*m_year) {
        const int year = static_cast<int>(**m_year);
        date = depart.date(Date::fromParts(year < 100 ? 2000 + year : year, 7, 2));
    } else if (const std::optional<Date> searched = m_seen->date()) {
        // The first such date after the search, give or take a time zone.
        date = depart.date(*searched + halfYear);
        if (date && day->weekday.value_or(date->weekday()) != date->weekday())
            date.reset();
    } else if (m_row.mapping.datedAsOf) {
        date = dateByWeekday(depart, *m_row.mapping.datedAsOf);
        if (date)
            m_row.note(YearByWeekday, m_leaving.date.field);
    }
    return date ? date : m_row.note(NoYear, m_leaving.date.field);
}

std::optional<LegTimes> RowTimes::read(TimeZone *departureZone, TimeZone *arrivalZone,
                                       std::optional<Date> earliest)
{
    const std::optional<CellMoment> depart = readSide(m_leaving, m_badDeparture);
    const std::optional<CellMoment> landing =
        depart ? readSide(m_landing, RowNotes::Cause::Arrive) : std::nullopt;
    const std::optional<Date> leaves = landing ? leavingDate(*depart, earliest) : std::nullopt;
    if (!leaves)
        return std::nullopt;
    StatedTimes stated{.depart = depart->moment.on(*leaves),
                       .duration = *m_duration,
                       .departureZone = departureZone,
                       .arrivalZone = arrivalZone};
    const Moment &arrive = landing->moment;
    // A mere "yes" may stand for two days, so a duration is trusted above it.
    const std::optional<int> shift = arrive.dayShift || stated.duration ? arrive.dayShift : *m_dayShift;
    if (!arrive.day && !arrive.time && !shift)
        return settle(stated);
    const std::optional<Date> lands = arrive.day ? landing->date(leaves) : *leaves + shift.value_or(0);
    if (!lands)
        return m_row.note(RowNotes::Cause::Arrive, m_landing.date.field);
    // Scrapers leave a landing's "15 Jun" behind when they move a row to another date.
    const bool trustsDuration = arrive.day && !arrive.day->hasYear && arrive.time && stated.duration;
    stated.arrive = arrive.on(trustsDuration ? *leaves : *lands);
    stated.arrivalLacksDate = (!arrive.day && !shift) || trustsDuration;
    const std::optional<LegTimes> times = settle(stated);
    if (trustsDuration && times && times->arrive.date() != *lands)
        m_row.note(RowNotes::Cause::OtherArrivalDate, m_landing.date.field);
    return times;
}

std::optional<LegTimes> RowTimes::settle(StatedTimes stated)
{
    if (!stated.duration && m_row.has(m_duration.field)) {
        if (!stated.arrive || stated.arrivalLacksDate)
            return m_row.note(RowNotes::Cause::Duration, m_duration.field);
        m_row.note(RowNotes::Cause::IgnoredDuration, m_duration.field);
    }
    LegTimes times = settleTimes(stated);
    if (!times.isPossible() && !m_row.mapping.isOwnForm && repeatsDateOvernight(stated)) {
        stated.arrivalLacksDate = true;
        times = settleTimes(stated);
        m_row.note(RowNotes::Cause::RepeatedDate, stated.arrive->toIso());
    }
    if (!times.isPossible())
        return m_row.note(RowNotes::Cause::Impossible);
    constexpr Minutes rounding{5};
    if (stated.duration && std::chrono::abs(*stated.duration - *times.duration) > rounding)
        m_row.note(RowNotes::Cause::OtherDuration, m_duration.field);
    return times;
}

} // namespace wayfare
