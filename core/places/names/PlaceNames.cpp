#include "PlaceNames.h"

#include "AirportNames.h"
#include "Gazetteer.h"
#include "QualifiedNames.h"
#include "Remembered.h"
#include "TextFolding.h"

#include <algorithm>

namespace wayfare {

namespace {

constexpr qsizetype longestName = 200;
constexpr qsizetype codeLength = 3;
/// A namesake within this many points is worth a word; a notable one that usually goes by the name, or
/// outranks the place taken, within more.
constexpr Renown rivalMargin = 15;
constexpr Renown notableRivalMargin = 24;

Meaning meaningOf(const Airport &airport)
{
    return Meaning::of({airport.city, &airport});
}

/// "GOA" is Genoa's airport and "Goa" is in India. "goa" may be either, and "USA" is no airport to a
/// traveller.
bool comesFirst(const Meaning &code, const QString &text, const Meaning &named)
{
    const bool isInUse = !code.airport || code.airport->isServed() || code.airport->successor;
    if (named.locality == code.locality)
        return isInUse && !text.front().isUpper() == !text.back().isUpper();
    // The one country whose everyday name is the code of an airport of some size.
    if (nameKey(text) == "usa")
        return false;
    const Airport::Size size = DirectoryEntry{code.locality->city, code.airport}.mainAirport().size;
    const bool isShortForm = nameKey(named.locality->name) != nameKey(text);
    if (text.isUpper())
        return named.renown < notableRenown || (isInUse && (size != Airport::Size::Small || !isShortForm));
    if (text.isLower())
        return named.renown < notableRenown || size == Airport::Size::Hub ||
               (isInUse && size != Airport::Size::Small && (isShortForm || named.entries().empty()));
    return named.renown < notableRenown && !named.locality->city && isInUse;
}

std::vector<Meaning> withCode(std::vector<Meaning> meanings, const QString &text)
{
    const QString code = folded(text).toUpper();
    if (code.size() != codeLength)
        return meanings;
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().findCode(code);
    // A mistyped code must not pass for a village.
    if (text == code && std::ranges::all_of(code, [](QChar letter) { return letter.unicode() < 0x80; }))
        std::erase_if(meanings, [](const Meaning &meaning) { return meaning.renown < notableRenown; });
    if (!entry)
        return meanings;
    const Meaning coded = Meaning::of(*entry);
    const bool isFirst = meanings.empty() || comesFirst(coded, text, meanings.front());
    if (!isFirst && std::ranges::count(meanings, coded) > 0)
        return meanings;
    std::erase(meanings, coded);
    meanings.insert(isFirst ? meanings.begin() : meanings.end(), coded);
    return meanings;
}

/// A large airport comes before a village that it is named after.
std::vector<Meaning> withAirport(std::vector<Meaning> meanings, const Airport *airport)
{
    if (!airport || std::ranges::count(meanings, meaningOf(*airport)) > 0)
        return meanings;
    Meaning meaning = meaningOf(*airport);
    meaning.renown = airport->isServed() || airport->successor ? notableRenown - 1 : 0;
    const auto isLesser = [&](const Meaning &other) {
        return other.renown < meaning.renown && other.entries().empty();
    };
    meanings.insert(std::ranges::find_if(meanings, isLesser), meaning);
    return meanings;
}

std::vector<Meaning> wholeMeanings(const QString &text)
{
    std::vector<Meaning> meanings = withCode(localitiesCalled(text), text);
    meanings = withAirport(std::move(meanings), PlaceDirectory::bundled().airportCalled(folded(text)));
    const bool mayBeAirport = !meanings.empty() && meanings.front().entries().empty();
    return mayBeAirport ? withAirport(std::move(meanings), findAirportByWords(text)) : meanings;
}

std::vector<Meaning> exactlyQualified(const QString &text)
{
    std::vector<Meaning> meanings = qualifiedLocalities(text, Qualifiers::Exact);
    // In "Mexico City (MEX)", the letters are the airport's more than the country's.
    const std::optional<DirectoryEntry> coded = meanings.empty() ? std::nullopt : findCodeBesideName(text);
    return coded && coded->city == meanings.front().locality->city ? std::vector{Meaning::of(*coded)}
                                                                   : meanings;
}

std::vector<Meaning> codeBesideName(const QString &text)
{
    const std::optional<DirectoryEntry> entry = findCodeBesideName(text);
    if (!entry)
        return {};
    // "Lyon, USA" states a country, though an airport has that code.
    const std::vector<Meaning> stated = localitiesCalled(QString::fromStdString(entry->key().id));
    const bool isArea =
        !stated.empty() && stated.front().locality->kind == Locality::Kind::Country &&
        !Meaning::of(*entry).locality->name.startsWith(text.left(codeLength), Qt::CaseInsensitive);
    return isArea ? std::vector<Meaning>() : std::vector{Meaning::of(*entry)};
}

std::vector<Meaning> airportByWords(const QString &text)
{
    const Airport *airport = findAirportByWords(text);
    return airport ? std::vector{meaningOf(*airport)} : std::vector<Meaning>();
}

std::vector<Meaning> looselyQualified(const QString &text)
{
    return qualifiedLocalities(text, Qualifiers::Loose);
}

/// Keys have no commas, so "Mala, GA" would be Málaga.
std::vector<Meaning> wholeDespiteComma(const QString &text)
{
    constexpr qsizetype longestCode = 3;
    const QString rest = folded(text.sliced(withoutQualifiers(text).size()));
    return rest.isEmpty() || rest.size() > longestCode ? wholeMeanings(text) : std::vector<Meaning>();
}

std::vector<Meaning> readName(const QString &name)
{
    if (nameKey(name).empty())
        return {};
    std::array readings{wholeDespiteComma, exactlyQualified, codeBesideName, airportByWords,
                        looselyQualified};
    if (withoutQualifiers(name) != name)
        std::swap(readings[0], readings[1]);
    for (const auto reading : readings) {
        if (std::vector<Meaning> meanings = reading(name); !meanings.empty())
            return meanings;
    }
    return {};
}

} // namespace

std::vector<Meaning> meaningsOf(const QString &text)
{
    const QString name = text.simplified();
    return name.size() > longestName ? std::vector<Meaning>()
                                     : remembered(name, [&] { return readName(name); });
}

bool isCode(const QString &text)
{
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().findCode(text.trimmed());
    return entry && meaningsOf(text).front() == Meaning::of(*entry);
}

bool isRival(const Meaning &other, const Meaning &taken)
{
    constexpr double sameAreaMetres = 100'000;
    const Locality &one = *other.locality;
    const Locality &two = *taken.locality;
    const auto holds = [](const Locality &area, const Locality &place) {
        return area.kind != Locality::Kind::Country && (place.belongsTo(area) || place.liesAround(area));
    };
    const bool isSameArea =
        one.position.distanceTo(two.position) < sameAreaMetres || holds(one, two) || holds(two, one);
    const bool isWeighty = other.renown >= std::min(one.renown, two.renown);
    const Renown margin = other.renown >= notableRenown && isWeighty ? notableRivalMargin : rivalMargin;
    return !isSameArea && other.renown + margin >= taken.renown;
}

QString plainestName(const Meaning &meaning)
{
    if (meaning.airport) {
        const QString &code = meaning.airport->code;
        return isCode(code) ? code : meaning.airport->name;
    }
    const Locality &locality = *meaning.locality;
    const QString country = locality.country().localName();
    const QString region = locality.region() ? locality.region()->localName() : country;
    QStringList texts;
    for (const QString &name : {locality.localName(), locality.name})
        texts += {name, name + ", " + country, name + ", " + region, name + ", " + region + ", " + country};
    const auto means = [&](const QString &text, bool isBeyondDoubt) {
        const std::vector<Meaning> meanings = meaningsOf(text);
        const auto isDoubt = [&](const Meaning &other) {
            return isBeyondDoubt && isRival(other, meanings.front());
        };
        return !meanings.empty() && meanings.front() == meaning && std::ranges::none_of(meanings, isDoubt) &&
               (meanings.front().renown >= notableRenown || locality.city || text.contains(u','));
    };
    for (const bool isBeyondDoubt : {true, false}) {
        for (const QString &text : std::as_const(texts)) {
            if (means(text, isBeyondDoubt))
                return text;
        }
    }
    return locality.kind == Locality::Kind::Country ? texts[0] : texts[2];
}

const Locality *localityLabelled(const std::string &label, const LocationKey &near)
{
    const QString name = QString::fromStdString(label);
    const Locality *beside = Gazetteer::bundled().at(near);
    if (beside && beside->name == name)
        return beside;
    std::vector<Meaning> namesakes = localitiesCalled(name);
    std::erase_if(namesakes, [&](const Meaning &meaning) { return meaning.locality->name != name; });
    const auto nearest = std::ranges::min_element(namesakes, {}, [&](const Meaning &meaning) {
        const Locality &locality = *meaning.locality;
        return !beside || beside->belongsTo(locality) ? 0 : beside->position.distanceTo(locality.position);
    });
    return nearest == namesakes.end() ? nullptr : nearest->locality;
}

PlaceName placeFor(const Meaning &meaning)
{
    const QString name = plainestName(meaning);
    PlaceName place{{name.toStdString()}};
    if (const std::vector<Meaning> meanings = meaningsOf(name);
        meanings.empty() || meanings.front() != meaning)
        place.meanings[place.names.front()] = meaning.id();
    return place;
}

} // namespace wayfare
