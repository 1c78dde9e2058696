#pragma once

#include "Locality.h"

namespace wayfare {

/// What a name may stand for: a locality, or one airport.
struct Meaning
{
    /// For an airport, its city.
    const Locality *locality = nullptr;
    const Airport *airport = nullptr;
    /// Under the name that it was found by.
    Renown renown = 0;

    static Meaning of(const DirectoryEntry &entry);
    static Meaning of(const Locality &locality) { return {&locality, nullptr, locality.renown}; }
    /// Empty if this release knows no such id.
    static std::optional<Meaning> withId(const std::string &id);

    std::string id() const;
    /// What files call it, in English: `Kyoto`, or `London (LGW)`.
    QString label() const;
    /// Its own airports and cities. A closed airport gives its successor, and a town without flights nothing.
    std::vector<DirectoryEntry> entries() const;
    /// Where fares and links may name it, starting with the key that stands for the whole.
    std::vector<LocationKey> locations() const;

    bool operator==(const Meaning &other) const
    {
        return locality == other.locality && airport == other.airport;
    }
};

} // namespace wayfare
