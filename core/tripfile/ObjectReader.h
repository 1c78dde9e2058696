#pragma once

#include "JsonValue.h"

namespace wayfare {

// What the readers and writers of a request's parts have in common.

struct RangeKeys
{
    const char *low;
    const char *high;
};

inline constexpr RangeKeys earliestLatest{"earliest", "latest"};
inline constexpr RangeKeys firstLast{"first", "last"};
inline constexpr RangeKeys minMax{"min", "max"};

/// In lower case.
std::string keyword(const JsonValue &value);
bool isTrueAt(JsonValue &object, const char *key);
/// Empty without the key.
std::vector<JsonValue> listAt(JsonValue &object, const char *key);
/// A single value stands for a list of one.
std::vector<JsonValue> oneOrMore(const JsonValue &value);

Place readPlace(const JsonValue &value);
Json toJson(const Place &place);

/// Reads the members of one object, and gathers the unknown keys of it and of the objects within it.
class ObjectReader
{
public:
    explicit ObjectReader(JsonValue &object)
        : m_object(object)
    {
    }

    JsonValue &object() { return m_object; }

    /// Reads a member that is an object with a reader of its own.
    template <class Read>
    auto within(const char *key, Read read) -> std::optional<decltype(read(*this))>
    {
        std::optional<JsonValue> value = m_object.optional(key);
        if (!value)
            return std::nullopt;
        ObjectReader inner(*value);
        auto result = read(inner);
        if (Json unknown = value->json().is_object() ? inner.unknownMembers() : Json(); !unknown.empty())
            m_unknownWithin[key] = std::move(unknown);
        return result;
    }

    /// A single value stands for both ends. An end that has a usual value may be left out.
    template <class Range, class End>
    std::optional<Range> range(const char *key, RangeKeys ends, End (JsonValue::*read)() const,
                               const std::optional<End> &usualLow = {},
                               const std::optional<End> &usualHigh = {})
    {
        return within(key, [&](ObjectReader &inner) {
            JsonValue &value = inner.object();
            if (value.json().is_primitive())
                return Range{(value.*read)(), (value.*read)()};
            const auto end = [&](const char *name, const std::optional<End> &usual) {
                return usual && !value.optional(name) ? usual.value_or(End())
                                                      : (value.required(name).*read)();
            };
            return Range{end(ends.low, usualLow), end(ends.high, usualHigh)};
        });
    }

    std::optional<DateRange> dates(const char *key, RangeKeys ends)
    {
        return range<DateRange>(key, ends, &JsonValue::date);
    }
    std::optional<NightRange> nights(const char *key, std::optional<int> usualLeast = {})
    {
        return range<NightRange>(key, minMax, &JsonValue::integer, usualLeast);
    }
    std::optional<Window> window(const char *key);
    /// The one number of an object, which may also stand in its place.
    std::optional<int> number(const char *key, const char *member);

    UnknownKeys unknownKeys() const { return packUnknownKeys(unknownMembers()); }

private:
    Json unknownMembers() const;

    JsonValue &m_object;
    Json m_unknownWithin = Json::object();
};

} // namespace wayfare
