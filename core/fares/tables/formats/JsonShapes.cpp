#include "JsonShapes.h"

#include "ColumnProfile.h"
#include "HeaderWords.h"

#include <algorithm>

namespace wayfare {
namespace {

bool listsFlights(const JsonShapes::Document &value)
{
    return std::ranges::any_of(std::array{"segments", "legs", "itineraries", "slices"},
                               [&](const char *key) { return value.contains(key); });
}

} // namespace

const JsonShapes::Key &JsonShapes::key(const std::string &name)
{
    const auto [known, isNew] = m_keys.try_emplace(name);
    if (isNew) {
        const ColumnProfile header(QString::fromStdString(name), {});
        const bool isDate = header.says(words::date);
        const bool isMoment = isDate || header.says(words::time);
        const bool isOrigin = header.says(words::origin) || header.saysSide(false);
        const bool isDestination = header.says(words::destination) || header.saysSide(true);
        const bool isOfSearch =
            header.says(words::observing) && !header.saysLeavingOrJourney() && !header.says(words::returning);
        known->second = {.price = header.says(words::price) && !header.says("basis class category family"),
                         .journey = isDate || header.saysLeavingOrJourney() ||
                                    header.says("segment leg legs itinerar route slices"),
                         .date = isDate && !isOfSearch,
                         .origin = isOrigin && !isDestination && !isMoment,
                         .destination = isDestination && !isOrigin && !isMoment,
                         .wayBack = header.says(words::returning),
                         .history = header.says(words::history),
                         .bareMoment = isMoment && !header.saysLeavingOrJourney() && !header.saysSide(true)};
    }
    return known->second;
}

const JsonShapes::Document *JsonShapes::listOfFares(const Document &value)
{
    if (isListOfEntries(value))
        return &value;
    if (!value.is_object())
        return nullptr;
    const bool isFare = isEntry(value) && hasOwnPrice(value);
    if (isFare && listsFlights(value))
        return nullptr;
    const Document *best = nullptr;
    std::tuple<bool, bool, std::size_t> bestRank;
    for (const auto &member : value.items()) {
        const Document *list = member.value().is_structured() ? listOfFares(member.value()) : nullptr;
        if (!list || (isFare && key(member.key()).history))
            continue;
        const std::tuple rank(!key(member.key()).history, namesPlaces(list->front()), list->size());
        if (!best || rank > bestRank)
            std::tie(best, bestRank) = std::pair(list, rank);
    }
    return best;
}

bool JsonShapes::isListOfEntries(const Document &value)
{
    if (!value.is_structured() || value.empty() || !std::ranges::all_of(value, &Document::is_structured))
        return false;
    if (value.is_array())
        return value.front().is_array() || isEntry(value.front()) || hasPricedWayBack(value.front());
    return !hasPricedWayBack(value) &&
           std::ranges::all_of(value, [this](const Document &member) { return isEntry(member); });
}

/// It has a price and a date or a time of leaving, unlike a flight of a fare or a part of a price.
bool JsonShapes::isEntry(const Document &value)
{
    bool hasPrice = false;
    bool hasMore = false;
    for (const auto &member : value.items()) {
        hasPrice = hasPrice || key(member.key()).price || key(member.key()).history;
        hasMore = hasMore || key(member.key()).journey;
    }
    return hasPrice && hasMore;
}

bool JsonShapes::hasOwnPrice(const Document &entry)
{
    bool hasOne = false;
    for (const auto &member : entry.items())
        hasOne = hasOne || (key(member.key()).price && !key(member.key()).history);
    return hasOne;
}

/// Whether it has one entry for the way back, as in `{"outbound": {...}, "inbound": {...}}`.
bool JsonShapes::hasPricedWayBack(const Document &value)
{
    bool hasOne = false;
    for (const auto &member : value.items())
        hasOne =
            hasOne || (member.value().is_object() && key(member.key()).wayBack && isEntry(member.value()));
    return hasOne;
}

bool JsonShapes::namesPlaces(const Document &entry)
{
    bool hasOrigin = listsFlights(entry);
    for (const auto &member : entry.items())
        hasOrigin = hasOrigin || key(member.key()).origin;
    return hasOrigin;
}

bool JsonShapes::haveLikeEntries(const Document &one, const Document &other)
{
    std::size_t shared = 0;
    for (const auto &member : other.front().items())
        shared += one.front().contains(member.key()) ? 1 : 0;
    return &one == &other || 3 * shared > 2 * other.front().size();
}

bool JsonShapes::isByColumn(const Document &document)
{
    return document.is_object() && document.size() > 2 &&
           std::ranges::all_of(document, [&](const Document &column) {
               return (column.is_array() || column.contains("0")) &&
                      column.size() == document.front().size() &&
                      std::ranges::all_of(column, &Document::is_primitive);
           });
}

} // namespace wayfare
