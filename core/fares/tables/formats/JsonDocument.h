#pragma once

#include "Deadline.h"

#include <QStringList>

#include <nlohmann/json.hpp>

namespace wayfare {

/// Keeps the members in their order. The parser only appends, so it need not search them for each new key.
template <class Key, class Value, class... Rest>
struct AppendedMembers : nlohmann::ordered_map<Key, Value, Rest...>
{
    using nlohmann::ordered_map<Key, Value, Rest...>::ordered_map;
    Value &operator[](const Key &key) { return this->emplace_back(key, Value()).second; }
};

using JsonTree = nlohmann::basic_json<AppendedMembers>;

/// Whether text starts like a JSON object, or a list of objects or lists.
bool looksLikeJson(std::string_view text);

/// Visits the one document of a text, or that of each line of JSON Lines. Returns warnings. Throws FileError
/// and Interrupted.
QStringList visitJsonDocuments(std::string_view text, const Deadline &deadline,
                               const std::function<void(const JsonTree &, bool isLine)> &visit);

/// Empty for null, a list or an object.
std::string textOf(const JsonTree &value);

} // namespace wayfare
