#include "StatedPlaces.h"

#include "FareEnds.h"

namespace wayfare {
namespace {

/// Each name, and then its ever shorter runs of words: "Firenze S. M. Novella" is in Firenze.
QStringList readingsOf(const StatedPlace &place)
{
    constexpr qsizetype mostWords = 8;
    constexpr qsizetype shortestName = 4;
    QStringList readings = place.names;
    for (QString name : place.names) {
        for (const char16_t mark : std::u16string_view(u"-,()/"))
            name.replace(mark, u' ');
        const QStringList words = name.split(u' ', Qt::SkipEmptyParts).mid(0, mostWords);
        for (qsizetype count = words.size(); count > 0; --count) {
            for (qsizetype first = 0; first + count <= words.size(); ++first) {
                if (const QString run = words.mid(first, count).join(u' '); run.size() >= shortestName)
                    readings.append(run);
            }
        }
    }
    return readings;
}

} // namespace

std::optional<Meaning> meaningAt(const LocationKey &key)
{
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(key);
    return entry ? Meaning::of(*entry) : Meaning::withId(key.id);
}

const Place *placeServedBy(const ResolvedTrip &request, const LocationKey &key)
{
    const std::vector<const Place *> places = namedTripPlaces(request);
    const auto own = std::ranges::find_if(places, [&](const Place *place) { return place->contains(key); });
    const auto served =
        std::ranges::find_if(places, [&](const Place *place) { return place->isServedBy(key); });
    if (own != places.end())
        return *own;
    return served == places.end() ? nullptr : *served;
}

std::optional<Location> locationOf(const ResolvedTrip &request, const StatedPlace &stated, bool isAirport)
{
    constexpr double sameTownMetres = 25'000;
    if (const QString code = stated.names.value(0); isAirport && PlaceDirectory::bundled().findCode(code))
        return locate(code);
    const QStringList readings = readingsOf(stated);
    for (const QString &reading : readings) {
        if (Location end = locate(reading); placeServedBy(request, end.key))
            return end;
    }
    for (const Place *place : namedTripPlaces(request)) {
        const auto meaning = place->locations.empty() ? std::nullopt : meaningAt(place->locations.front());
        if (meaning && stated.position.isValid() &&
            meaning->locality->position.distanceTo(stated.position) <= sameTownMetres)
            return Location{place->locations.front(), place->names.front()};
    }
    // Some village is called like any word, so part of a name must be a well-known town.
    for (const QString &reading : readings) {
        Location end = locate(reading);
        const std::optional<Meaning> meaning = meaningAt(end.key);
        if (meaning && (stated.names.contains(reading) || meaning->locality->renown >= notableRenown))
            return end;
    }
    return std::nullopt;
}

} // namespace wayfare
