#include "Timetable.h"

#include <sstream>

namespace wayfare::test {
namespace {

Timestamp readTime(const std::string &text)
{
    const Date date = june(std::stoi(text));
    const std::size_t separator = text.find('T');
    if (separator == std::string::npos)
        return Timestamp(date);
    const Timestamp time = Timestamp::parseOn(date, text.substr(separator + 1)).value();
    return time.hasOffset() ? time : Timestamp(time.clock(), Minutes(0));
}

} // namespace

Date june(int day)
{
    return Date::fromParts(2027, 6, 1).value() + (day - 1);
}

Money euros(double amount)
{
    return Money::fromMajor(amount, Currency()).value();
}

Location location(const std::string &code)
{
    return {{LocationKey::Kind::Airport, code}, code};
}

Place place(std::initializer_list<std::string> codes)
{
    Place result{{codes}, *codes.begin()};
    for (const std::string &code : codes)
        result.locations.push_back(location(code).key);
    return result;
}

Stop stop(const std::string &code, int leastNights, int mostNights)
{
    return {{.nights = {leastNights, mostNights}}, {place({code})}};
}

ResolvedTrip request(DateRange start, std::initializer_list<Stop> stops)
{
    return {{{.start = start}, place({"HOM"}), {}, stops}};
}

FareTable timetable(std::string_view lines)
{
    FareTable table;
    std::istringstream text{std::string(lines)};
    for (std::string line; std::getline(text, line);) {
        std::istringstream words(line);
        std::string from;
        std::string to;
        std::string depart;
        if (!(words >> from >> to >> depart))
            continue;
        std::string arrive = depart;
        if (readTime(depart).hasTime())
            words >> arrive;
        double price = 0;
        words >> price;
        Fare fare{table.addLocation(location(from)), table.addLocation(location(to)), readTime(depart),
                  readTime(arrive), euros(price)};
        fare.duration = timeBetween(fare.depart, fare.arrive);
        if (int changes = 0; words >> changes)
            fare.changes = static_cast<std::uint8_t>(changes);
        table.add(fare);
    }
    return table;
}

std::string describe(const std::optional<Itinerary> &itinerary)
{
    if (!itinerary)
        return "no trip";
    std::ostringstream text;
    for (const Leg &leg : itinerary->legs)
        text << leg.from.label << '-' << leg.to.label << '@' << leg.depart.date() - june(0) << ' ';
    text << '=' << itinerary->price.toMajor();
    return text.str();
}

} // namespace wayfare::test
