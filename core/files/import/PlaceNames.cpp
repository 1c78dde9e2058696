#include "PlaceNames.h"

#include "PlaceDirectory.h"
#include "TextFolding.h"

#include <QRegularExpression>

namespace wayfare {
namespace {

/// The one airport of a city whose name has all these words.
const Airport *airportNamed(const City &city, QStringList words)
{
    words.removeAll(QStringLiteral("airport"));
    words.removeAll(QStringLiteral("international"));
    const Airport *found = nullptr;
    for (const Airport *airport : city.servedAirports()) {
        const QStringList name = folded(airport->name).split(u' ');
        if (!std::ranges::all_of(words, [&](const QString &word) { return name.contains(word); }))
            continue;
        if (found)
            return nullptr;
        found = airport;
    }
    return found;
}

std::optional<DirectoryEntry> findLoosely(const QString &text)
{
    static const QRegularExpression code(
        QStringLiteral("[(\\[]([A-Z]{3})[)\\]]|^([A-Z]{3})(?: *[-–:,] +| +)\\p{Lu}\\p{Ll}|\\p{Ll}(?: *[-–,] "
                       "+| +)([A-Z]{3})$"));
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    if (const QRegularExpressionMatch match = code.match(text); match.hasMatch())
        return directory.find(match.captured(match.lastCapturedIndex()));

    constexpr qsizetype mostWordsInCity = 3;
    const QStringList words = folded(text).split(u' ');
    for (qsizetype count = std::min(mostWordsInCity, words.size() - 1); count > 0; --count) {
        QString name = words.first(count).join(u' ');
        name[0] = name[0].toUpper();
        const std::optional<DirectoryEntry> city = directory.find(name);
        if (const Airport *airport =
                city && !city->airport ? airportNamed(*city->city, words.sliced(count)) : nullptr)
            return DirectoryEntry{city->city, airport};
    }
    return std::nullopt;
}

} // namespace

Location locateLoosely(std::string_view text)
{
    const QString name = QString::fromUtf8(QByteArrayView(text));
    Location location = PlaceDirectory::bundled().locate(name);
    if (location.key.kind != LocationKey::Kind::Other)
        return location;
    // The label becomes the code, so that a saved trip finds the place again.
    if (const std::optional<DirectoryEntry> entry = findLoosely(name.simplified())) {
        location.key = entry->key();
        location.label = location.key.id;
    }
    return location;
}

} // namespace wayfare
