#pragma once

#include "Date.h"
#include "Money.h"
#include "Strings.h"

#include <QString>

#include <array>
#include <map>
#include <optional>

namespace wayfare {

/// What a column of a fare table can hold. The first four are required.
enum class FareField {
    From,
    To,
    /// A date, with or without the time.
    Depart,
    Price,
    DepartTime,
    /// A date, a time, or both.
    Arrive,
    ArriveTime,
    /// How many days later it lands, or whether it lands on the next.
    NextDay,
    Duration,
    Currency,
    Stops,
    Airline,
    AirlineCode,
    Flight,
    Url,
    /// With these two, Depart holds the day of the month.
    Month,
    Year,
    /// How many seats the price is for, if not one.
    PriceFor,
    /// "am" or "pm", apart from its time.
    DepartAmPm,
    ArriveAmPm,
    /// The date on which the price was seen, with or without the time.
    Seen,
    /// The airports of the changes.
    Via,
    /// Whether the row is a return ticket.
    TripType,
    SeenTime,
    /// How many days before the departure, or before today, the price was seen.
    DaysBefore,
    Cabin,
    /// Whether the traveller must check in again at a change.
    SelfTransfer,
    Mode,
    /// How many the price includes for each seat.
    CabinBags,
    CheckedBags,
    /// It is added to the price.
    Tax,
    SoldOut,
    /// A row that says "return" is the way back alone, though it names the places of the way out.
    Direction,
    /// They make the row a return ticket.
    Nights,
    /// The price is only roughly known.
    Approximate,
    // The way back of a return ticket:
    ReturnFrom,
    ReturnTo,
    ReturnDepart,
    ReturnDepartTime,
    ReturnArrive,
    ReturnArriveTime,
    ReturnNextDay,
    ReturnDuration,
    ReturnStops,
    ReturnAirline,
    ReturnAirlineCode,
    ReturnFlight,
    ReturnDepartAmPm,
    ReturnArriveAmPm,
    ReturnVia,
};

/// Each field of the way back, and what it is of that journey.
inline constexpr std::array<std::pair<FareField, FareField>, 15> wayBackFields{{
    {FareField::ReturnFrom, FareField::From},
    {FareField::ReturnTo, FareField::To},
    {FareField::ReturnDepart, FareField::Depart},
    {FareField::ReturnDepartTime, FareField::DepartTime},
    {FareField::ReturnArrive, FareField::Arrive},
    {FareField::ReturnArriveTime, FareField::ArriveTime},
    {FareField::ReturnNextDay, FareField::NextDay},
    {FareField::ReturnDuration, FareField::Duration},
    {FareField::ReturnStops, FareField::Stops},
    {FareField::ReturnAirline, FareField::Airline},
    {FareField::ReturnAirlineCode, FareField::AirlineCode},
    {FareField::ReturnFlight, FareField::Flight},
    {FareField::ReturnDepartAmPm, FareField::DepartAmPm},
    {FareField::ReturnArriveAmPm, FareField::ArriveAmPm},
    {FareField::ReturnVia, FareField::Via},
}};

/// In files and on the command line.
inline constexpr std::array fareFieldNames{"from",
                                           "to",
                                           "depart",
                                           "price",
                                           "departTime",
                                           "arrive",
                                           "arriveTime",
                                           "nextDay",
                                           "minutes",
                                           "currency",
                                           "stops",
                                           "airline",
                                           "airlineCode",
                                           "flight",
                                           "url",
                                           "month",
                                           "year",
                                           "priceFor",
                                           "departAmPm",
                                           "arriveAmPm",
                                           "seen",
                                           "via",
                                           "tripType",
                                           "seenTime",
                                           "daysBefore",
                                           "cabin",
                                           "selfTransfer",
                                           "mode",
                                           "cabinBags",
                                           "checkedBags",
                                           "tax",
                                           "soldOut",
                                           "direction",
                                           "nights",
                                           "approximate",
                                           "returnFrom",
                                           "returnTo",
                                           "returnDepart",
                                           "returnDepartTime",
                                           "returnArrive",
                                           "returnArriveTime",
                                           "returnNextDay",
                                           "returnMinutes",
                                           "returnStops",
                                           "returnAirline",
                                           "returnAirlineCode",
                                           "returnFlight",
                                           "returnDepartAmPm",
                                           "returnArriveAmPm",
                                           "returnVia"};
inline constexpr std::size_t requiredFareFields = 4;

inline QString nameOf(FareField field)
{
    return QLatin1String(fareFieldNames[static_cast<std::size_t>(field)]);
}

enum class DateOrder { DayFirst, MonthFirst, YearFirst, YearDayMonth };
enum class DecimalMark { Point, Comma };

inline constexpr std::array dateOrderNames{"dmy", "mdy", "ymd", "ydm"};
inline constexpr std::array decimalMarkNames{"point", "comma"};

/// What the user says of a fare table. Whatever is left empty is worked out from the table.
struct TableSettings
{
    /// Of prices that name none, or only a symbol that it shares with others.
    std::optional<Currency> currency;
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;
    /// Such as `windows-1250`.
    QString encoding;
    /// A header, `#3` for the third column, or nothing for no column.
    std::map<FareField, QString> columns;
    /// The value in every row of a field that no header names, or whose column is turned off.
    std::map<FareField, QString> values = {};
    /// The name of a workbook's sheet, a document's table or a JSON list, or `#2` for the second.
    QString sheet = {};
    /// Stands for today where only weekdays tell the years of the dates, so that those do not move as time
    /// passes.
    std::optional<Date> datedAsOf = {};
    /// Stands for the trip's currency once that has been changed, so that the prices keep their meaning.
    std::optional<Currency> tripCurrency = {};

    /// Gives a field one value in all rows, whatever columns the table has.
    void set(FareField field, const QString &value);
    /// These, with all that `changes` says in their place.
    TableSettings with(TableSettings changes) const;
    bool operator==(const TableSettings &) const = default;
};

} // namespace wayfare
