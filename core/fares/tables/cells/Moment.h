#pragma once

#include "Column.h"
#include "TableSettings.h"
#include "Timestamp.h"

#include <QHash>

namespace wayfare {

/// A day as people and programs write it, with what it means in each order of its numbers.
struct WrittenDay
{
    /// Empty unless it is a day in some order.
    static std::optional<WrittenDay> read(const QString &text);
    static WrittenDay of(Date date) { return {{date, date, date, date}}; }

    /// Empty if no such day exists. One without a year is the one nearest to `near`.
    std::optional<Date> date(DateOrder order, std::optional<Date> near = std::nullopt) const;

    /// By DateOrder. Without a year, they lie in a leap year.
    std::array<std::optional<Date>, dateOrderNames.size()> readings;
    bool hasYear = true;
    /// Written as 1.6.2027, which no country does with the month first.
    bool isDotted = false;
    /// Only if it is named in English, as other languages share their abbreviations.
    std::optional<std::chrono::weekday> weekday = {};
};

/// A date, a time of day or both.
struct Moment
{
    /// Empty unless the whole text is understood.
    static std::optional<Moment> read(const QString &text);

    std::optional<Date> date(DateOrder order, std::optional<Date> near = std::nullopt) const
    {
        return day ? day->date(order, near) : std::nullopt;
    }
    /// With the time, if there is one.
    Timestamp on(Date date) const;

    std::optional<WrittenDay> day = {};
    std::optional<Minutes> time = {};
    std::optional<Minutes> utcOffset = {};
    /// A mark such as `+1`.
    std::optional<int> dayShift = {};
    /// Its seconds, which are dropped, are not 00.
    bool hasSeconds = false;
};

/// What a bare number stands for in a column of moments.
enum class NumberForm {
    None,
    /// 20270601, 20270601_062000, a spreadsheet's day number, or Unix seconds or milliseconds.
    Date,
    /// 620 for 06:20.
    Digits,
    /// 6.2 for 06:20, since a spreadsheet drops the zero.
    Hours,
    /// A spreadsheet's 0.25 for 06:00.
    PartOfDay,
};

/// Reads the moments of one column, and each of its days only once.
class MomentReader
{
public:
    explicit MomentReader(NumberForm form = NumberForm::None)
        : m_form(form)
    {
    }

    std::optional<Moment> read(const QString &text);
    /// Of a cell with one for each flight of a journey, the first or the last.
    std::optional<Moment> read(const Cell &cell, bool takesLast);

private:
    std::optional<Moment> readWritten(QString text);

    NumberForm m_form;
    QHash<QString, std::optional<WrittenDay>> m_days;
};

/// From one date to another, in the order of day and month that gives fewest. Empty unless both are dates.
std::optional<int> daysBetween(const QString &earlier, const QString &later);

} // namespace wayfare
