#include "Draft.h"
#include "PriceText.h"

namespace wayfare {
namespace {

/// The different days of some columns, and what they say of the order of their numbers.
class DayEvidence
{
public:
    void add(const Column &column)
    {
        MomentReader reader;
        for (const Cell &cell : column.values()) {
            const Moment moment = reader.read(cell, false).value_or(Moment());
            if (moment.day)
                m_days.try_emplace(moment.day->readings, *moment.day, cell);
        }
    }

    /// The first that one order reads, and another does not, with the number of them.
    std::pair<QString, int> proofsOf(DateOrder order, DateOrder other) const
    {
        return find([&](const WrittenDay &day) { return in(day, order) && !in(day, other); });
    }
    std::pair<QString, int> differences(DateOrder order, DateOrder other) const
    {
        return find([&](const WrittenDay &day) {
            return in(day, order) && in(day, other) && in(day, order) != in(day, other);
        });
    }
    template <class Test>
    std::pair<QString, int> find(const Test &test) const
    {
        std::pair<QString, int> found;
        for (const auto &[readings, entry] : m_days) {
            if (test(entry.first) && found.second++ == 0)
                found.first = excerpt(entry.second.string());
        }
        return found;
    }
    /// In the order of their first reading.
    std::vector<Date> dates(DateOrder order) const
    {
        std::vector<Date> all;
        for (const auto &[readings, entry] : m_days) {
            if (const std::optional<Date> date = in(entry.first, order))
                all.push_back(*date);
        }
        return all;
    }
    int span(DateOrder order) const
    {
        const std::vector<Date> all = dates(order);
        return all.empty() ? INT_MAX : std::ranges::max(all) - std::ranges::min(all);
    }

private:
    static std::optional<Date> in(const WrittenDay &day, DateOrder order)
    {
        return day.readings.at(static_cast<std::size_t>(order));
    }

    std::map<decltype(WrittenDay::readings), std::pair<WrittenDay, Cell>> m_days;
};

class DateNotations
{
    Q_DECLARE_TR_FUNCTIONS(DateNotations)

public:
    explicit DateNotations(Draft &draft)
        : m_draft(draft)
    {
    }

    void settle(Date today)
    {
        using enum FareField;
        DayEvidence flights;
        for (const FareField field : {Depart, Arrive, ReturnDepart, ReturnArrive}) {
            if (m_draft.mapping.has(field))
                flights.add(m_draft.columnOf(field).cells);
        }
        DayEvidence searches;
        if (m_draft.mapping.has(Seen))
            searches.add(m_draft.columnOf(Seen).cells);
        const std::optional<DateOrder> order =
            m_draft.settings.dateOrder ? m_draft.settings.dateOrder : orderOfFlights(flights, searches);
        for (const FareField field : {Depart, Arrive, ReturnDepart, ReturnArrive, Seen, DepartTime,
                                      ArriveTime, ReturnDepartTime, ReturnArriveTime, SeenTime}) {
            if (m_draft.mapping.has(field))
                m_draft.mapping.moments[field] =
                    notationOf(field, field == Seen ? orderOfSearches(searches, order)
                                                    : order.value_or(DateOrder::DayFirst));
        }
        if (m_draft.holds(Depart, Look::DateWithoutYear) && !m_draft.mapping.has(Year) &&
            !m_draft.mapping.has(Seen)) {
            if (flights.find([](const WrittenDay &day) { return day.weekday; }).second > 0)
                m_draft.mapping.datedAsOf = today;
            else
                m_draft.ask(
                    Year,
                    {tr("In which year is \"%1\"?").arg(excerpt(m_draft.columnOf(Depart).sample.front())),
                     {},
                     Year});
        }
    }

private:
    /// A rare slip of the pen is skipped with its row.
    static std::optional<DateOrder> provenOrder(const DayEvidence &days)
    {
        using enum DateOrder;
        constexpr int overwhelming = 20;
        const int dayFirst = days.proofsOf(DayFirst, MonthFirst).second;
        const int monthFirst = days.proofsOf(MonthFirst, DayFirst).second;
        if (dayFirst > overwhelming * monthFirst)
            return DayFirst;
        return monthFirst > overwhelming * dayFirst ? std::optional(MonthFirst) : std::nullopt;
    }

    /// Empty if it makes no difference.
    std::optional<DateOrder> orderOfFlights(const DayEvidence &days, const DayEvidence &searches)
    {
        using enum DateOrder;
        const std::optional<DateOrder> proven = provenOrder(days);
        const auto isOnlyYearDayMonth = [](const WrittenDay &day) {
            return !day.readings.front() && day.readings.back();
        };
        const auto isOnlyYearMonthDay = [](const WrittenDay &day) {
            return !day.readings.back() && std::ranges::count(day.readings, day.readings.front()) == 3;
        };
        if (const auto [example, count] = days.find(isOnlyYearDayMonth);
            count > 0 && days.find(isOnlyYearMonthDay).second == 0)
            return askBetween(example, YearDayMonth, YearFirst);
        // Fares span days, not years.
        if (const auto [example, count] = days.differences(YearFirst, DayFirst);
            count > 0 && days.span(YearFirst) < std::min(days.span(DayFirst), days.span(MonthFirst)) &&
            days.proofsOf(DayFirst, YearFirst).second == 0)
            return askBetween(example, YearFirst, DayFirst);
        const auto [example, count] = days.differences(DayFirst, MonthFirst);
        if (proven)
            return proven;
        if (const auto [odd, oddCount] = days.proofsOf(MonthFirst, DayFirst); oddCount > 0)
            return askBetween(count > 0 ? example : odd, DayFirst, MonthFirst);
        if (count == 0)
            return std::nullopt;
        if (days.find([](const WrittenDay &day) { return day.isDotted; }).second >= count)
            return DayFirst;
        return provenOrder(searches) ? provenOrder(searches) : askBetween(example, DayFirst, MonthFirst);
    }

    /// Their column may have its own.
    DateOrder orderOfSearches(const DayEvidence &days, std::optional<DateOrder> ofFlights)
    {
        using enum DateOrder;
        if (const std::optional<DateOrder> proven = provenOrder(days))
            return *proven;
        const auto [example, count] = days.differences(DayFirst, MonthFirst);
        if (count == 0)
            return DayFirst;
        if (ofFlights)
            return *ofFlights;
        // All that counts is which search was the later.
        if (std::ranges::is_sorted(days.dates(MonthFirst)) ||
            days.find([](const WrittenDay &day) { return day.isDotted; }).second > 0)
            return days.span(MonthFirst) < days.span(DayFirst) ? MonthFirst : DayFirst;
        return askBetween(example, DayFirst, MonthFirst);
    }

    DateOrder askBetween(const QString &example, DateOrder one, DateOrder other)
    {
        const std::array titles{tr("Day, month, year"), tr("Month, day, year"), tr("Year, month, day"),
                                tr("Year, day, month")};
        const auto answer = [&](DateOrder order) {
            return TableQuestion::Answer{titles.at(static_cast<std::size_t>(order)), {.dateOrder = order}};
        };
        m_draft.questions.push_back(
            {tr("In which order is the date \"%1\" written?").arg(example), {answer(one), answer(other)}});
        return one;
    }

    MomentNotation notationOf(FareField field, DateOrder order) const
    {
        using enum FareField;
        using Zoning = MomentNotation::Zoning;
        const TableColumn &column = m_draft.columnOf(field);
        const bool mayBeTime = field == Arrive || field == ReturnArrive;
        const bool isOfDates = field == Depart || field == ReturnDepart || field == Seen ||
                               (mayBeTime && (column.looks(Look::Date) || column.looks(Look::CodedDate)));
        const auto isBelowOne = [](const QString &text) { return PriceText(text).amount().value_or(1) < 1; };
        const auto partsHours = [](const QString &text) {
            return text.left(3).contains(u':') || text.left(3).contains(u'.') || text.left(3).contains(u',');
        };
        MomentNotation notation{order, NumberForm::Date};
        if (!isOfDates && !column.looks(Look::CodedDate)) {
            const NumberForm clock =
                std::ranges::any_of(column.sample, partsHours) ? NumberForm::Hours : NumberForm::Digits;
            notation.numbers = std::ranges::all_of(column.sample, isBelowOne) ? NumberForm::PartOfDay : clock;
        }
        if (column.header.says(Tag::Utc | Tag::Local))
            notation.zone = column.header.says(Tag::Utc) ? Zoning::Utc : Zoning::Local;
        const bool isWayBack = field >= ReturnFrom;
        notation.hasFalseMidnights = isOfDates && field != Seen && !m_draft.mapping.isOwnForm &&
                                     !m_draft.hasTimeIn(isWayBack ? ReturnDepart : Depart) &&
                                     !m_draft.hasTimeIn(isWayBack ? ReturnArrive : Arrive);
        return notation;
    }

    Draft &m_draft;
};

double minutesPerUnitOf(const TableColumn &column)
{
    for (const auto &[unit, minutes] :
         {std::pair(Tag::InMinutes, 1.0), {Tag::InSeconds, 1.0 / 60}, {Tag::InHours, 60.0}}) {
        if (column.header.says(unit))
            return minutes;
    }
    std::vector<double> numbers;
    for (const QString &text : column.sample) {
        if (const std::optional<double> number = readNumber(text, DecimalMark::Point))
            numbers.push_back(*number);
    }
    std::ranges::sort(numbers);
    // No flight takes under 25 minutes, and few take over 48 hours.
    const double usual = numbers.empty() ? 1 : numbers[(numbers.size() - 1) / 2];
    if (usual < 25)
        return 60;
    return usual < 48 * 60 ? 1 : 1.0 / 60;
}

} // namespace

void settleTimeNotations(Draft &draft, Date today)
{
    using enum FareField;
    DateNotations(draft).settle(today);
    for (const FareField field : {Duration, ReturnDuration}) {
        if (draft.mapping.has(field))
            draft.mapping.minutesPerUnit[field] = minutesPerUnitOf(draft.columnOf(field));
    }
}

} // namespace wayfare
