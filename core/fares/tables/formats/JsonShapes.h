#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <string>

namespace wayfare {

/// Tells, by their keys, which parts of a JSON document hold its fares.
class JsonShapes
{
public:
    using Document = nlohmann::ordered_json;

    /// What a key speaks of.
    struct Key
    {
        bool price = false;
        bool journey = false;
        bool date = false;
        bool origin = false;
        bool destination = false;
        bool wayBack = false;
        bool history = false;
        /// A date or time that is not tied to the flight.
        bool bareMoment = false;
    };

    const Key &key(const std::string &name);
    /// The list of entries, in the value or the objects within it, that is likeliest to hold the fares. Null
    /// if there is none, or if the value is one fare itself.
    const Document *listOfFares(const Document &value);
    /// Whether it is a list of things that each have a price.
    bool isListOfEntries(const Document &value);

    /// As the best and the other flights of one search have.
    static bool haveLikeEntries(const Document &one, const Document &other);
    /// As pandas writes a table: each member is a list of plain values, or has them by the number of their
    /// row.
    static bool isByColumn(const Document &document);

private:
    bool isEntry(const Document &value);
    bool hasOwnPrice(const Document &entry);
    bool hasPricedWayBack(const Document &value);
    bool namesPlaces(const Document &entry);

    std::map<std::string, Key> m_keys;
};

} // namespace wayfare
