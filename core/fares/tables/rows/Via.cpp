#include "Via.h"

#include "CellValues.h"
#include "FareEnds.h"
#include "PlaceDirectory.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace wayfare {

namespace {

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
        // Scrapers name a change twice.
        if (entries.empty() || entries.back() != *entry)
            entries.push_back(*entry);
    }
    return entries;
}

/// The codes among other words, as in `2 stops FRA, WAW` or `2h 10m FRA`. Where all is in capitals, none can
/// be told.
QString codesAmongWords(const QString &words)
{
    static const QRegularExpression code(QStringLiteral("\\b[A-Z]{3}\\b"));
    QStringList codes;
    for (const QRegularExpressionMatch &match : code.globalMatch(words))
        codes.append(match.captured());
    return words == words.toUpper() ? QString() : codes.join(u' ');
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

ViaReader::ViaReader(FareRow &row, Half half, FareTable &table)
    : m_row(row)
    , m_table(table)
    , m_via(fieldOf(half, FareField::Via))
    , m_stops(fieldOf(half, FareField::Stops))
{
}

void ViaReader::read(Fare &fare)
{
    const bool hasOwnCell = m_row.has(m_via);
    const Cell &cell = m_row.cell(hasOwnCell ? m_via : m_stops);
    if (!hasOwnCell && (fare.changes.value_or(0) == 0 || cell.text.size() < 3))
        return;
    const auto [entry, isNew] = m_readings.try_emplace({fare.from, fare.to, fare.changes, cell.text});
    if (isNew)
        entry->second = work(hasOwnCell ? cell.string() : codesAmongWords(cell.string()), fare);
    const Reading &reading = entry->second;
    if (reading.fault && hasOwnCell)
        m_row.note(*reading.fault, m_via);
    if (reading.segments.isValid()) {
        fare.segments = reading.segments;
        fare.changes = static_cast<std::uint8_t>(m_table.segments(fare.segments).size() - 1);
    }
}

ViaReader::Reading ViaReader::work(const QString &text, const Fare &fare)
{
    // Tables write "direct" where there is no change.
    if (readStops(text) == 0)
        return {};
    std::vector<DirectoryEntry> airports = airportsIn(text);
    if (airports.empty())
        airports = airportsIn(codesAmongWords(text));
    if (airports.empty())
        return {{}, RowNotes::Cause::Via};
    // Some give the whole route.
    std::erase_if(airports, [&](const DirectoryEntry &airport) {
        return airport.key() == m_table.locations()[fare.from].key ||
               airport.key() == m_table.locations()[fare.to].key;
    });
    if (airports.empty())
        return {};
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
