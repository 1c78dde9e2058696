#include "QualifiedNames.h"

#include "Gazetteer.h"
#include "TextFolding.h"

#include <QRegularExpression>

#include <algorithm>

namespace wayfare {

namespace {

/// Whoever writes "Ontario, CA" means the town in California before the province of Canada.
constexpr Renown forStatedRegion = 10;
constexpr Renown againstQualifiedArea = 10;

/// What a qualifier adds to the locality's renown; empty if the locality lies elsewhere.
std::optional<Renown> fitOf(const Locality &locality, const QString &qualifier, Qualifiers kind)
{
    constexpr std::size_t shortestAbbreviation = 3;
    const Gazetteer &gazetteer = Gazetteer::bundled();
    const std::string key = nameKey(qualifier);
    if (locality.city && (key == "allairports" || key == "any"))
        return 0;
    std::optional<Renown> fit;
    const std::vector<Gazetteer::Name> names = gazetteer.namesWithKey(key);
    for (const Gazetteer::Name &name : names) {
        const Locality &area = gazetteer.of(name);
        const bool isPlaceOfNote = area.kind != Locality::Kind::Town || name.renown >= notableRenown;
        // A district means its city, which may follow it: "Soho, London".
        const bool isAround = locality.liesAround(area) || (&area == &locality && locality.city);
        if (locality.belongsTo(area) || (kind == Qualifiers::Loose && isPlaceOfNote && isAround))
            fit = std::max(fit.value_or(0), area.kind == Locality::Kind::Country ? 0 : forStatedRegion);
    }
    const auto isArea = [&](const Gazetteer::Name &name) {
        return gazetteer.of(name).kind != Locality::Kind::Town;
    };
    // The name of another area is no abbreviation: India is not Indiana.
    if (fit || kind == Qualifiers::Exact || key.size() < shortestAbbreviation ||
        std::ranges::any_of(names, isArea))
        return fit;
    const auto isShortened = [&](const Locality *area) {
        return area && nameKey(area->name).starts_with(key);
    };
    return isShortened(locality.region()) || isShortened(&locality.country()) ? std::optional(0)
                                                                              : std::nullopt;
}

/// The words are one qualifier, or several in a row: "Oregon USA".
std::optional<Renown> fitOfWords(const Locality &locality, const QStringList &words, Qualifiers kind)
{
    Renown total = 0;
    for (qsizetype start = 0; start < words.size();) {
        qsizetype count = words.size() - start + 1;
        std::optional<Renown> fit;
        while (!fit && --count > 0)
            fit = fitOf(locality, words.sliced(start, count).join(u' '), kind);
        if (!fit)
            return std::nullopt;
        total = std::max(total, *fit);
        start += count;
    }
    return total;
}

std::vector<Meaning> localitiesIn(const QString &name, const QStringList &qualifiers, Qualifiers kind)
{
    std::vector<Meaning> found;
    for (Meaning meaning : localitiesCalled(name)) {
        if (const std::optional<Renown> fit = fitOfWords(*meaning.locality, qualifiers, kind)) {
            meaning.renown +=
                *fit - (meaning.locality->kind == Locality::Kind::Town ? 0 : againstQualifiedArea);
            found.push_back(meaning);
        }
    }
    std::ranges::stable_sort(found, std::greater(), &Meaning::renown);
    return found;
}

} // namespace

std::vector<Meaning> localitiesCalled(const QString &name)
{
    const Gazetteer &gazetteer = Gazetteer::bundled();
    std::vector<Meaning> meanings;
    for (const Gazetteer::Name &found : gazetteer.namesWithKey(nameKey(name))) {
        if (found.renown > 0)
            meanings.push_back({&gazetteer.of(found), nullptr, found.renown});
    }
    // Keys have no spaces, so "Monteverde" would tie with Monte Verde.
    std::ranges::stable_sort(meanings, std::greater(), [spelling = folded(name)](const Meaning &meaning) {
        return std::pair(meaning.renown, folded(meaning.locality->name) == spelling);
    });
    return meanings;
}

std::vector<Meaning> qualifiedLocalities(const QString &text, Qualifiers kind)
{
    constexpr qsizetype mostWords = 12;
    const QString head = withoutQualifiers(text);
    // "D.C." and "B.C." are one word.
    const auto wordsOf = [](QString part) {
        return folded(part.remove(u'.')).split(u' ', Qt::SkipEmptyParts);
    };
    const QStringList headWords = folded(head).split(u' ', Qt::SkipEmptyParts);
    const QStringList later = wordsOf(text.sliced(head.size()));
    if (headWords.size() + later.size() > mostWords)
        return {};
    for (qsizetype count = headWords.size() - (later.isEmpty() ? 1 : 0); count > 0; --count) {
        std::vector<Meaning> found =
            localitiesIn(headWords.first(count).join(u' '), headWords.sliced(count) + later, kind);
        if (!found.empty())
            return found;
    }
    return {};
}

QString withoutQualifiers(const QString &text)
{
    static const QRegularExpression comma(QStringLiteral("[,(;，、]"));
    // These stand inside names too: "Donostia / San Sebastián, ES".
    static const QRegularExpression slash(QStringLiteral("/| [-–] "));
    return text.left(text.indexOf(text.contains(comma) ? comma : slash));
}

} // namespace wayfare
