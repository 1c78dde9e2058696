#include "Via.h"

#include "FareEnds.h"
#include "PlaceDirectory.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace wayfare {

namespace {

constexpr std::size_t longestVia = 200;

/// Empty unless each is known.
std::vector<DirectoryEntry> airportsIn(const QString &text)
{
    static const QRegularExpression betweenCodes(QStringLiteral("[^\\p{L}]+"));
    static const QRegularExpression betweenNames(QStringLiteral("[,;|/>→]+"));
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    const QStringList codes = text.toUpper().split(betweenCodes, Qt::SkipEmptyParts);
    const bool hasCodes =
        std::ranges::all_of(codes, [&](const QString &code) { return directory.findCode(code).has_value(); });
    std::vector<DirectoryEntry> entries;
    for (const QString &part : hasCodes ? codes : text.split(betweenNames, Qt::SkipEmptyParts)) {
        const std::optional<DirectoryEntry> entry =
            hasCodes ? directory.findCode(part) : directory.find(locate(part).key);
        if (!entry)
            return {};
        entries.push_back(*entry);
    }
    return entries;
}

/// The codes among other words, as in `2 stops FRA, WAW` or `2h 10m FRA`. Where all is in capitals, none can
/// be told.
std::string codesAmongWords(std::string_view text)
{
    static const QRegularExpression code(QStringLiteral("\\b[A-Z]{3}\\b"));
    const auto isCapital = [](char byte) { return byte >= 'A' && byte <= 'Z'; };
    if (std::ranges::search_n(text, 3, true, {}, isCapital).empty())
        return {};
    const QString words = QString::fromUtf8(QByteArrayView(text));
    QStringList codes;
    for (const QRegularExpressionMatch &match : code.globalMatch(words))
        codes.append(match.captured());
    return words == words.toUpper() ? std::string() : codes.join(u' ').toStdString();
}

/// For each airport, whether the traveller comes to it over the ground from the one before. Those are the
/// airports beyond the number of changes, and the nearest pairs are taken for them. Empty if they cannot be
/// told.
std::optional<std::vector<bool>> groundWays(const std::vector<DirectoryEntry> &airports,
                                            std::optional<int> changes)
{
    constexpr double furthestMetres = 200'000;
    std::vector<std::pair<double, std::size_t>> pairs;
    for (std::size_t next = 1; next < airports.size(); ++next) {
        const bool isOneCity = airports[next - 1].city == airports[next].city;
        const double metres =
            isOneCity ? 0 : airports[next - 1].position().distanceTo(airports[next].position());
        if (isOneCity || (changes && metres < furthestMetres))
            pairs.emplace_back(metres, next);
    }
    std::ranges::sort(pairs);
    const std::ptrdiff_t count = changes ? std::ssize(airports) - *changes : std::ssize(pairs);
    if (count < 0 || count > std::ssize(pairs))
        return std::nullopt;
    std::vector<bool> isOverGround(airports.size());
    for (const auto &[metres, next] : std::span(pairs).first(count))
        isOverGround[next] = true;
    return isOverGround;
}

} // namespace

std::string viaText(const std::vector<Segment> &segments)
{
    std::string airports;
    for (const Layover &layover : layoversOf(segments)) {
        airports += (airports.empty() ? "" : " ") + layover.landsAt;
        if (layover.changesAirport())
            airports += ' ' + layover.leavesFrom;
    }
    return airports;
}

void ViaReader::read(Fare &fare)
{
    const bool hasOwnCell = !m_row.cell(FareField::Via).empty();
    const std::string inStops = hasOwnCell || fare.changes.value_or(0) == 0
                                    ? std::string()
                                    : codesAmongWords(m_row.cell(FareField::Stops).substr(0, longestVia));
    const std::string_view text = hasOwnCell ? m_row.cell(FareField::Via).substr(0, longestVia) : inStops;
    // Tables write a dash or "direct" where there is no change.
    if (text.empty() || m_stops.read(text) == 0)
        return;
    const auto [entry, isNew] = m_readings.try_emplace({fare.from, fare.to, fare.changes, std::string(text)});
    if (isNew)
        entry->second = work(text, fare);
    const Reading &reading = entry->second;
    if (reading.fault) {
        if (hasOwnCell)
            m_row.note(*reading.fault, text);
        return;
    }
    fare.segments = reading.segments;
    fare.changes = static_cast<std::uint8_t>(m_table.segments(fare.segments).size() - 1);
}

ViaReader::Reading ViaReader::work(std::string_view text, const Fare &fare)
{
    std::vector<DirectoryEntry> airports = airportsIn(QString::fromUtf8(QByteArrayView(text)));
    if (airports.empty())
        airports = airportsIn(QString::fromStdString(codesAmongWords(text)));
    if (airports.empty())
        return {{}, RowNotes::Cause::Via};
    const std::optional<std::vector<bool>> isOverGround = groundWays(airports, fare.changes);
    if (!isOverGround)
        return {{}, RowNotes::Cause::ViaAgainstStops};

    const auto codeOf = [&](LocationIndex index) {
        const Location &end = m_table.locations()[index];
        return PlaceDirectory::bundled().find(end.key) ? end.key.id : end.label;
    };
    std::vector<Segment> segments;
    std::string from = codeOf(fare.from);
    for (std::size_t index = 0; index < airports.size(); ++index) {
        if (!(*isOverGround)[index])
            segments.push_back({from, airports[index].key().id});
        from = airports[index].key().id;
    }
    segments.push_back({from, codeOf(fare.to)});
    return {m_table.addSegments(segments)};
}

} // namespace wayfare
