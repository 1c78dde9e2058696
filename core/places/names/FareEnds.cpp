#include "FareEnds.h"

#include "AirportNames.h"
#include "PlaceNames.h"
#include "QualifiedNames.h"
#include "TextFolding.h"

#include <algorithm>

namespace wayfare {

namespace {

/// `London`, or `London, CA` and `London, Canada`.
std::vector<const City *> citiesOfThatName(const QString &name)
{
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    std::vector<const City *> cities = directory.citiesCalled(folded(name));
    const qsizetype comma = name.lastIndexOf(u',');
    if (!cities.empty() || comma <= 0)
        return cities;
    const QString country = folded(name.sliced(comma + 1));
    cities = directory.citiesCalled(folded(name.first(comma)));
    std::erase_if(cities, [&](const City *city) {
        return country != folded(city->countryCode) &&
               country != folded(Meaning::of({city}).locality->country().name);
    });
    return cities;
}

} // namespace

std::vector<Meaning> flightEndsCalled(const QString &text)
{
    const QString name = text.simplified();
    const std::vector<const City *> cities = citiesOfThatName(name);
    const bool isWrittenAsName = name.size() > 1 && name[0].isUpper() && name[1].isLower();
    const std::optional<DirectoryEntry> coded = PlaceDirectory::bundled().findCode(folded(name).toUpper());
    const bool isCityName = isWrittenAsName && !cities.empty() && cities.front()->mainAirport().isServed();
    if (coded && !isCityName)
        return {Meaning::of(*coded)};

    // A well-known town without flights counts before an airstrip of its name.
    const std::vector<Meaning> meanings = meaningsOf(name);
    const auto isServed = [](const City *city) { return city->mainAirport().isServed(); };
    if (!cities.empty() && std::ranges::none_of(cities, isServed) && !meanings.empty() &&
        meanings.front().locality->renown >= notableRenown && !meanings.front().locality->city)
        return {};

    std::vector<Meaning> ends(cities.size());
    std::ranges::transform(cities, ends.begin(), [](const City *city) { return Meaning::of({city}); });
    if (const Airport *airport =
            ends.empty() ? PlaceDirectory::bundled().airportCalled(folded(name)) : nullptr)
        ends.push_back(Meaning::of({airport->city, airport}));
    for (const Meaning &meaning : meanings) {
        const std::vector<DirectoryEntry> entries = meaning.entries();
        // An island with one city is that city, but a column of countries holds no ends of flights.
        const bool isIsland = meaning.locality->kind == Locality::Kind::Island && entries.size() == 1;
        Meaning end = isIsland ? Meaning::of(entries.front()) : meaning;
        end.renown = meaning.renown;
        // A town's own name counts before some far city's nickname.
        const bool isLikely = meaning == meanings.front() || meaning.airport || !ends.empty();
        if (end.locality->city && isLikely && std::ranges::count(ends, end) == 0)
            ends.push_back(end);
    }
    // "Kansai" and "Kuwait" are areas, but in a table they are their airports.
    if (const Airport *airport = ends.empty() && !meanings.empty() ? findAirportByWords(name) : nullptr)
        ends.push_back(Meaning::of({airport->city, airport}));
    return ends;
}

Location locate(const QString &text)
{
    const QString label = text.simplified();
    const QString name = folded(label);
    std::vector<Meaning> meanings = flightEndsCalled(label);
    if (meanings.empty())
        meanings = meaningsOf(label);
    if (meanings.empty())
        return {{LocationKey::Kind::Other, (name.isEmpty() ? label : name).toStdString()},
                label.toStdString()};

    // What had to be worked out is labelled with its code.
    const Meaning &meaning = meanings.front();
    const LocationKey key = meaning.locations().front();
    const bool isOwnName = meaning.airport
                               ? name == meaning.airport->foldedName
                               : std::ranges::count(citiesOfThatName(label), meaning.locality->city) > 0;
    const bool isCityCode = !meaning.airport && PlaceDirectory::bundled().findCode(name.toUpper()) ==
                                                    DirectoryEntry{meaning.locality->city};
    return {key, key.kind == LocationKey::Kind::Locality || (isOwnName && !isCityCode) ? label.toStdString()
                                                                                       : key.id};
}

} // namespace wayfare
