#include "FieldRules.h"

namespace wayfare {
namespace {

using Field = FareField;
using Rules = std::vector<FieldRule>;

/// A code counts before a name, and an airport before its city.
void addPlaces(Rules &rules, Field field, Tag end, Tag side)
{
    using enum Tag;
    const Tags usual =
        Place | Code | Route | Search | Unknown | side | (field == Field::From ? Source : Before);
    for (const Look look : {Look::PlaceCode, Look::Place}) {
        for (const Tags more : {Tags(), Tags(City)})
            rules.push_back(
                {field, look, end | side | (field == Field::From ? Source : end), {}, usual.with(more)});
    }
    if (field == Field::From)
        rules.insert(rules.begin() + 1, {field, Look::PlaceCode, Outward, Place, Code});
    rules.push_back({field, Look::Words, end, {}, (Place | City | Code | Search) | side});
    rules.push_back({field, Look::Words, side, Place | Route, City | Code});
}

void addDates(Rules &rules)
{
    using enum Tag;
    const Tags moment = Date | Day | Time | InHours | Utc | InSeconds | Unknown | Origin;
    // A word that is not known may say that it is the date of the search.
    const Tags bare = moment.without(Unknown);
    const Tags ofFlight = Leaving | Outward | Flight | Journey;
    rules.insert(rules.end(), {{Field::Depart, Look::DateAndTime, Leaving | Outward, {}, moment | Search},
                               {Field::Depart, Look::Date, Leaving | Outward, {}, moment | Search},
                               {Field::Depart, Look::Date, Flight | Journey, {}, moment | Search},
                               {Field::Depart, Look::CodedDate, Leaving, {}, moment | Search},
                               {Field::Depart, Look::CodedDate, ofFlight, Date, moment},
                               {Field::Depart, Look::DateWithoutYear, ofFlight, {}, moment},
                               {Field::Depart, Look::Date, Date, {}, bare},
                               {Field::Depart, Look::CodedDate, Date, {}, bare},
                               {Field::Depart, Look::Date, {}, {}, bare},
                               {Field::Depart, Look::DateWithoutYear, {}, {}, bare},
                               {Field::Depart, Look::Count, Day, {}, Date | Leaving | Month},
                               {Field::Month, Look::Anything, Month, {}, Leaving},
                               {Field::Year, Look::Number, Year, {}, Leaving}});
    for (const Look look : {Look::DateAndTime, Look::Date, Look::CodedDate, Look::DateWithoutYear})
        rules.push_back({Field::Arrive, look, Landing, {}, moment.without(Origin) | End});
}

void addTimes(Rules &rules)
{
    using enum Tag;
    const Tags clock = Time | InHours | Date | Utc | End;
    rules.insert(rules.end(), {{Field::DepartTime, Look::Time, Leaving, {}, clock | Unknown | Route},
                               {Field::DepartTime, Look::Time, Outward | Origin, {}, clock},
                               {Field::DepartTime, Look::CodedTime, Leaving, {}, clock},
                               {Field::DepartTime, Look::TimeAlone, Time, {}, InHours | Utc},
                               {Field::ArriveTime, Look::Time, Landing, {}, clock | Unknown | Route},
                               {Field::ArriveTime, Look::TimeAlone, Destination, {}, clock},
                               {Field::ArriveTime, Look::CodedTime, Landing, {}, clock},
                               {Field::DepartAmPm, Look::AmOrPm, Leaving | AmPm, {}, Time | Unknown},
                               {Field::ArriveAmPm, Look::AmOrPm, Landing, {}, AmPm | Time | Unknown},
                               {Field::NextDay, Look::Anything, NextDay, {}, Landing | Days | Unknown}});
    const Tags length = Duration | Time | Total | InHours | InMinutes | InSeconds;
    rules.insert(rules.end(), {{Field::Duration, Look::Duration, Duration, {}, length | Unknown},
                               {Field::Duration, Look::Number, InHours | InMinutes | InSeconds,
                                Duration | Flight | Journey | Total, length},
                               {Field::Duration, Look::Duration, Time, Flight | Journey | Total, length},
                               {Field::Duration, Look::SpelledDuration, {}, {}, length}});
}

void addPrices(Rules &rules)
{
    using enum Tag;
    // "min" is also a minimum, and "data" a date.
    const Tags amount = Price | MoneyUnit | Cents | Thousands | InMinutes | Including | Cabin | Local |
                        Adults | Travellers | Currency | Source | Search | Direct | OneWay | Unknown;
    rules.insert(rules.end(),
                 {{Field::Price, Look::Number, Each, {}, amount | Total | BothWays},
                  {Field::Price, Look::Number, Total, Price | MoneyUnit, amount | Children | BothWays},
                  {Field::Price, Look::Number, Including, Tax, amount | Total | Each},
                  {Field::Price, Look::Amount, Total, {}, amount | Children},
                  {Field::Price, Look::Number, Total, {}, Including | Tax},
                  {Field::Price, Look::Number, Price, {}, amount},
                  {Field::Price, Look::Number, Price, Adults, amount | Children},
                  {Field::Price, Look::Number, Price, {}, amount | Base | Tax | Leaving},
                  {Field::Price, Look::Number, Price, {}, amount | Back | BothWays | Total},
                  {Field::Price, Look::Number, MoneyUnit, {}, InMinutes | OneWay | BothWays},
                  {Field::Price, Look::Amount, {}, {}, amount | BothWays | Origin},
                  {Field::Price, Look::Number, {}, {}, {}},
                  {Field::Currency, Look::Currency, Currency, {}, Price | Total | Code | Search},
                  {Field::Currency, Look::Currency, Currency, {}, Price | Total | Code | Search | Unknown},
                  {Field::SoldOut, Look::YesOrNo, SoldOut | Available, {}, {}},
                  {Field::SoldOut, Look::SoldOut, Status | Available, {}, Foreign | Unknown}});
}

void addLabels(Rules &rules)
{
    using enum Tag;
    rules.insert(rules.end(),
                 {{Field::Stops, Look::Stops, Stops, {}, Number | Total | Via | Direct | Type | Unknown},
                  {Field::Stops, Look::Stops, Via, {}, Number | Total},
                  {Field::Stops, Look::YesOrNo, Direct, {}, {}},
                  {Field::Stops, Look::SpelledStops, {}, {}, Type | Direct | Route | Unknown},
                  {Field::Via, Look::Airports, Via | Stops, {}, Place | City | Code | Unknown},
                  {Field::Airline, Look::Words, Airline, {}, Unknown | Bus | Train},
                  {Field::Airline, Look::Words, Airline, {}, Code | Place | Unknown},
                  {Field::Airline, Look::Words, Bus | Train, Name, {}},
                  {Field::AirlineCode, Look::AirlineCode, Airline | Code, {}, Place | Unknown},
                  {Field::Flight, Look::Anything, Flight | Train, Number, Unknown},
                  {Field::Flight, Look::FlightNumber, {}, {}, Code | Number | Unknown},
                  {Field::Flight, Look::Count, Number, Code, {}},
                  {Field::Flight, Look::Words, Flight, {}, {}},
                  {Field::Url, Look::Url, Search | Url, {}, Unknown},
                  {Field::Url, Look::Url, {}, {}, Url | Source | Search | Route | Unknown},
                  {Field::Cabin, Look::Cabin, Cabin, {}, Code | Type | Price | Search | Foreign | Unknown},
                  {Field::Cabin, Look::Cabin, Type, Price, {}},
                  {Field::Mode, Look::Mode, Mode | Type, {}, Unknown},
                  {Field::CabinBags, Look::Bags, Bags, Hand | Cabin, Including | Number},
                  {Field::CheckedBags, Look::Bags, Bags, {}, Search | Including | Number | Unknown},
                  {Field::SelfTransfer, Look::Anything, SelfTransfer, {}, {}},
                  {Field::TripType, Look::TripType, {}, {}, Type | Price | Route | Mode | Search | Unknown},
                  {Field::TripType, Look::YesOrNo, BothWays | OneWay | Back, {}, Search}});
}

void addSearches(Rules &rules)
{
    using enum Tag;
    const Tags moment = Date | Day | Time | Utc | Price | Unknown;
    rules.insert(rules.end(),
                 {{Field::Seen, Look::Date, Search, {}, moment},
                  {Field::Seen, Look::CodedDate, Search, {}, moment.without(Price)},
                  {Field::SeenTime, Look::TimeAlone, Search, {}, moment | InHours},
                  {Field::DaysBefore, Look::Count, Days | Day, Before,
                   Date | Leaving | Destination | Search | Ago | Number | Unknown},
                  {Field::DaysBefore, Look::Count, Days | Day, Destination | Outward, Date | Leaving}});
}

} // namespace

Tags harmlessTags()
{
    using enum Tag;
    return Plain | Flight | Journey | Outward | Segment | Name | Local;
}

bool FieldRule::fits(Tags tags, const TableColumn &column) const
{
    // One row may be sold out among thousands.
    return (says.isEmpty() || tags.hasAny(says)) && (alsoSays.isEmpty() || tags.hasAny(alsoSays)) &&
           tags.without(says).without(alsoSays).without(maySay).without(harmlessTags()).isEmpty() &&
           (look == Look::SoldOut ? column.countOf(look) > 0 : column.looks(look));
}

const std::vector<FieldRule> &fieldRules()
{
    static const Rules all = [] {
        Rules rules;
        addPlaces(rules, Field::From, Tag::Origin, Tag::Leaving);
        addPlaces(rules, Field::To, Tag::Destination, Tag::Landing);
        addDates(rules);
        addTimes(rules);
        addPrices(rules);
        addLabels(rules);
        addSearches(rules);
        return rules;
    }();
    return all;
}

} // namespace wayfare
