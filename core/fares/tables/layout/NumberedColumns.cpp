#include "Moment.h"
#include "Reshaping.h"

#include <QRegularExpression>

namespace wayfare {
namespace {

/// Columns whose headers differ only in a number.
struct Series
{
    /// Without the number.
    Header header;
    /// By rising number.
    std::vector<ColumnIndex> columns;

    std::span<const ColumnIndex> part(std::size_t first, std::size_t end) const
    {
        return std::span(columns)
            .first(std::min(end, columns.size()))
            .subspan(std::min({first, end, columns.size()}));
    }
};

/// With `mayLackFirstNumber`, `from` starts the series of `from2`.
std::vector<Series> numberedSeries(const Table &table, bool mayLackFirstNumber)
{
    // Of several numbers, the last counts the flights.
    static const QRegularExpression numbered(QStringLiteral(R"(^(.*?)[\W_]*(?<!\d)(\d)(?!\d)[\W_]*(\D*)$)"));
    std::map<QString, std::map<int, ColumnIndex>> groups;
    for (const ColumnIndex index : table.columns.indices()) {
        if (const QRegularExpressionMatch match = numbered.match(table.columns[index].header.text.left(100));
            match.hasMatch())
            groups[(match.captured(1) + u' ' + match.captured(3)).trimmed()][match.captured(2).toInt()] =
                index;
    }
    std::vector<Series> all;
    for (auto &[stem, members] : groups) {
        if (const std::optional<ColumnIndex> bare =
                mayLackFirstNumber && !stem.isEmpty() ? table.columnCalled(stem) : std::nullopt)
            members[-1] = *bare;
        Series series{Header(stem), {}};
        for (const auto &[number, index] : members)
            series.columns.push_back(index);
        if (members.size() > 1 && !series.header.says(Tag::Price))
            all.push_back(std::move(series));
    }
    return all;
}

/// The series that tell the course of the flights of one direction, or of both.
class Course
{
public:
    Course(const Table &table, const std::vector<Series> &all)
        : m_table(table)
    {
        const auto find = [&](Tags tags, std::initializer_list<Look> looks) {
            for (const Look look : looks) {
                for (const Series &series : all) {
                    if (series.header.says(tags) && table.columns[series.columns.front()].looks(look))
                        return series.columns;
                }
            }
            return std::vector<ColumnIndex>();
        };
        m_starts = find(Tag::Origin | Tag::Leaving, {Look::PlaceCode, Look::Place});
        m_ends = find(Tag::Destination | Tag::Landing, {Look::PlaceCode, Look::Place});
        m_dates = find(Tag::Leaving, {Look::Date});
        m_dates = m_dates.empty() ? find(Tag::Date, {Look::Date}) : m_dates;
        m_timesLandings = !find(Tag::Landing, {Look::Time}).empty();
    }

    bool hasPlaces() const { return !m_starts.empty() && !m_ends.empty(); }
    bool timesLandings() const { return m_timesLandings; }

    /// Whether the second flight starts where the first ends.
    bool isChained(RowIndex row) const
    {
        return !at(m_starts, 1, row).empty() && at(m_starts, 1, row) == at(m_ends, 0, row);
    }

    /// The first flight of the way back, or else SIZE_MAX.
    std::size_t turnOf(RowIndex row) const
    {
        // No change of flights takes so long.
        constexpr int daysOfStay = 3;
        std::size_t count = 0;
        while (!at(m_ends, count, row).empty() || !at(m_dates, count, row).empty())
            ++count;
        std::pair<int, std::size_t> longest{0, count / 2};
        for (std::size_t flight = 1; flight < count; ++flight) {
            const int days = daysBetween(Cell{at(m_dates, flight - 1, row)}.string(),
                                         Cell{at(m_dates, flight, row)}.string())
                                 .value_or(0);
            longest = days > longest.first ? std::pair(days, flight) : longest;
        }
        const bool comesHome = count > 1 && hasPlaces() && at(m_starts, 0, row) == at(m_ends, count - 1, row);
        return comesHome || longest.first >= daysOfStay ? longest.second : SIZE_MAX;
    }

    /// The airports between the flights from one up to another.
    std::string changesOf(RowIndex row, std::size_t first, std::size_t end) const
    {
        std::string airports;
        for (std::size_t next = first + 1; first < end && next < end && !at(m_starts, next, row).empty();
             ++next)
            airports.append(airports.empty() ? "" : ";")
                .append(at(m_ends, next - 1, row))
                .append(";")
                .append(at(m_starts, next, row));
        return airports;
    }

private:
    std::string_view at(const std::vector<ColumnIndex> &series, std::size_t flight, RowIndex row) const
    {
        return flight < series.size() ? m_table.columns[series[flight]].cells.at(row).text
                                      : std::string_view();
    }

    const Table &m_table;
    std::vector<ColumnIndex> m_starts;
    std::vector<ColumnIndex> m_ends;
    std::vector<ColumnIndex> m_dates;
    bool m_timesLandings = false;
};

void joinSeries(Table &table, bool areOfWayBack)
{
    const auto seriesOf = [&](bool mayLackFirstNumber) {
        std::vector<Series> all = numberedSeries(table, mayLackFirstNumber);
        std::erase_if(all,
                      [&](const Series &series) { return series.header.says(Tag::Back) != areOfWayBack; });
        return all;
    };
    // `From` and `From.1` may as well be a city and its code, so there the flights must follow each other.
    const Course loose(table, seriesOf(true));
    bool isChained = false;
    for (const RowIndex row : table.firstRows())
        isChained = isChained || loose.isChained(row);
    const std::vector<Series> all = seriesOf(isChained);
    const Course course(table, all);
    if (!course.hasPlaces() && !course.timesLandings())
        return;
    IndexedVector<RowIndex, std::size_t> turns;
    for (const RowIndex row : table.lines.indices())
        turns.push_back(areOfWayBack ? SIZE_MAX : course.turnOf(row));
    const bool hasWayBack = std::ranges::count(turns, SIZE_MAX) < turns.count();
    const auto addJourneys = [&](const QString &header, const auto &textOf) {
        const ColumnIndex out =
            table.derive(header, [&](RowIndex row) { return textOf(row, 0, turns[row]); });
        if (hasWayBack)
            table.derive(QStringLiteral("return ") + header,
                         [&](RowIndex row) { return textOf(row, turns[row], SIZE_MAX); });
        return out;
    };
    for (const Series &series : all) {
        // The flights' durations and stops leave out the changes between them, so they are not the journey's.
        const bool isOfOneFlight = series.header.says(Tag::Duration | Tag::Stops | Tag::Direct);
        const ColumnIndex whole =
            addJourneys(series.header.text, [&](RowIndex row, std::size_t first, std::size_t end) {
                const std::string text = table.joined(series.part(first, end), row);
                return isOfOneFlight && text.find("||") != std::string::npos ? std::string() : text;
            });
        for (const ColumnIndex column : series.columns)
            table.columns[column].successors = {whole};
    }
    if (course.hasPlaces())
        addJourneys(areOfWayBack ? QStringLiteral("return via") : QStringLiteral("via"),
                    [&](RowIndex row, std::size_t first, std::size_t end) {
                        return course.changesOf(row, first, end);
                    });
}

} // namespace

void joinNumberedColumns(Table &table)
{
    joinSeries(table, false);
    joinSeries(table, true);
}

} // namespace wayfare
