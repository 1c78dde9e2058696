#include "UsualModes.h"

#include "Gazetteer.h"

namespace wayfare {

bool UsualModes::hasAirports(LocationIndex location)
{
    while (std::ssize(m_hasAirports) <= location.value()) {
        const LocationKey &key = m_table.locations()[LocationIndex(m_hasAirports.size())].key;
        const Locality *area =
            key.kind == LocationKey::Kind::Locality ? Gazetteer::bundled().find(key.id) : nullptr;
        m_hasAirports.push_back(key.kind == LocationKey::Kind::Airport ||
                                key.kind == LocationKey::Kind::City || (area && !area->airports.empty()));
    }
    return m_hasAirports[location.value()];
}

} // namespace wayfare
