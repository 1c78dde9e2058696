#include "ObjectReader.h"

namespace wayfare {

std::string keyword(const JsonValue &value)
{
    return QString::fromStdString(value.text()).toLower().toStdString();
}

bool isTrueAt(JsonValue &object, const char *key)
{
    const std::optional<JsonValue> value = object.optional(key);
    return value && value->boolean();
}

std::vector<JsonValue> listAt(JsonValue &object, const char *key)
{
    const std::optional<JsonValue> list = object.optional(key);
    return list ? list->elements() : std::vector<JsonValue>();
}

std::vector<JsonValue> oneOrMore(const JsonValue &value)
{
    return value.json().is_array() ? value.elements() : std::vector{value};
}

Place readPlace(const JsonValue &value)
{
    Place place;
    for (const JsonValue &name : oneOrMore(value)) {
        if (!name.json().is_string())
            name.failExpecting(JsonValue::tr("the code or name of a place"));
        if (std::string text = name.text(); !text.empty())
            place.names.push_back(std::move(text));
    }
    return place;
}

Json toJson(const Place &place)
{
    return place.names.size() == 1 ? Json(place.names.front()) : Json(place.names);
}

std::optional<Window> ObjectReader::window(const char *key)
{
    const std::optional<DateRange> given =
        range<DateRange, Date>(key, earliestLatest, &JsonValue::date, anyDate.first, anyDate.last);
    const auto unless = [](Date date, Date open) {
        return date == open ? std::nullopt : std::optional(date);
    };
    return given
               ? std::optional(Window{unless(given->first, anyDate.first), unless(given->last, anyDate.last)})
               : std::nullopt;
}

std::optional<int> ObjectReader::number(const char *key, const char *member)
{
    return within(key, [&](ObjectReader &inner) {
        JsonValue &value = inner.object();
        return value.json().is_primitive() ? value.integer() : value.required(member).integer();
    });
}

Json ObjectReader::unknownMembers() const
{
    Json unknown = m_object.unknownKeys();
    unknown.update(m_unknownWithin);
    return unknown;
}

} // namespace wayfare
