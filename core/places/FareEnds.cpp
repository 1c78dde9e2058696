#include "FareEnds.h"

#include "PlaceNames.h"
#include "QualifiedNames.h"
#include "TextFolding.h"

#include <algorithm>

namespace wayfare {

std::vector<Meaning> flightEndsCalled(const QString &text)
{
    const QString name = text.simplified();
    const std::optional<DirectoryEntry> coded = PlaceDirectory::bundled().findCode(folded(name).toUpper());
    const bool isWrittenAsName = name.size() > 1 && name[0].isUpper() && name[1].isLower();
    if (coded && !isWrittenAsName)
        return {Meaning::of(*coded)};

    std::vector<Meaning> ends;
    for (const Meaning &meaning : meaningsOf(name)) {
        const std::vector<DirectoryEntry> entries = meaning.entries();
        // An island with one city is that city, but a column of countries holds no ends of flights.
        const bool isIsland = meaning.locality->kind == Locality::Kind::Island && entries.size() == 1;
        Meaning end = isIsland ? Meaning::of(entries.front()) : meaning;
        end.renown = meaning.renown;
        if (end.locality->city && std::ranges::count(ends, end) == 0)
            ends.push_back(end);
    }
    std::ranges::stable_partition(ends, [](const Meaning &end) { return !end.entries().empty(); });
    if (ends.empty() || ends.front().airport)
        return ends;
    const auto largest = std::ranges::max_element(ends, {}, [&](const Meaning &end) {
        const bool isUsualName = !end.airport && end.renown >= end.locality->renown;
        const bool competes =
            end == ends.front() || (isUsualName && !end.entries().empty() && isRival(end, ends.front()));
        return competes ? end.locality->city->population : -1;
    });
    std::rotate(ends.begin(), largest, std::next(largest));
    return ends;
}

Location locate(const QString &text, const Surroundings &surroundings)
{
    std::vector<Meaning> meanings = rankedAmong(flightEndsCalled(text), surroundings);
    if (meanings.empty())
        meanings = meaningsOf(text);
    if (!meanings.empty())
        return locate(text, meanings.front());
    const QString label = text.simplified();
    const QString id = folded(label);
    return {{LocationKey::Kind::Other, (id.isEmpty() ? label : id).toStdString()}, label.toStdString()};
}

Location locate(const QString &text, const Meaning &meaning)
{
    const QString label = text.simplified();
    const LocationKey key = meaning.locations().front();
    const QString name = folded(label);
    const bool isOwnName = meaning.airport ? name == meaning.airport->foldedName
                                           : name.toUpper().toStdString() != key.id || label[1].isLower();
    // A city with anything beside its name but its country is known by its code, as an airport is.
    const QString qualifier = folded(label.sliced(withoutQualifiers(label).size()));
    const Locality &country = meaning.locality->country();
    const bool isPlain = meaning.airport || qualifier.isEmpty() ||
                         (label.contains(u',') &&
                          (qualifier == folded(country.countryCode) || qualifier == folded(country.name)));
    return {key,
            key.kind == LocationKey::Kind::Locality || (isOwnName && isPlain) ? label.toStdString() : key.id};
}

} // namespace wayfare
