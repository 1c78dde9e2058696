#include "ColumnFit.h"

#include "CellValues.h"
#include "HeaderWords.h"
#include "PriceText.h"

#include <algorithm>

namespace wayfare {
namespace {

using Looks = ColumnProfile::Kind;

double points(bool applies, double worth)
{
    return applies ? worth : 0;
}

/// Flights leave on the minute, and programs note the second at which they looked.
bool isOfSearches(const ColumnProfile &column)
{
    return column.is(Looks::WithSeconds) && !column.saysLeavingOrJourney() && !column.saysSide(true);
}

/// In `search.journey_date`, the search only holds the flight's date.
bool saysSearch(const ColumnProfile &column)
{
    if (!column.says(words::observing))
        return false;
    const ColumnProfile last(column.header().section(u'.', -1), {});
    return last.says(words::observing) || !last.saysLeavingOrJourney();
}

double placeFit(const ColumnProfile &column, bool isArrival)
{
    const char *own = isArrival ? words::destination : words::origin;
    const char *other = isArrival ? words::origin : words::destination;
    if (!column.is(Looks::Words) || column.is(Looks::AmOrPm) || column.says(words::returning) ||
        column.says("country terminal gate zone via state region currenc 国家 航站"))
        return 0;
    const bool saysOwn = column.says(own) || column.saysSide(isArrival);
    // In "Aeropuerto de llegada", the "de" says nothing.
    if (column.saysSide(!isArrival) || (column.says(other) && !saysOwn) ||
        (!saysOwn && !column.is(Looks::Place)))
        return 0;
    const double name = column.says(other) ? 1.5 : 4;
    return points(saysOwn, name) + points(column.is(Looks::Place), 2) +
           points(column.is(Looks::PlaceCode), 0.5) + points(saysOwn && column.says(words::airport), 0.25) -
           points(column.says("segment"), 0.25) - points(column.says("city"), 0.0625);
}

double dateFit(const ColumnProfile &column, bool isArrival)
{
    const bool saysOwn = column.saysSide(isArrival);
    const bool isDate =
        column.is(Looks::Date) || (column.is(Looks::CodedDate) && (saysOwn || column.says(words::date)));
    if (!isDate || column.saysSide(!isArrival) || column.says(words::returning))
        return 0;
    if (!saysOwn && (isArrival || saysSearch(column) || isOfSearches(column)))
        return 0;
    // "10:30 PM on Mon, Jun 14" is of more use for its time.
    if (!isArrival && column.is(Looks::DateWithoutYear))
        return 1;
    const double name =
        points(saysOwn, 5) + points(column.says(words::journey), 4) + points(column.says(words::date), 2);
    // An unnamed column with times of day is most often when the row was written.
    return 2 + std::min(name, 5.0) + points(column.is(Looks::DateAndTime), saysOwn ? 1 : -0.5) -
           points(!column.is(Looks::Date), 0.5) - points(column.says(words::utc), 0.25);
}

double daysBeforeFit(const ColumnProfile &column)
{
    const bool countsDays = column.says(words::days) || column.says(words::day);
    return points(column.is(Looks::DayCount) && !column.says("stay trip return valid expir sale") &&
                      ((countsDays && column.says(words::before)) ||
                       column.says("leadtime leaddays dtd dbd bookinghorizon bookingwindow advancepurchase")),
                  fitByName);
}

double timeFit(const ColumnProfile &column, bool isArrival)
{
    const bool saysOwn = column.saysSide(isArrival);
    // Whole hours alone would lose their minutes.
    const auto hasMinutes = [](const std::string &value) {
        return value.size() > 3 && value[value.size() - 3] == '.';
    };
    const bool isCoded = column.is(Looks::CodedTime) &&
                         (!column.is(Looks::Number) || column.largestNumber() > 24 ||
                          !column.is(Looks::Stops) || std::ranges::any_of(column.values(), hasMinutes));
    const bool isTime = column.is(Looks::Time) || column.is(Looks::TimeRange) ||
                        (saysOwn && (column.is(Looks::DateAndTime) || isCoded));
    // "Abflugzeit" holds "Flugzeit", and "24 hrs" is a kind of clock.
    const bool saysDuration =
        column.says(words::duration) && !(column.is(Looks::Time) && (column.says("24 abflugzeit")));
    if (!isTime || saysDuration || column.saysSide(!isArrival) || column.says(words::returning) ||
        column.says(words::observing) || isOfSearches(column) || column.says("layover stopover delay") ||
        (isCoded && (column.says("week min before until terminal gate") || column.says(words::tax) ||
                     column.says(words::days) || column.says(words::day) || column.says(words::month) ||
                     column.says(words::year) || daysBeforeFit(column) > 0)))
        return 0;
    if (isArrival && !saysOwn && column.says(words::journey))
        return 0;
    return 2 + points(saysOwn, 5) + points(!isArrival && column.says(words::time), 1) -
           points(column.says(words::utc) || column.says("actual"), 0.25);
}

/// As in "Grand total" or "EUR", where no word says "price".
bool saysOnlyTotalOrCurrency(const ColumnProfile &column)
{
    const auto isCurrency = [](const QString &text) {
        return !CurrencyMeanings(text.toStdString()).all.empty();
    };
    const QStringList header = headerWords(column.header());
    return isCurrency(column.header()) ||
           (column.says(words::total) && std::ranges::all_of(header, [&](const QString &word) {
                const ColumnProfile part(word, {});
                return isCurrency(word) || part.says(words::total) || part.says(words::including) ||
                       part.says(words::tax) || part.says("grand");
            }));
}

double priceFit(const ColumnProfile &column)
{
    const bool isAmount = column.is(Looks::Amount);
    const bool isNamed =
        column.says(words::price) || (saysOnlyTotalOrCurrency(column) && !column.says(words::noPrice));
    if (!(isAmount || column.is(Looks::Number) || (isNamed && column.hasAny(Looks::Amount))) ||
        (!isAmount && column.says(words::noMoney)) || (!isAmount && !isNamed && column.says(words::noPrice)))
        return 0;
    const bool includesTax = column.says(words::tax) && column.says(words::including);
    const bool isDiscounted = column.says("discounted sale");
    const double fit = points(isNamed, 5) + points(isAmount, 2) +
                       points(column.says(words::total) || includesTax, fitByName) +
                       points(isNamed && column.says(words::perPerson), 4) +
                       points(isDiscounted || column.says("value rate ticket economy"), 0.5);
    const bool isPart = (column.says(words::partOfPrice) && !isDiscounted) ||
                        (column.says(words::tax) && !includesTax) || column.says(words::returning) ||
                        column.says("basis id");
    return fit > 0 && isPart ? 1 : fit;
}

double durationFit(const ColumnProfile &column)
{
    if (!column.is(Looks::AnyDuration) || column.says(words::partOfJourney) ||
        column.says(words::returning) || column.says(words::price) || column.says("day days stay") ||
        column.says(words::landing) || (column.saysSide(false) && !column.is(Looks::SpelledDuration)))
        return 0;
    // Beside other words, "min" may be a minimum.
    const bool mayBeMinutes = column.says("min") && !column.says("oneway") &&
                              Minutes(std::lround(std::min(column.typicalNumber(), 1e6))) <= 2 * wholeDay;
    const bool saysMinutes =
        column.isCalled("min") || column.header().contains(u"(min)", Qt::CaseInsensitive) ||
        (column.says("min") && (column.says(words::time) || column.says(words::journey)));
    return points(column.says(words::duration) || saysMinutes ||
                      (column.says(words::journey) && column.says(words::time)),
                  4) +
           points(mayBeMinutes, 0.5) + points(column.is(Looks::SpelledDuration), fitByName) +
           points(column.says("total") && column.says(words::duration), 1) +
           points((column.says("outbound outward") || column.says(words::outward)) &&
                      column.says(words::duration),
                  1.5);
}

double stopsFit(const ColumnProfile &column)
{
    constexpr int mostUsual = 4;
    if (column.says(words::returning) || column.says(words::selfTransfer) ||
        column.says("duration time min mins minutes h hr hrs hour 时长 时间") || column.says(words::price) ||
        column.hasAny(Looks::SpelledDuration) || column.typicalNumber() > mostUsual)
        return 0;
    if (column.says("nonstop direct") && column.is(Looks::YesOrNo))
        return fitByName;
    return column.is(Looks::Stops)
               ? points(column.says(words::stops), 4) + points(column.is(Looks::SpelledStops), 4)
               : 0;
}

double amPmFit(const ColumnProfile &column, bool isArrival)
{
    if (!column.isAll(Looks::AmOrPm) || column.says(words::returning) || column.says(words::observing) ||
        column.saysSide(!isArrival))
        return 0;
    // AM alone is also Aeroméxico.
    const bool hasPm = std::ranges::any_of(
        column.values(), [](const std::string &value) { return readIsAfternoon(value).value_or(false); });
    return column.saysSide(isArrival) && !column.says(words::airline)
               ? 5
               : points(hasPm || column.says("meridiem ampm"), 1);
}

double seenFit(const ColumnProfile &column)
{
    // A spreadsheet's day number is as likely a price, and any of them may be a key.
    constexpr double beyondDayNumbers = 1e6;
    const bool isStamp = (!column.is(Looks::Number) || column.typicalNumber() > beyondDayNumbers) &&
                         !column.says(words::number);
    const bool isDate =
        column.is(Looks::Date) || (column.is(Looks::CodedDate) && (isStamp || column.says("date time")));
    return points(isDate && !column.is(Looks::DateWithoutYear) &&
                      (saysSearch(column) || column.says("timestamp") || isOfSearches(column)) &&
                      !column.says("expir valid ticketing checkin checkout by until deadline") &&
                      !column.says(words::returning) && !column.saysSide(false) && !column.saysSide(true),
                  fitByName);
}

double flightFit(const ColumnProfile &column)
{
    const bool isNumbered = column.is(Looks::FlightNumber) || column.is(Looks::Number);
    if (column.says(words::returning) || column.says("aircraft equipment plane seat gate stop count of") ||
        column.says(words::price))
        return 0;
    const bool isCalledSo = column.says(words::flight) &&
                            (column.says(words::number) || headerWords(column.header()).size() == 1);
    // A database's key is no flight number.
    if (column.says("id") && !isNumbered)
        return 0;
    return points(isCalledSo, isNumbered ? 5 : fitByName) +
           points(column.is(Looks::FlightNumber), fitByName) +
           points(column.is(Looks::Number) && column.says("num") && column.says("code"), fitByName);
}

/// A column of bags that names no kind is of checked ones.
double bagsFit(const ColumnProfile &column, FareField field)
{
    const bool isOfCabin = column.says(words::inCabin);
    const bool isNamed = (column.says(words::bags) || column.says("carryon")) &&
                         isOfCabin == (field == FareField::CabinBags) && !column.says(words::price) &&
                         !column.says(words::tax) && !column.says(words::returning) &&
                         !column.says("extra additional add max kg weight personal small recheck only");
    // A fee of 0 would say the opposite of a count of 0.
    const auto isCount = [](const std::string &value) { return isMissing(value) || readBagCount(value); };
    return points(column.isCalled(nameOf(field)) ||
                      (isNamed && std::ranges::all_of(column.values(), isCount)),
                  fitByName);
}

double modeFit(const ColumnProfile &column)
{
    const auto isMode = [](const std::string &value) { return readTravelMode(value).has_value(); };
    return points(column.says(words::mode) && !column.says(words::returning) &&
                      std::ranges::any_of(column.values(), isMode),
                  fitByName);
}

double tripTypeFit(const ColumnProfile &column)
{
    // Where rows are marked as outward or return, each is one journey with its own price.
    const bool tellsDirection =
        column.hasAny(Looks::Outward) || column.says("direction leg richtung sentido");
    const bool asksYesOrNo = column.is(Looks::YesOrNo) &&
                             (column.says(words::bothWays) || column.says("oneway")) &&
                             !column.says("direct nonstop bag refund route segment") &&
                             !column.says(words::stops) && !column.says(words::nextDay);
    // RT is also an airline's code.
    const bool namesTypes =
        column.hasAny(Looks::RoundTrip) && (column.is(Looks::TripType) || !column.is(Looks::AirlineCode));
    return points((namesTypes && !tellsDirection) || asksYesOrNo, fitByName);
}

} // namespace

double fitOf(FareField field, const ColumnProfile &column)
{
    const bool isOutward = !column.says(words::returning);
    switch (field) {
    case FareField::From:
    case FareField::To:
        return placeFit(column, field == FareField::To);
    case FareField::Depart:
    case FareField::Arrive:
        return dateFit(column, field == FareField::Arrive);
    case FareField::DepartTime:
    case FareField::ArriveTime:
        return timeFit(column, field == FareField::ArriveTime);
    case FareField::Price:
        return priceFit(column);
    case FareField::NextDay:
        return points(column.says(words::nextDay), 4);
    case FareField::Duration:
        return durationFit(column);
    case FareField::Currency:
        // FR is a franc, but more often Ryanair or France.
        return points(column.is(Looks::Currency) &&
                          (column.says(words::currency) || !column.is(Looks::AirlineCode)),
                      points(column.says(words::currency), 4) + points(!column.is(Looks::Place), fitByName));
    case FareField::Stops:
        return stopsFit(column);
    case FareField::Airline:
        return points(isOutward && column.says(words::airline) && column.is(Looks::Words),
                      column.is(Looks::AirlineCode) ? fitByName : 4);
    case FareField::AirlineCode:
        return points(isOutward && column.is(Looks::AirlineCode) &&
                          !column.says("country class fare state") &&
                          (column.says(words::airline) || column.says("code")),
                      fitByName);
    case FareField::Flight:
        return flightFit(column);
    case FareField::Url:
        return points(column.is(Looks::Url) && !column.says("logo image img icon"),
                      fitByName + points(column.says("book deep"), 1) + points(!column.says("page"), 0.5));
    case FareField::Month:
        return points(isPartOfDate(column, words::month) && !column.says(words::day), fitByName);
    case FareField::Year:
        return points(isPartOfDate(column, words::year), fitByName);
    case FareField::PriceFor:
        return points(column.isCalled(nameOf(field)), fitByName);
    case FareField::DepartAmPm:
    case FareField::ArriveAmPm:
        return amPmFit(column, field == FareField::ArriveAmPm);
    case FareField::Seen:
        return seenFit(column);
    case FareField::SeenTime:
        return points(column.is(Looks::Time) && (isOfSearches(column) || column.says(words::observing)) &&
                          !column.says(words::duration) && !column.saysSide(false) && !column.saysSide(true),
                      fitByName);
    case FareField::DaysBefore:
        return daysBeforeFit(column);
    case FareField::Cabin:
        return points(isOutward && column.is(Looks::CabinName),
                      fitByName + points(column.says(words::cabin), 1));
    case FareField::Mode:
        return modeFit(column);
    case FareField::CabinBags:
    case FareField::CheckedBags:
        return bagsFit(column, field);
    case FareField::SelfTransfer:
        return points(isOutward && column.says(words::selfTransfer) && !column.says("protect allow no non") &&
                          !column.says(words::price) && !column.says(words::tax) && !column.says(words::time),
                      fitByName);
    case FareField::Via:
        return points(column.isCalled(nameOf(field)) ||
                          (isOutward && column.says("via layover stopover connecti") &&
                           !column.says("country") &&
                           (column.is(Looks::Place) || column.is(Looks::WithCode))),
                      fitByName);
    case FareField::TripType:
        return tripTypeFit(column);
    default:
        // The way back is recognised as a journey of its own.
        return 0;
    }
}

bool isPartOfDate(const ColumnProfile &column, const char *part)
{
    return column.says(part) && !column.isEmpty() && !column.says(words::observing) &&
           !column.says(words::landing) && !column.says(words::returning) && !column.says("week days");
}

} // namespace wayfare
