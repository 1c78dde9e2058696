#pragma once

#include "Meaning.h"

#include <optional>
#include <set>

namespace wayfare {

/// A part of the world that holds cities: all of it, a group of countries, or anything that the gazetteer
/// knows.
class Area
{
public:
    /// Which of a name's meanings is taken.
    enum class Use {
        /// A country or a region comes before a town, and a country is without its overseas territories.
        Destinations,
        /// The likeliest, and a country is with them.
        Changes,
    };

    /// Without names, the place is the world. Unknown names add nothing.
    Area(const PlaceName &place, Use use);

    /// Records what the place's names mean, and gives it its label. Returns the names that are not known.
    static QStringList settle(Place &place, Use use);

    bool isWorld() const { return m_isWorld; }
    /// The English name of the one group of countries that it is; otherwise empty.
    QString groupName() const;
    /// The code of the one country that it is; otherwise empty.
    QString countryCode() const;

    bool holds(const City &city) const;
    bool holds(const Locality &town) const;
    /// Of all its airports and cities.
    std::set<std::string> codes() const;

    struct CountryGroup;

private:
    bool holds(const Meaning &part, const Locality &town) const;

    Use m_use;
    bool m_isWorld;
    std::vector<const CountryGroup *> m_groups;
    std::vector<Meaning> m_parts;
};

} // namespace wayfare
