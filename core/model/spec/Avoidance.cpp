#include "Avoidance.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace wayfare {

namespace {

bool isAsciiDigit(char byte)
{
    return byte >= '0' && byte <= '9';
}

/// Without spaces, and with its ASCII letters in capitals.
std::string asCode(std::string_view text)
{
    std::string code;
    for (const char byte : text) {
        if (byte != ' ' && byte != '-')
            code += byte >= 'a' && byte <= 'z' ? static_cast<char>(byte - 'a' + 'A') : byte;
    }
    return code;
}

template <class Test>
bool holdsForSomePart(std::string_view list, Test test)
{
    while (!list.empty()) {
        const std::size_t end = std::min(list.find_first_of(",;/|+&()[]"), list.size());
        if (test(list.substr(0, end)))
            return true;
        list.remove_prefix(std::min(end + 1, list.size()));
    }
    return false;
}

/// Tries the text from the start of each of its words.
template <class Test>
bool holdsFromSomeWord(std::string_view text, Test test)
{
    for (std::size_t start = 0; start < text.size(); ++start) {
        if ((start == 0 || text[start - 1] == ' ' || text[start - 1] == '-') && test(text.substr(start)))
            return true;
    }
    return false;
}

bool startsWithName(std::span<const std::string> words, const AirlineWords &airline)
{
    const std::string whole = std::accumulate(airline.begin(), airline.end(), std::string());
    std::string start;
    return std::ranges::any_of(words, [&](const std::string &word) { return (start += word) == whole; });
}

/// As in "Thai AirAsia" and "Lufthansa operated by Eurowings".
bool holdsName(std::span<const std::string> words, const AirlineWords &airline)
{
    return !words.empty() && (startsWithName(words, airline) || holdsName(words.subspan(1), airline));
}

/// "Delta Air Lines" gives "delta".
std::string distinctivePart(AirlineWords words)
{
    constexpr std::array<std::string_view, 6> common{"air",     "airline", "airlines",
                                                     "airways", "line",    "lines"};
    while (words.size() > 1 && std::ranges::count(common, words.back()) > 0)
        words.pop_back();
    return std::accumulate(words.begin(), words.end(), std::string());
}

bool goByEachOther(const AirlineWords &one, const AirlineWords &other)
{
    return goesBy(one, other) && goesBy(other, one);
}

/// As in "LH UA".
bool listsCodes(const AirlineWords &words)
{
    return std::ranges::all_of(words, [](const std::string &word) { return word.size() == 2; });
}

/// Not the likes of "Multiple airlines", which a table may give in place of names.
bool isNameOfAirline(std::string_view text)
{
    constexpr std::array<std::string_view, 16> vague{
        "multiple",  "multi",  "various", "several",   "mixed",     "unknown",  "mehrere",   "verschiedene",
        "unbekannt", "varias", "varios",  "multiples", "multiplas", "diversas", "plusieurs", "diverse"};
    const AirlineWords words = airlineWords(text);
    return !words.empty() && std::ranges::count(vague, words.front()) == 0;
}

} // namespace

AirlineWords airlineWords(std::string_view name)
{
    // The plain letters of U+00C0 to U+00DF, and of the small ones after them.
    constexpr std::string_view latin1 = "aaaaaaaceeeeiiiidnooooo ouuuuyts";
    AirlineWords words(1);
    for (std::size_t index = 0; index < name.size(); ++index) {
        char byte = name[index];
        if (byte == '\xC3' && index + 1 < name.size())
            byte = latin1[name[++index] & 0x1F];
        else if (byte >= 'A' && byte <= 'Z')
            byte = static_cast<char>(byte - 'A' + 'a');
        if ((byte >= 'a' && byte <= 'z') || isAsciiDigit(byte) || (byte & 0x80) != 0)
            words.back() += byte;
        else if (!words.back().empty())
            words.emplace_back();
    }
    if (words.back().empty())
        words.pop_back();
    return words;
}

bool goesBy(const AirlineWords &name, const AirlineWords &airline)
{
    return startsWithName(name, airline) ||
           (!name.empty() &&
            std::accumulate(name.begin(), name.end(), std::string()) == distinctivePart(airline));
}

bool AirlineSet::isAmongAirlines(std::string_view airlines) const
{
    return holdsForSomePart(airlines, [&](std::string_view part) {
        const AirlineWords name = airlineWords(part);
        const auto isCode = [&](std::string_view text) { return codes.contains(asCode(text)); };
        return isCode(part) || (listsCodes(name) && std::ranges::any_of(name, isCode)) ||
               std::ranges::count(otherNames, name) > 0 ||
               std::ranges::any_of(members,
                                   [&](const AirlineWords &member) { return goByEachOther(name, member); }) ||
               std::ranges::any_of(names, [&](const AirlineWords &airline) {
                   return goesBy(name, airline) || holdsName(name, airline);
               });
    });
}

bool AirlineSet::isAmongFlights(std::string_view flights) const
{
    const auto startsWithCode = [&](std::string_view text) {
        const std::string flight = asCode(text);
        return std::ranges::any_of(codes, [&](const std::string &code) {
            return flight.size() > code.size() && flight.starts_with(code) &&
                   isAsciiDigit(flight[code.size()]);
        });
    };
    return holdsForSomePart(flights,
                            [&](std::string_view part) { return holdsFromSomeWord(part, startsWithCode); });
}

bool Routing::namesAirline() const
{
    return isNameOfAirline(airline) || std::ranges::any_of(segments, isNameOfAirline, &Segment::airline);
}

bool Routing::namesChanges() const
{
    return segments.empty() ? changes == 0 : std::ssize(segments) > changes.value_or(0);
}

bool Routing::changesAirport() const
{
    return std::ranges::adjacent_find(segments, [](const Segment &in, const Segment &out) {
               return in.to != out.from;
           }) != segments.end();
}

bool Routing::isFlownBy(const AirlineSet &avoided) const
{
    return avoided.isAmongAirlines(airline) || avoided.isAmongFlights(flight) ||
           std::ranges::any_of(segments, [&](const Segment &segment) {
               return avoided.isAmongAirlines(segment.airline) || avoided.isAmongFlights(segment.flight);
           });
}

bool Routing::isFlownOnlyBy(std::span<const AirlineSet> sets) const
{
    const auto isAllowed = [&](std::string_view name) {
        return std::ranges::any_of(sets, [&](const AirlineSet &set) { return set.isAmongAirlines(name); });
    };
    const auto namesOther = [&](std::string_view part) {
        const AirlineWords words = airlineWords(part);
        return listsCodes(words) ? !std::ranges::all_of(words, isAllowed) : !isAllowed(part);
    };
    const auto isOthersFlight = [&](std::string_view number) {
        // A bare number tells of no airline.
        return !std::ranges::all_of(asCode(number), isAsciiDigit) &&
               std::ranges::none_of(sets, [&](const AirlineSet &set) { return set.isAmongFlights(number); });
    };
    const auto holdsOther = [&](std::string_view names, std::string_view flights) {
        return names.empty() ? holdsForSomePart(flights, isOthersFlight)
                             : holdsForSomePart(names, namesOther);
    };
    return namesAirline() && !holdsOther(airline, flight) &&
           std::ranges::none_of(segments,
                                [&](const Segment &part) { return holdsOther(part.airline, part.flight); });
}

bool Routing::changesIn(const AvoidedArea &avoided) const
{
    return std::ranges::adjacent_find(segments, [&](const Segment &in, const Segment &out) {
               return avoided.codes.contains(in.to) || avoided.codes.contains(out.from);
           }) != segments.end();
}

} // namespace wayfare
