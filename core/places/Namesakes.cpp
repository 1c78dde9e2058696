#include "Namesakes.h"

#include "PlaceNames.h"

#include <algorithm>

namespace wayfare {

std::vector<Meaning> rankedAmong(std::vector<Meaning> meanings, const Surroundings &surroundings)
{
    constexpr double nearMetres = 2'500'000;
    // Less than what parts London from its namesakes: people do fly from Toronto to England.
    constexpr Renown forNearness = 12;
    const auto countNear = [&](const Meaning &meaning) {
        return std::ranges::count_if(surroundings, [&](const QGeoCoordinate &other) {
            return meaning.locality->position.distanceTo(other) < nearMetres;
        });
    };
    // A code is meant as it stands.
    if (meanings.size() < 2 || surroundings.empty() || meanings.front().airport ||
        countNear(meanings.front()) > 0)
        return meanings;
    const auto names = std::ranges::find_if(meanings, [](const Meaning &meaning) { return meaning.airport; });
    auto best = meanings.begin();
    for (auto meaning = meanings.begin(); meaning != names; ++meaning) {
        if (countNear(*meaning) < std::ssize(surroundings))
            continue;
        meaning->renown += forNearness;
        best = meaning->renown > best->renown ? meaning : best;
    }
    std::rotate(meanings.begin(), best, std::next(best));
    return meanings;
}

std::optional<Meaning> rivalOf(const Meaning &taken, const std::vector<Meaning> &meanings)
{
    const auto ranked = std::ranges::find(meanings, taken);
    const auto rival = std::ranges::find_if(meanings, [&](const Meaning &other) {
        const bool isClosed = other.airport && !other.airport->isServed();
        return !isClosed &&
               isRival(other, ranked == meanings.end() ? Meaning{taken.locality, taken.airport} : *ranked);
    });
    return rival == meanings.end() ? std::nullopt : std::optional(*rival);
}

} // namespace wayfare
