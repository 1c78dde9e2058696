#pragma once

#include <QStringList>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace wayfare {

/// What a column's header says, and what its first values look like.
class ColumnProfile
{
public:
    enum class Kind {
        Date,
        /// A date with a time.
        DateAndTime,
        DateWithoutYear,
        /// A date whose time is 00:00, in words or as a number.
        Midnight,
        /// A number that may stand for a date.
        CodedDate,
        Time,
        /// A time, or a date and time, whose seconds are not 00.
        WithSeconds,
        /// A number that may stand for a time.
        CodedTime,
        TimeRange,
        /// Has the likes of `06:20` somewhere, whatever else it holds.
        WithClock,
        /// As in `6 AM - 12 PM`.
        PartOfDay,
        AmOrPm,
        /// With units, as in `2h 10m`.
        SpelledDuration,
        AnyDuration,
        DayCount,
        Number,
        /// With a currency.
        Amount,
        Currency,
        YesOrNo,
        Stops,
        /// With words, as in `non-stop`.
        SpelledStops,
        Place,
        PlaceCode,
        /// Has three capitals among other words, as in `2h 10m FRA`.
        WithCode,
        Route,
        AirlineCode,
        FlightNumber,
        Url,
        /// Says that the row is a return ticket.
        RoundTrip,
        /// Says whether it is.
        TripType,
        CabinName,
        /// Says that the row is the outward half of a trip.
        Outward,
        /// Holds letters, and is no date, time or amount.
        Words,
    };

    /// `values` has one for each row of the sample.
    ColumnProfile(const QString &header, std::vector<std::string> values);

    const QString &header() const { return m_header; }
    const std::vector<std::string> &values() const { return m_values; }
    bool isEmpty() const { return m_filled == 0; }
    bool varies() const
    {
        return std::ranges::adjacent_find(m_values, std::not_equal_to()) != m_values.end();
    }
    bool isMostlyFilled() const { return m_filled > std::ssize(m_values) / 2; }

    /// Whether most of the values are of a kind.
    bool is(Kind kind) const
    {
        return m_filled > 0 && 2 * m_counts[static_cast<std::size_t>(kind)] >= m_filled;
    }
    bool isAll(Kind kind) const
    {
        return m_filled > 0 && m_counts[static_cast<std::size_t>(kind)] == m_filled;
    }
    bool hasAny(Kind kind) const { return m_counts[static_cast<std::size_t>(kind)] > 0; }
    /// Whether the header holds one of these words. One of four letters or more, or of ideographs, may be
    /// part of a longer word, or span several from the start of one.
    bool says(const char *words) const;
    /// Whether the header speaks of leaving, or of landing.
    bool saysSide(bool isArrival) const;
    /// Whether the header ties a date to the flight. A bare "Date" may be that of the search.
    bool saysLeavingOrJourney() const;
    /// Whether the header is just this word.
    bool isCalled(const QString &name) const { return m_letters == name.toLower(); }
    /// The median of the values that are numbers.
    double typicalNumber() const;
    /// The largest of them.
    double largestNumber() const;
    /// The median of the days from another column's dates to this one's, in the order of day and month that
    /// gives fewest. 0 without dates.
    int typicalDaysAfter(const ColumnProfile &other) const;

private:
    /// Returns `applies`.
    bool note(Kind kind, bool applies);
    /// Returns whether it is a date or a time in words.
    bool classifyAsMoment(std::string_view value);
    void classify(const std::string &cell);
    bool listsPartsOfDay() const;
    /// Rising, and never empty.
    std::vector<double> numbers() const;

    QString m_header;
    QStringList m_words;
    /// The words without spaces.
    QString m_letters;
    std::vector<std::string> m_values;
    int m_filled = 0;
    std::array<int, static_cast<std::size_t>(Kind::Words) + 1> m_counts{};
};

/// `depTime_UTC` gives dep, time and utc.
QStringList headerWords(const QString &header);

} // namespace wayfare
