#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <map>
#include <string_view>

namespace wayfare {

/// Counts what was wrong with the rows of a fare table, by cause.
class RowNotes
{
    Q_DECLARE_TR_FUNCTIONS(RowNotes)

public:
    enum class Cause {
        OpenQuote,
        ExtraCells,
        Hidden,
        SoldOut,
        SamplePrice,
        EstimatedPrice,
        NoPlace,
        CutOffPlace,
        SamePlace,
        Currency,
        NoPrice,
        Price,
        MergedPrice,
        TwoCurrencies,
        Seats,
        Depart,
        NoYear,
        Arrive,
        Duration,
        Impossible,
        TripType,
        NoWayBack,
        WayBackDate,
        EarlyWayBack,
        // The row is kept all the same:
        IgnoredDuration,
        YearByWeekday,
        RepeatedDate,
        Seen,
        OtherDuration,
        OtherArrivalDate,
        Stops,
        SelfTransfer,
        Mode,
        Cabin,
        Bags,
        Via,
        ViaAgainstStops,
        SameZone,
    };

    /// Returns nothing, so that a reader can return that.
    std::nullopt_t add(Cause cause, int line, std::string_view value = {});
    bool has(Cause cause) const { return m_causes.contains(cause); }
    /// One line for each cause, with the count, the first lines and the first value.
    QStringList describe() const;

private:
    struct Occurrences
    {
        int count = 0;
        QList<int> firstLines;
        QString firstValue;
    };

    static QString explain(Cause cause, const QString &value);

    std::map<Cause, Occurrences> m_causes;
};

} // namespace wayfare
