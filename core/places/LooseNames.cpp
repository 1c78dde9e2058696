#include "LooseNames.h"

#include "TextFolding.h"

#include <QRegularExpression>

#include <algorithm>

namespace wayfare {
namespace {

template <class Range, class Test>
Range::value_type onlyOne(const Range &range, Test test)
{
    return std::ranges::count_if(range, test) == 1 ? *std::ranges::find_if(range, test) : nullptr;
}

std::vector<const City *> servedCitiesCalled(const PlaceDirectory &directory, const QString &name)
{
    std::vector<const City *> cities = directory.citiesCalled(name);
    std::erase_if(cities, [](const City *city) { return city->servedAirports().empty(); });
    return cities;
}

/// The cities that a bare name could well mean, the largest first.
std::vector<const City *> namesakesOfLikeSize(const QString &name)
{
    constexpr int mostTimesSmaller = 5;
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    std::vector<const City *> cities = servedCitiesCalled(directory, name);
    if (cities.size() < 2 || directory.find(name) != DirectoryEntry{cities.front()})
        return {};
    std::erase_if(cities, [largest = cities.front()](const City *city) {
        return city->population * mostTimesSmaller < largest->population;
    });
    return cities;
}

/// The directory knows no states, so one stands for its country, where that has one such city.
const City *findInRegion(const PlaceDirectory &directory, const QString &text)
{
    static const QRegularExpression withRegion(QStringLiteral("^(.+?) ?[,(/] ?([\\p{L}. ]+)\\)?$"));
    static const QHash<QString, QString> regions{
        {"AE", "uae"},
        {"AU", "act nsw nt qld sa tas vic wa"},
        {"BR", "ac al am ap ba ce df es go ma mg ms mt pa pb pe pi pr rj rn ro rr rs sc se sp to"},
        {"CA", "ab bc mb nb nl ns nt nu on pe qc sk yt"},
        {"GB", "uk england scotland wales"},
        {"US",
         "usa ak al ar az ca co ct dc de fl ga hi ia id il in ks ky la ma md me mi mn mo ms mt nc nd ne nh "
         "nj nm nv ny oh ok or pa ri sc sd tn tx ut va vt wa wi wv wy"}};
    const QRegularExpressionMatch match = withRegion.match(text);
    if (!match.hasMatch())
        return nullptr;
    const QString region = folded(match.captured(2).remove(u'.'));
    const std::vector<const City *> cities = servedCitiesCalled(directory, match.captured(1));
    if (!cities.empty() && (region == u"all airports" || region == u"any"))
        return cities.front();
    return onlyOne(cities, [&](const City *city) {
        return region == folded(city->countryCode) || region == folded(city->country) ||
               regions.value(city->countryCode).split(u' ').contains(region);
    });
}

const Airport *findAtCity(const PlaceDirectory &directory, const City &city, const QStringList &words)
{
    constexpr double furthestKilometres = 130;
    constexpr std::size_t mostNear = 12;
    const auto hasWords = [&](const Airport *airport) {
        const QStringList name = airport->foldedName.split(u' ');
        return std::ranges::all_of(words, [&](const QString &word) { return name.contains(word); });
    };
    const Airport *own = onlyOne(city.servedAirports(), hasWords);
    return own ? own : onlyOne(directory.airportsNear(city.position, furthestKilometres, mostNear), hasWords);
}

/// Only a large one, since a small one may share its name with anything.
const Airport *findByPartOfName(const PlaceDirectory &directory, const QString &part)
{
    constexpr qsizetype shortest = 4;
    if (part.size() < shortest || std::ranges::any_of(part, [](QChar letter) { return letter.isDigit(); }))
        return nullptr;
    static const std::vector<const Airport *> large = [&] {
        std::vector<const Airport *> airports;
        for (const Airport &airport : directory.airports()) {
            if (airport.size == Airport::Size::Large)
                airports.push_back(&airport);
        }
        return airports;
    }();
    const QString phrase = u' ' + part + u' ';
    return onlyOne(large, [&](const Airport *airport) {
        return airport->foldedName.contains(part) &&
               QString(u' ' + airport->foldedName + u' ').contains(phrase);
    });
}

} // namespace

std::optional<DirectoryEntry> findLoosely(const PlaceDirectory &directory, const QString &text)
{
    static const QRegularExpression code(
        QStringLiteral("[(\\[]([A-Z]{3})[)\\]]|^([A-Z]{3})(?: *[-–:,] +| +)\\p{Lu}\\p{Ll}|\\p{Ll}(?: *[-–,] "
                       "+| +)([A-Z]{3})$"));
    // The region comes first, as USA and UAE are airports' codes too.
    if (const City *city = findInRegion(directory, text))
        return DirectoryEntry{city};
    if (const QRegularExpressionMatch match = code.match(text); match.hasMatch())
        return directory.find(match.captured(match.lastCapturedIndex()));

    const auto withoutFillers = [](QStringList words) {
        for (const char *filler : {"airport", "international", "intl"})
            words.removeAll(QLatin1String(filler));
        return words;
    };
    constexpr qsizetype mostWordsInCity = 3;
    const QStringList words = folded(text).split(u' ');
    const Airport *airport = nullptr;
    for (qsizetype count = std::min(mostWordsInCity, words.size() - 1); count > 0 && !airport; --count) {
        if (const auto cities = directory.citiesCalled(words.first(count).join(u' ')); !cities.empty())
            airport = findAtCity(directory, *cities.front(), withoutFillers(words.sliced(count)));
    }
    airport = airport ? airport : findByPartOfName(directory, withoutFillers(words).join(u' '));
    return airport ? std::optional(DirectoryEntry{airport->city, airport}) : std::nullopt;
}

const City *likelierNamesake(const QString &name, std::vector<const City *> others)
{
    constexpr double regionMetres = 2'500'000;
    const std::vector<const City *> namesakes = namesakesOfLikeSize(name);
    if (namesakes.size() < 2)
        return nullptr;
    const City *largest = namesakes.front();
    std::erase(others, largest);
    const auto countNear = [&](const City *city) {
        return std::ranges::count_if(others, [&](const City *other) {
            return city->position.distanceTo(other->position) < regionMetres;
        });
    };
    if (others.empty() || countNear(largest) > 0)
        return nullptr;
    return onlyOne(namesakes, [&](const City *city) {
        return countNear(city) == std::ssize(others) &&
               (others.size() > 1 || others.front()->countryCode == city->countryCode);
    });
}

const City *doubtfulNamesake(const QString &name, const std::vector<const City *> &others)
{
    const std::vector<const City *> namesakes = namesakesOfLikeSize(name);
    const auto isNearerToAll = [&](const City *city) {
        return std::ranges::all_of(others, [&](const City *other) {
            return city->position.distanceTo(other->position) <
                   namesakes.front()->position.distanceTo(other->position);
        });
    };
    return !others.empty() && std::ranges::any_of(namesakes, isNearerToAll) ? namesakes.front() : nullptr;
}

} // namespace wayfare
