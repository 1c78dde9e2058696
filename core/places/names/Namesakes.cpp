#include "Namesakes.h"

#include "PlaceNames.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Less than what parts London from its namesakes: people do fly from Toronto to England.
constexpr Renown forNearness = 12;
constexpr double nearMetres = 2'500'000;
constexpr double dayOnRoadMetres = 500'000;

std::ptrdiff_t countNear(const Meaning &meaning, const Surroundings &surroundings, double metres = nearMetres)
{
    return std::ranges::count_if(surroundings, [&](const QGeoCoordinate &other) {
        return meaning.locality->position.distanceTo(other) < metres;
    });
}

bool fitsBetter(const Meaning &meaning, const Meaning &first, const Surroundings &surroundings)
{
    if (countNear(first, surroundings) == 0 && countNear(meaning, surroundings) == std::ssize(surroundings))
        return true;
    // One close place may be home, and people seldom plan a trip to the next town.
    return countNear(meaning, surroundings, dayOnRoadMetres) >
           std::max<std::ptrdiff_t>(1, countNear(first, surroundings, dayOnRoadMetres));
}

} // namespace

std::vector<Meaning> rankedAmong(std::vector<Meaning> meanings, const Surroundings &surroundings)
{
    // A code is meant as it stands.
    if (meanings.size() < 2 || surroundings.empty() || meanings.front().airport)
        return meanings;
    const auto names = std::ranges::find_if(meanings, [](const Meaning &meaning) { return meaning.airport; });
    auto best = meanings.begin();
    for (auto meaning = meanings.begin(); meaning != names; ++meaning) {
        if (!fitsBetter(*meaning, meanings.front(), surroundings))
            continue;
        meaning->renown += forNearness;
        best = meaning->renown > best->renown ? meaning : best;
    }
    std::rotate(meanings.begin(), best, std::next(best));
    return meanings;
}

std::optional<Meaning> rivalOf(const Meaning &taken, const std::vector<Meaning> &meanings,
                               const Surroundings &surroundings)
{
    const auto ranked = std::ranges::find(meanings, taken);
    const auto rival = std::ranges::find_if(meanings, [&](const Meaning &other) {
        const bool isClosed = other.airport && !other.airport->isServed();
        Meaning own = ranked == meanings.end() ? Meaning{taken.locality, taken.airport} : *ranked;
        // Nearness counts for less in keeping silent than in choosing.
        if (countNear(taken, surroundings) > 0 && countNear(other, surroundings) == 0)
            own.renown += forNearness / 2;
        return !isClosed && isRival(other, own);
    });
    return rival == meanings.end() ? std::nullopt : std::optional(*rival);
}

} // namespace wayfare
