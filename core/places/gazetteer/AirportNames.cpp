#include "AirportNames.h"

#include "AirportAliases.h"
#include "Gazetteer.h"
#include "TextFolding.h"

#include <QRegularExpression>

#include <algorithm>

namespace wayfare {

namespace {

template <class Test>
const Airport *onlyOne(const std::vector<const Airport *> &airports, Test test)
{
    return std::ranges::count_if(airports, test) == 1 ? *std::ranges::find_if(airports, test) : nullptr;
}

/// Those whose names have all the words, leaving out airports that never had flights.
std::vector<const Airport *> airportsWith(const QStringList &words)
{
    static const QHash<QString, std::vector<const Airport *>> byWord = [] {
        QHash<QString, std::vector<const Airport *>> index;
        for (const Airport &airport : PlaceDirectory::bundled().airports()) {
            QStringList own =
                airport.isServed() || airport.successor ? airport.foldedName.split(u' ') : QStringList();
            own.removeDuplicates();
            for (const QString &word : std::as_const(own))
                index[word].push_back(&airport);
        }
        return index;
    }();
    std::vector<const Airport *> found = byWord.value(words.first());
    for (const QString &word : words.sliced(1)) {
        std::vector<const Airport *> both;
        std::ranges::set_intersection(found, byWord.value(word), std::back_inserter(both));
        found = std::move(both);
    }
    return found;
}

/// One of a namesake's own, or else one near the likeliest.
const Airport *findAtCity(const std::vector<const City *> &namesakes, const QStringList &words)
{
    constexpr double furthestKilometres = 130;
    constexpr std::size_t mostNear = 12;
    std::vector<const Airport *> named =
        words.isEmpty() ? namesakes.front()->servedAirports() : airportsWith(words);
    // "Rome Airport" is the one that outranks the city's others.
    std::erase_if(named, [&](const Airport *airport) {
        return words.isEmpty() && airport->size < airport->city->mainAirport().size;
    });
    for (const City *city : namesakes) {
        const Airport *own = onlyOne(
            named, [&](const Airport *airport) { return airport->city == city && airport->isServed(); });
        if (own = own ? own : onlyOne(named, [&](const Airport *airport) { return airport->city == city; });
            own)
            return own;
    }
    if (named.empty() || words.isEmpty())
        return nullptr;
    return onlyOne(
        PlaceDirectory::bundled().airportsNear(namesakes.front()->position, furthestKilometres, mostNear),
        [&](const Airport *airport) { return std::ranges::count(named, airport) > 0; });
}

/// One word must be that of a large airport or its forerunner, since a small one may share it with anything.
const Airport *findByPartOfName(const QStringList &words)
{
    constexpr qsizetype shortest = 4;
    const QString part = words.join(u' ');
    if (part.size() < shortest || std::ranges::any_of(part, [](QChar letter) { return letter.isDigit(); }))
        return nullptr;
    std::vector<const Airport *> named = airportsWith(words);
    // So many words are no coincidence, even with others between them.
    constexpr qsizetype tellingWords = 3;
    std::erase_if(named, [&](const Airport *airport) {
        return words.size() < tellingWords && !airport->foldedName.contains(part);
    });
    const auto onlyOneFrom = [&](Airport::Size least) {
        return onlyOne(named, [&](const Airport *airport) { return airport->size >= least; });
    };
    const Airport *found = onlyOneFrom(Airport::Size::Large);
    found = found || words.size() == 1 ? found : onlyOneFrom(Airport::Size::Medium);
    return found ? found : onlyOne(named, [&](const Airport *airport) {
        return airport->successor && named.size() == 1;
    });
}

std::vector<const City *> citiesMeantBy(const QString &name)
{
    std::vector<const City *> cities;
    const Gazetteer &gazetteer = Gazetteer::bundled();
    for (const Gazetteer::Name &found : gazetteer.namesWithKey(nameKey(name))) {
        const Locality &locality = gazetteer.of(found);
        const City *city = locality.airports.empty() ? locality.city : locality.airports.front()->city;
        if (city && found.renown > 0 && locality.kind != Locality::Kind::Country)
            cities.push_back(city);
    }
    return cities;
}

QStringList withoutFillers(QStringList words)
{
    for (const char *filler : {"airport", "international", "intl", "flughafen", "aeropuerto", "aeroporto"})
        words.removeAll(QLatin1String(filler));
    return words;
}

} // namespace

std::optional<DirectoryEntry> findCodeBesideName(const QString &text)
{
    static const QRegularExpression code(
        QStringLiteral("[(\\[]([A-Z]{3})[)\\]]|^([A-Z]{3})(?: *[-–:,] +| +)\\p{Lu}\\p{Ll}|\\p{Ll}(?: *[-–,] "
                       "+| +)([A-Z]{3})$"));
    const QRegularExpressionMatch match = code.match(text);
    return match.hasMatch() ? PlaceDirectory::bundled().findCode(match.captured(match.lastCapturedIndex()))
                            : std::nullopt;
}

namespace {

const Airport *findByWords(const QStringList &words)
{
    constexpr qsizetype mostWordsInCity = 3;
    const Airport *airport = nullptr;
    for (qsizetype count = std::min(mostWordsInCity, words.size() - 1); count > 0 && !airport; --count) {
        if (const std::vector<const City *> cities = citiesMeantBy(words.first(count).join(u' '));
            !cities.empty())
            airport = findAtCity(cities, withoutFillers(words.sliced(count)));
    }
    return airport ? airport : findByPartOfName(withoutFillers(words));
}

/// A folded name without its words for "international airport" in other languages, or its terminal.
QString withoutForeignFillers(QString name)
{
    static const QRegularExpression filler(
        QStringLiteral("(?:\\b(?:airport|international|internationale?r?|internacional|internazionale|"
                       "internasional|flughafen|aeropuerto|aeroporto?|luchthaven|vliegveld|"
                       "lotnisko|port "
                       "lotniczy|miedzynarodow[ye]|аэропорт|международныи|havalimani|havaalani|uluslararasi|"
                       "bandara|bandar udara)\\b(?: (?:de|del|di|do|da|du|d|van|w)\\b)?|"
                       "[国國][际際]|[机機][场場]|空港|(?<=\\p{Han}) ?t\\d$)"),
        QRegularExpression::UseUnicodePropertiesOption);
    return name.replace(filler, QStringLiteral(" ")).simplified();
}

const Airport *findByAlias(QString name)
{
    const Airport *found = nullptr;
    for (const auto &[airport, rest] : airportsAliasedIn(name.remove(u' '))) {
        if (!rest.isEmpty() && std::ranges::count(citiesMeantBy(rest), airport->city) == 0)
            continue;
        if (found && found != airport)
            return nullptr;
        found = airport;
    }
    return found;
}

} // namespace

const Airport *findAirportByWords(const QString &text)
{
    if (const Airport *coded = text.size() == 4 ? airportWithIcaoCode(text) : nullptr)
        return coded;
    const QString whole = folded(text);
    if (const Airport *airport = findByWords(whole.split(u' ')))
        return airport;
    const QString bare = withoutForeignFillers(whole);
    if (const Airport *aliased = findByAlias(bare))
        return aliased;
    return bare.isEmpty() || bare == whole ? nullptr
                                           : findByWords(bare.split(u' ') << QStringLiteral("airport"));
}

} // namespace wayfare
