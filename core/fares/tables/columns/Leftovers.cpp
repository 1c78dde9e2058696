#include "Leftovers.h"

#include "ColumnFit.h"
#include "HeaderWords.h"

#include <algorithm>

namespace wayfare {
namespace {

class LeftoverReview
{
public:
    using Doubt = Recognition::Doubt;

    LeftoverReview(const std::vector<ColumnProfile> &columns, const Leftovers &leftovers,
                   const Recognition &result)
        : m_columns(columns)
        , m_leftovers(leftovers)
        , m_result(result)
    {
    }

    std::optional<Doubt> doubtAbout(const ColumnProfile &column) const
    {
        using enum FareField;

        if (column.says(words::returning))
            return column.is(Kind::Date) && isOpen(ReturnDepart) ? std::optional(Doubt::ReturnDates)
                                                                 : std::nullopt;
        if (isOpen(DepartTime) && column.saysSide(false) && column.says(words::time) && !column.isEmpty() &&
            !column.is(Kind::Date))
            return Doubt::UnreadTimes;
        const bool isDateUnsure = !m_leftovers.isDepartChosen && holds(Depart, Kind::Date) &&
                                  !columnOf(Depart).saysLeavingOrJourney();
        if (isDateUnsure && fitOf(Depart, column) > 0 && column.typicalDaysAfter(columnOf(Depart)) > 0)
            return Doubt::LaterDates;
        if (column.header().isEmpty() && isOpen(ReturnDepart) && holds(Depart, Kind::Date) &&
            column.is(Kind::Date) && column.typicalDaysAfter(columnOf(Depart)) > 0)
            return Doubt::UnnamedReturns;
        if (column.says("direction richtung sentido sens kierunek") && column.varies() &&
            m_result.fields.contains(From) && !columnOf(From).varies())
            return Doubt::Directions;
        if (isOpen(Seen) && isOpen(DaysBefore) && column.says(words::observing) && !column.isEmpty() &&
            (column.says(words::date) || column.says("time at on") || column.says(words::before)) &&
            !column.is(Kind::Date) && !column.is(Kind::Time) && !column.is(Kind::YesOrNo) &&
            !column.is(Kind::AnyDuration))
            return Doubt::UnreadSearches;
        if (!m_result.fields.contains(ReturnDepart) && isOpen(TripType) && column.says(words::stay) &&
            !column.says(words::nextDay) && !column.says(words::price) && column.is(Kind::DayCount) &&
            !column.says("min max"))
            return Doubt::Stays;
        return std::nullopt;
    }

    /// Unless it repeats a column that is used.
    bool looksUseful(const ColumnProfile &column) const
    {
        const bool saysSide = column.saysSide(false) || column.saysSide(true);
        const bool isJustSide = saysSide && headerWords(column.header()).size() == 1;
        const bool isMoment = column.hasAny(Kind::Date) || column.is(Kind::Time) ||
                              column.is(Kind::TimeRange) || column.is(Kind::PartOfDay) ||
                              column.is(Kind::WithClock) ||
                              (column.is(Kind::CodedDate) && column.says(words::date)) ||
                              (column.is(Kind::CodedTime) && (column.says(words::time) || saysSide)) ||
                              (column.is(Kind::Number) && isJustSide) ||
                              (column.is(Kind::Words) && saysSide && column.says(words::date) &&
                               !column.says("day dia jour tag"));
        return (isMoment || fitOf(FareField::Price, column) > 0) &&
               std::ranges::none_of(m_result.fields, [&](const auto &entry) {
                   return m_columns[entry.second].values() == column.values();
               });
    }

private:
    using Kind = ColumnProfile::Kind;

    bool isOpen(FareField field) const { return m_leftovers.fields.contains(field); }
    const ColumnProfile &columnOf(FareField field) const { return m_columns[m_result.fields.at(field)]; }
    bool holds(FareField field, Kind kind) const
    {
        return m_result.fields.contains(field) && columnOf(field).is(kind);
    }

    const std::vector<ColumnProfile> &m_columns;
    const Leftovers &m_leftovers;
    const Recognition &m_result;
};

} // namespace

void reviewLeftovers(const std::vector<ColumnProfile> &columns, const Leftovers &leftovers,
                     Recognition &result)
{
    const LeftoverReview review(columns, leftovers, result);
    for (const std::size_t column : leftovers.columns) {
        const std::optional<Recognition::Doubt> doubt = review.doubtAbout(columns[column]);
        if (!(doubt && result.doubts.try_emplace(*doubt, column).second) &&
            review.looksUseful(columns[column]))
            result.unused.push_back(column);
    }
}

} // namespace wayfare
