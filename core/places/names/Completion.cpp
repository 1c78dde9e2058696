#include "Completion.h"

#include "Gazetteer.h"
#include "PlaceNames.h"
#include "QualifiedNames.h"
#include "TextFolding.h"

#include <QRegularExpression>

#include <algorithm>
#include <limits>

namespace wayfare {

namespace {

/// "Lis" is more likely the start of Lisbon than a village, but "Bath" is not the start of Bathurst.
constexpr Renown forWholeName = 15;

/// Only the likeliest few are parsed.
std::vector<Meaning> localitiesStartingWith(const QString &text, std::size_t limit)
{
    const Gazetteer &gazetteer = Gazetteer::bundled();
    std::vector<Gazetteer::Name> names = gazetteer.namesStartingWith(nameKey(text));
    std::ranges::make_heap(names, {}, &Gazetteer::Name::renown);
    std::vector<Meaning> found;
    for (; !names.empty() && names.front().renown > 0 && found.size() < limit; names.pop_back()) {
        std::ranges::pop_heap(names, {}, &Gazetteer::Name::renown);
        if (const Meaning meaning{&gazetteer.of(names.back()), nullptr, names.back().renown};
            std::ranges::count(found, meaning) == 0)
            found.push_back(meaning);
    }
    return found;
}

/// "Portland, Ma" while the state is being typed.
std::vector<Meaning> withQualifierBegun(const QString &name, const std::string &begun)
{
    std::vector<Meaning> found = localitiesCalled(name);
    const auto isBegun = [&](const Locality *area) {
        return area &&
               (nameKey(area->name).starts_with(begun) || nameKey(area->localName()).starts_with(begun));
    };
    std::erase_if(found, [&](const Meaning &meaning) {
        return !isBegun(meaning.locality->region()) && !isBegun(&meaning.locality->country());
    });
    return found;
}

std::vector<Meaning> airportsWithWord(const QString &text, std::size_t limit)
{
    constexpr qsizetype shortest = 3;
    const QString start = folded(text);
    const QString laterWord = u' ' + start;
    std::vector<Meaning> found;
    for (const City &city : PlaceDirectory::bundled().cities()) {
        if (start.size() < shortest || found.size() >= limit || !city.mainAirport().isServed())
            break;
        for (const Airport *airport : city.airports) {
            if (airport->isServed() &&
                (airport->foldedName.startsWith(start) || airport->foldedName.contains(laterWord)))
                found.push_back(Meaning::of({&city, airport}));
        }
    }
    return found;
}

/// The consonants of a key as they sound, which is what people remember of a name: "Edinborough", "Pukhet".
QString soundOf(QString key)
{
    static const QRegularExpression soft(QStringLiteral("c(?=[eiy])|z"));
    static const QRegularExpression hard(QStringLiteral("[cq]"));
    static const QRegularExpression weak(QStringLiteral("[aeiouyhw]"));
    static const QRegularExpression doubled(QStringLiteral("(.)\\1+"));
    key.replace(soft, QStringLiteral("s")).replace(hard, QStringLiteral("k")).replace(u'f', u'p');
    return key.remove(weak).replace(doubled, QStringLiteral("\\1"));
}

/// A slip seldom touches the first letter, unless it swaps the first two or takes one that sounds the same.
QString likelyInitials(const QString &key)
{
    QString initials = key.first(2);
    for (const QStringView alike : {u"ckq", u"csz", u"fp", u"gj", u"ijy", u"vw"}) {
        if (alike.contains(key[0]))
            initials += alike;
    }
    std::ranges::sort(initials);
    initials.truncate(std::ranges::unique(initials).begin() - initials.begin());
    return initials;
}

class Completions
{
public:
    void add(const Meaning &meaning)
    {
        const auto isSame = [&](const Meaning &other) {
            const bool isOnlyAirport =
                other.locality == meaning.locality && meaning.locality->city &&
                meaning.locality->city->servedAirports().size() == 1 &&
                std::ranges::equal(other.entries(), meaning.entries(), {}, &DirectoryEntry::airports,
                                   &DirectoryEntry::airports);
            return other == meaning || isOnlyAirport;
        };
        if (std::ranges::none_of(m_found, isSame))
            m_found.push_back(meaning);
    }

    /// The single airports of the first place come after its rivals, and before what is less likely.
    void addRanked(const std::vector<Meaning> &ranked)
    {
        for (const Meaning &meaning : ranked) {
            if (meaning.renown < notableRenown)
                addAirportsOfFirst();
            add(meaning);
        }
        addAirportsOfFirst();
    }

    std::vector<Meaning> first(std::size_t limit)
    {
        m_found.resize(std::min(limit, m_found.size()));
        return m_found;
    }

private:
    void addAirportsOfFirst()
    {
        if (m_found.empty() || m_found.front().airport || !m_found.front().locality->city)
            return;
        const City &city = *m_found.front().locality->city;
        for (const Airport *airport : city.servedAirports())
            add(Meaning::of({&city, airport}));
    }

    std::vector<Meaning> m_found;
};

} // namespace

std::vector<Meaning> completionsOf(const QString &text, std::size_t limit)
{
    if (nameKey(text).empty())
        return {};
    const QString head = withoutQualifiers(text);
    std::vector<Meaning> ranked = meaningsOf(text);
    Completions completions;
    if (isCode(text))
        completions.add(ranked.front());
    for (std::size_t index = 0; index < ranked.size(); ++index) {
        const Renown bonus =
            ranked[index].renown < notableRenown && !ranked[index].airport ? forWholeName : 4 * forWholeName;
        // Three letters are as often the start of a name as a code.
        const bool isWhole = !ranked[index].airport || text.trimmed().size() > 3;
        ranked[index].renown += isWhole ? bonus : 0;
        if (index > 0)
            ranked[index].renown = std::min(ranked[index].renown, ranked[index - 1].renown);
    }
    std::ranges::copy(head == text ? localitiesStartingWith(text, limit)
                                   : withQualifierBegun(head, nameKey(text.sliced(head.size()))),
                      std::back_inserter(ranked));
    for (Meaning airport : airportsWithWord(text, limit)) {
        airport.renown = airport.airport->size >= Airport::Size::Large ? notableRenown - 1 : 0;
        ranked.push_back(airport);
    }
    std::ranges::stable_sort(ranked, std::greater(), &Meaning::renown);
    completions.addRanked(ranked);
    return completions.first(limit);
}

std::optional<Lookalike> lookalikeOf(const QString &text)
{
    constexpr qsizetype longest = 40;
    const QString head = withoutQualifiers(text);
    if (const std::vector<Meaning> named = head == text ? std::vector<Meaning>() : localitiesCalled(head);
        !named.empty())
        return Lookalike{named.front().locality};
    const QString key = QString::fromStdString(nameKey(head));
    // Short names are too close to one another to guess at.
    const qsizetype mostSlips = std::min<qsizetype>(key.size() / 4, 2);
    if (mostSlips == 0 || key.size() > longest)
        return std::nullopt;
    const qsizetype mostIfSoundsAlike = 2 * key.size() / 3;
    constexpr Renown forEachEdit = 20;
    constexpr Renown forSound = 20;

    const Gazetteer &gazetteer = Gazetteer::bundled();
    const QString sound = soundOf(key);
    std::optional<Lookalike> likeliest;
    Renown best = std::numeric_limits<Renown>::min();
    for (const QChar initial : likelyInitials(key)) {
        for (const Gazetteer::Name &name : gazetteer.namesStartingWith(QString(initial).toStdString())) {
            if (name.renown < notableRenown)
                continue;
            const QString other = QString::fromUtf8(QByteArrayView(name.key));
            if (std::abs(other.size() - key.size()) > mostIfSoundsAlike)
                continue;
            const int edits = editDistance(key, other);
            const bool soundsAlike =
                edits <= mostIfSoundsAlike && sound.size() > 2 && soundOf(other) == sound;
            const Renown score = name.renown - forEachEdit * edits + (soundsAlike ? forSound : 0);
            if ((edits <= mostSlips || soundsAlike) && score > best) {
                best = score;
                likeliest = Lookalike{&gazetteer.of(name), edits};
            }
        }
    }
    return likeliest;
}

} // namespace wayfare
