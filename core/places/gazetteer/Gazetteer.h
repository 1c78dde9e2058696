#pragma once

#include "DataTable.h"
#include "Locality.h"

#include <map>
#include <mutex>

namespace wayfare {

/// The world's towns, islands, regions and countries, and their names. Any thread may use it, and its
/// localities last as long as the program.
class Gazetteer
{
public:
    /// One name of one locality.
    struct Name
    {
        /// As nameKey() gives it.
        std::string_view key;
        std::string_view id;
        /// The locality's, less something if the name is not its usual one. 0 for a code that only ever
        /// follows the name of a town, as "DEU" does.
        Renown renown = 0;
    };

    /// Loaded on first use.
    static const Gazetteer &bundled();

    /// Null for an unknown id.
    const Locality *find(std::string_view id) const;
    const Locality &of(const City &city) const { return *find(city.localityId); }
    const Locality &of(const Name &name) const { return *find(name.id); }
    /// An airport gives its city. Null for a location that only a table or a link knows.
    const Locality *at(const LocationKey &key) const;
    /// An IANA name; empty where at() gives null.
    QByteArray zoneAt(const LocationKey &key) const;

    /// The more renowned first.
    std::vector<Name> namesWithKey(std::string key) const;
    std::vector<Name> namesStartingWith(std::string_view prefix) const;

private:
    Gazetteer() = default;

    DataTable m_localities{"localities.tsv"};
    DataTable m_names{"names.tsv"};
    mutable std::mutex m_mutex;
    mutable std::map<std::string, Locality, std::less<>> m_parsed;
};

} // namespace wayfare
