#include "AirportNames.h"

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

const Airport *findAtCity(const City &city, const QStringList &words)
{
    constexpr double furthestKilometres = 130;
    constexpr std::size_t mostNear = 12;
    const auto hasWords = [&](const Airport *airport) {
        const QStringList name = airport->foldedName.split(u' ');
        return std::ranges::all_of(words, [&](const QString &word) { return name.contains(word); });
    };
    const auto wasReplaced = [&](const Airport *airport) { return airport->successor && hasWords(airport); };
    const Airport *own = onlyOne(city.servedAirports(), hasWords);
    own = own ? own : onlyOne(city.airports, wasReplaced);
    return own ? own
               : onlyOne(PlaceDirectory::bundled().airportsNear(city.position, furthestKilometres, mostNear),
                         hasWords);
}

/// One word must be that of a large airport or its forerunner, since a small one may share it with anything.
const Airport *findByPartOfName(const QString &part)
{
    constexpr qsizetype shortest = 4;
    if (part.size() < shortest || std::ranges::any_of(part, [](QChar letter) { return letter.isDigit(); }))
        return nullptr;
    static const std::vector<const Airport *> known = [] {
        std::vector<const Airport *> airports;
        for (const Airport &airport : PlaceDirectory::bundled().airports()) {
            if (airport.size >= Airport::Size::Medium || airport.successor)
                airports.push_back(&airport);
        }
        return airports;
    }();
    const QString phrase = u' ' + part + u' ';
    const auto hasPhrase = [&](const Airport *airport) {
        return (airport->size != Airport::Size::Medium || part.contains(u' ')) &&
               airport->foldedName.contains(part) &&
               QString(u' ' + airport->foldedName + u' ').contains(phrase);
    };
    const Airport *served =
        onlyOne(known, [&](const Airport *airport) { return airport->isServed() && hasPhrase(airport); });
    return served ? served : onlyOne(known, hasPhrase);
}

const City *likeliestCityCalled(const QString &name)
{
    const Gazetteer &gazetteer = Gazetteer::bundled();
    for (const Gazetteer::Name &found : gazetteer.namesWithKey(nameKey(name))) {
        const Locality &locality = gazetteer.of(found);
        const City *city = locality.airports.empty() ? locality.city : locality.airports.front()->city;
        if (city && found.renown > 0 && locality.kind != Locality::Kind::Country)
            return city;
    }
    return nullptr;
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

const Airport *findAirportByWords(const QString &text)
{
    constexpr qsizetype mostWordsInCity = 3;
    const QStringList words = folded(text).split(u' ');
    const Airport *airport = nullptr;
    for (qsizetype count = std::min(mostWordsInCity, words.size() - 1); count > 0 && !airport; --count) {
        if (const City *city = likeliestCityCalled(words.first(count).join(u' ')))
            airport = findAtCity(*city, withoutFillers(words.sliced(count)));
    }
    return airport ? airport : findByPartOfName(withoutFillers(words).join(u' '));
}

} // namespace wayfare
