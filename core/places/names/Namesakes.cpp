#include "Namesakes.h"

#include "PlaceNames.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Less than what parts London from its namesakes: people do fly from Toronto to England.
constexpr Renown forNearness = 12;

std::ptrdiff_t countNear(const Meaning &meaning, const Surroundings &surroundings)
{
    constexpr double nearMetres = 2'500'000;
    return std::ranges::count_if(surroundings, [&](const QGeoCoordinate &other) {
        return meaning.locality->position.distanceTo(other) < nearMetres;
    });
}

} // namespace

std::vector<Meaning> rankedAmong(std::vector<Meaning> meanings, const Surroundings &surroundings)
{
    // A code is meant as it stands.
    if (meanings.size() < 2 || surroundings.empty() || meanings.front().airport ||
        countNear(meanings.front(), surroundings) > 0)
        return meanings;
    const auto names = std::ranges::find_if(meanings, [](const Meaning &meaning) { return meaning.airport; });
    auto best = meanings.begin();
    for (auto meaning = meanings.begin(); meaning != names; ++meaning) {
        if (countNear(*meaning, surroundings) < std::ssize(surroundings))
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
