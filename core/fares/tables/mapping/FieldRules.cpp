#include "FieldRules.h"

namespace wayfare {
namespace {

using Rules = std::vector<FieldRule>;

/// A code counts before a name, and an airport before its city.
void addPlaces(Rules &rules, FareField field, Tag end, Tag side)
{
    using enum Tag;
    const Tags usual =
        Place | Code | Route | Search | Unknown | side | (field == FareField::From ? Source : Before);
    for (const Look look : {Look::PlaceCode, Look::Place}) {
        for (const Tags more : {Tags(), Tags(City)})
            rules.push_back(
                {field, look, end | side | (field == FareField::From ? Source : end), {}, usual.with(more)});
    }
    if (field == FareField::From)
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
    rules.insert(rules.end(), {{FareField::Depart, Look::DateAndTime, Leaving | Outward, {}, moment | Search},
                               {FareField::Depart, Look::Date, Leaving | Outward, {}, moment | Search},
                               {FareField::Depart, Look::Date, Flight | Journey, {}, moment | Search},
                               {FareField::Depart, Look::CodedDate, Leaving, {}, moment | Search},
                               {FareField::Depart, Look::CodedDate, ofFlight, Date, moment},
                               {FareField::Depart, Look::DateWithoutYear, ofFlight, {}, moment},
                               {FareField::Depart, Look::Date, Date, {}, bare},
                               {FareField::Depart, Look::CodedDate, Date, {}, bare},
                               {FareField::Depart, Look::Date, {}, {}, bare},
                               {FareField::Depart, Look::DateWithoutYear, {}, {}, bare},
                               {FareField::Depart, Look::Count, Day, {}, Date | Leaving | Month},
                               {FareField::Month, Look::Anything, Month, {}, Leaving},
                               {FareField::Year, Look::Number, Year, {}, Leaving}});
    for (const Look look : {Look::DateAndTime, Look::Date, Look::CodedDate, Look::DateWithoutYear})
        rules.push_back({FareField::Arrive, look, Landing, {}, moment.without(Origin) | End});
}

void addTimes(Rules &rules)
{
    using enum Tag;
    const Tags clock = Time | InHours | Date | Utc | End;
    rules.insert(rules.end(), {{FareField::DepartTime, Look::Time, Leaving, {}, clock | Unknown | Route},
                               {FareField::DepartTime, Look::Time, Outward | Origin, {}, clock},
                               {FareField::DepartTime, Look::CodedTime, Leaving, {}, clock},
                               {FareField::DepartTime, Look::TimeAlone, Time, {}, InHours | Utc},
                               {FareField::ArriveTime, Look::Time, Landing, {}, clock | Unknown | Route},
                               {FareField::ArriveTime, Look::TimeAlone, Destination, {}, clock},
                               {FareField::ArriveTime, Look::CodedTime, Landing, {}, clock},
                               {FareField::DepartAmPm, Look::AmOrPm, Leaving | AmPm, {}, Time | Unknown},
                               {FareField::ArriveAmPm, Look::AmOrPm, Landing, {}, AmPm | Time | Unknown},
                               {FareField::NextDay, Look::Anything, NextDay, {}, Landing | Days | Unknown}});
    const Tags length = Duration | Time | Total | InHours | InMinutes | InSeconds;
    rules.insert(rules.end(), {{FareField::Duration, Look::Duration, Duration, {}, length | Unknown},
                               {FareField::Duration, Look::Number, InHours | InMinutes | InSeconds,
                                Duration | Flight | Journey | Total, length},
                               {FareField::Duration, Look::Duration, Time, Flight | Journey | Total, length},
                               {FareField::Duration, Look::SpelledDuration, {}, {}, length}});
}

void addPrices(Rules &rules)
{
    using enum Tag;
    // "min" is also a minimum, and "data" a date.
    const Tags amount = Price | MoneyUnit | Cents | Thousands | InMinutes | Including | Cabin | Local |
                        Adults | Travellers | Currency | Source | Search | Direct | OneWay | Unknown;
    rules.insert(
        rules.end(),
        {{FareField::Price, Look::Number, Each, {}, amount | Total | BothWays},
         {FareField::Price, Look::Number, Total, Price | MoneyUnit, amount | Children | BothWays},
         {FareField::Price, Look::Number, Including, Tax, amount | Total | Each},
         {FareField::Price, Look::Amount, Total, {}, amount | Children},
         {FareField::Price, Look::Number, Total, {}, Including | Tax},
         {FareField::Price, Look::Number, Price, {}, amount},
         {FareField::Price, Look::Number, Price, Adults, amount | Children},
         {FareField::Price, Look::Number, Price, {}, amount | Base | Tax | Leaving},
         {FareField::Price, Look::Number, Price, {}, amount | Back | BothWays | Total},
         {FareField::Price, Look::Number, MoneyUnit, {}, InMinutes | OneWay | BothWays},
         {FareField::Price, Look::Amount, {}, {}, amount | BothWays | Origin},
         {FareField::Price, Look::Number, {}, {}, {}},
         {FareField::Currency, Look::Currency, Currency, {}, Price | Total | Code | Search},
         {FareField::Currency, Look::Currency, Currency, {}, Price | Total | Code | Search | Unknown},
         {FareField::SoldOut, Look::YesOrNo, SoldOut | Available, {}, {}},
         {FareField::SoldOut, Look::SoldOut, Status | Available, {}, Foreign | Unknown}});
}

void addLabels(Rules &rules)
{
    using enum Tag;
    rules.insert(
        rules.end(),
        {{FareField::Stops, Look::Stops, Stops, {}, Number | Total | Via | Direct | Type | Unknown},
         {FareField::Stops, Look::Stops, Via, {}, Number | Total},
         {FareField::Stops, Look::YesOrNo, Direct, {}, {}},
         {FareField::Stops, Look::SpelledStops, {}, {}, Type | Direct | Route | Unknown},
         {FareField::Via, Look::Airports, Via | Stops, {}, Place | City | Code | Unknown},
         {FareField::Airline, Look::Words, Airline, {}, Unknown | Bus | Train},
         {FareField::Airline, Look::Words, Airline, {}, Code | Place | Unknown},
         {FareField::Airline, Look::Words, Bus | Train, Name, {}},
         {FareField::AirlineCode, Look::AirlineCode, Airline | Code, {}, Place | Unknown},
         {FareField::Flight, Look::Anything, Flight | Train, Number, Unknown},
         {FareField::Flight, Look::FlightNumber, {}, {}, Code | Number | Unknown},
         {FareField::Flight, Look::Count, Number, Code, {}},
         {FareField::Flight, Look::Words, Flight, {}, {}},
         {FareField::Url, Look::Url, Search | Url, {}, Unknown},
         {FareField::Url, Look::Url, {}, {}, Url | Source | Search | Route | Unknown},
         {FareField::Cabin, Look::Cabin, Cabin, {}, Code | Type | Price | Search | Foreign | Unknown},
         {FareField::Cabin, Look::Cabin, Type, Price, {}},
         {FareField::Mode, Look::Mode, Mode | Type, {}, Unknown},
         {FareField::CabinBags, Look::Bags, Bags, Hand | Cabin, Including | Number},
         {FareField::CheckedBags, Look::Bags, Bags, {}, Search | Including | Number | Unknown},
         {FareField::SelfTransfer, Look::Anything, SelfTransfer, {}, {}},
         {FareField::TripType, Look::TripType, {}, {}, Type | Price | Route | Mode | Search | Unknown},
         {FareField::TripType, Look::YesOrNo, BothWays | OneWay | Back, {}, Search}});
}

void addSearches(Rules &rules)
{
    using enum Tag;
    const Tags moment = Date | Day | Time | Utc | Price | Unknown;
    rules.insert(rules.end(),
                 {{FareField::Seen, Look::Date, Search, {}, moment},
                  {FareField::Seen, Look::CodedDate, Search, {}, moment.without(Price)},
                  {FareField::SeenTime, Look::TimeAlone, Search, {}, moment | InHours},
                  {FareField::DaysBefore, Look::Count, Days | Day, Before,
                   Date | Leaving | Destination | Search | Ago | Number | Unknown},
                  {FareField::DaysBefore, Look::Count, Days | Day, Destination | Outward, Date | Leaving}});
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
        addPlaces(rules, FareField::From, Tag::Origin, Tag::Leaving);
        addPlaces(rules, FareField::To, Tag::Destination, Tag::Landing);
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
