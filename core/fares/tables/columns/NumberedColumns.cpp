#include "NumberedColumns.h"

#include "CellValues.h"
#include "ColumnFit.h"
#include "HeaderWords.h"
#include "Moment.h"

#include <QRegularExpression>

#include <map>

namespace wayfare {
namespace {

using Cells = DerivedColumns::Cells;
using CellList = std::vector<std::string_view>;

/// Columns whose headers differ only in a number.
struct Series
{
    /// Those that are filled, of the flights from one up to another.
    CellList cellsOf(Cells row, std::size_t begin = 0, std::size_t end = SIZE_MAX) const
    {
        CellList filled;
        for (std::size_t flight = begin; flight < std::min(end, columns.size()); ++flight) {
            if (!isMissing(row[columns[flight]]))
                filled.push_back(row[columns[flight]]);
        }
        return filled;
    }

    /// The first of its columns, under the header without its number.
    ColumnProfile first;
    /// By rising number.
    std::vector<std::size_t> columns;
};

/// With `mayLackFirstNumber`, `from` starts the series of `from2`.
std::vector<Series> numberedSeries(const std::vector<ColumnProfile> &columns, bool mayLackFirstNumber)
{
    // Of several numbers, the last counts the flights.
    static const QRegularExpression numbered(
        QStringLiteral("^(.*?)[\\W_]*(?<!\\d)(\\d)(?!\\d)[\\W_]*(\\D*)$"));
    std::vector<std::pair<QString, std::map<int, std::size_t>>> groups;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const QRegularExpressionMatch match = numbered.match(columns[index].header());
        if (!match.hasMatch())
            continue;
        const QString stem = (match.captured(1) + u' ' + match.captured(3)).trimmed();
        const auto known = std::ranges::find(groups, stem, [](const auto &group) { return group.first; });
        (known == groups.end() ? groups.emplace_back(stem, std::map<int, std::size_t>()) : *known)
            .second[match.captured(2).toInt()] = index;
    }
    std::vector<Series> all;
    for (auto &[stem, members] : groups) {
        const auto bare = std::ranges::find(columns, stem, &ColumnProfile::header);
        if (mayLackFirstNumber && bare != columns.end())
            members[-1] = bare - columns.begin();
        if (members.size() < 2)
            continue;
        all.push_back({ColumnProfile(stem, columns[members.begin()->second].values()), {}});
        for (const auto &[number, index] : members)
            all.back().columns.push_back(index);
    }
    return all;
}

/// The series that tell the course of a row's flights.
class Course
{
public:
    explicit Course(const std::vector<Series> &all)
    {
        for (const Series &series : all) {
            const auto takeFor = [&](FareField field, ColumnProfile::Kind kind, std::optional<Series> &own) {
                if (!own && series.first.is(kind) && fitOf(field, series.first) >= fitByName)
                    own = series;
            };
            takeFor(FareField::From, ColumnProfile::Kind::Place, m_starts);
            takeFor(FareField::To, ColumnProfile::Kind::Place, m_ends);
            takeFor(FareField::Depart, ColumnProfile::Kind::Date, m_dates);
        }
    }

    bool hasPlaces() const { return m_starts && m_ends; }

    /// Whether the second flight starts where the first ends.
    bool isChained(Cells row) const
    {
        return hasPlaces() && !isMissing(row[m_starts->columns[1]]) &&
               row[m_starts->columns[1]] == row[m_ends->columns[0]];
    }

    /// The first flight of the way back, if there is one.
    std::optional<std::size_t> turnOf(Cells row) const
    {
        // No change of flights takes so long.
        constexpr int daysOfStay = 3;
        const CellList starts = hasPlaces() ? m_starts->cellsOf(row) : CellList();
        const CellList ends = hasPlaces() ? m_ends->cellsOf(row) : CellList();
        if (starts.empty() || ends.size() < 2)
            return std::nullopt;
        const CellList dates = m_dates ? m_dates->cellsOf(row) : CellList();
        std::size_t turn = ends.size() / 2;
        int longest = turn < dates.size() ? daysBetween(dates[turn - 1], dates[turn]).value_or(0) : 0;
        for (std::size_t flight = 1; flight < dates.size(); ++flight) {
            if (const int days = daysBetween(dates[flight - 1], dates[flight]).value_or(0); days > longest)
                std::tie(turn, longest) = std::pair(flight, days);
        }
        return starts.front() == ends.back() || longest >= daysOfStay ? std::optional(turn) : std::nullopt;
    }

    /// The airports between the flights from one up to another.
    CellList changesOf(Cells row, std::size_t first, std::size_t end) const
    {
        const CellList starts = m_starts.value().cellsOf(row, first, end);
        const CellList ends = m_ends.value().cellsOf(row, first, end);
        CellList airports;
        for (std::size_t next = 1; next < std::min(starts.size(), ends.size()); ++next) {
            airports.push_back(ends[next - 1]);
            if (starts[next] != ends[next - 1])
                airports.push_back(starts[next]);
        }
        return airports;
    }

private:
    std::optional<Series> m_starts;
    std::optional<Series> m_ends;
    std::optional<Series> m_dates;
};

template <class Test>
bool holdsForAnyRow(const std::vector<ColumnProfile> &columns, const Test &test)
{
    CellList row(columns.size());
    for (std::size_t index = 0; !columns.empty() && index < columns.front().values().size(); ++index) {
        std::ranges::transform(columns, row.begin(), [&](const ColumnProfile &column) {
            return std::string_view(column.values()[index]);
        });
        if (test(row))
            return true;
    }
    return false;
}

/// A "leg" or an "option" without places may as well be the way back, or another fare.
bool timesSegments(const Series &series)
{
    return series.first.saysSide(true) && !series.first.says("leg option");
}

std::string joinedCells(const CellList &parts, std::string_view separator)
{
    std::string text;
    for (const std::string_view part : parts)
        text.append(text.empty() ? std::string_view() : separator).append(part);
    return text;
}

using JourneyText = std::function<std::string(Cells row, std::size_t firstFlight, std::size_t endFlight)>;

/// `course` is null if the table has no ways back.
void addJourneys(const QString &header, const JourneyText &text, const std::shared_ptr<const Course> &course,
                 DerivedColumns &derived)
{
    derived.add(header, [=](Cells row) {
        return text(row, 0, course ? course->turnOf(row).value_or(SIZE_MAX) : SIZE_MAX);
    });
    if (course)
        derived.add(QStringLiteral("return ") + header,
                    [=](Cells row) { return text(row, course->turnOf(row).value_or(SIZE_MAX), SIZE_MAX); });
}

} // namespace

void joinNumberedColumns(const std::vector<ColumnProfile> &columns, DerivedColumns &derived)
{
    // `From` and `From.1` may as well be a city and its code, so there the flights must follow each other.
    std::vector<Series> all = numberedSeries(columns, true);
    if (!holdsForAnyRow(columns, [loose = Course(all)](Cells row) { return loose.isChained(row); }))
        all = numberedSeries(columns, false);
    const auto course = std::make_shared<const Course>(all);
    if (!course->hasPlaces() && std::ranges::none_of(all, timesSegments))
        return;
    derived.joinsSegments = true;
    const bool hasWayBack =
        holdsForAnyRow(columns, [&](Cells row) { return course->turnOf(row).has_value(); });
    for (const Series &series : all) {
        if (series.first.says(words::price))
            continue;
        derived.replaced.insert(series.columns.begin(), series.columns.end());
        // The flights' durations and stops leave out the changes between them, so they are not the journey's.
        const bool addsUp = fitOf(FareField::Duration, series.first) > 0 || series.first.says(words::stops);
        const auto text = [=](Cells row, std::size_t first, std::size_t end) {
            const CellList parts = series.cellsOf(row, first, end);
            return addsUp && parts.size() > 1 ? std::string() : joinedCells(parts, "||");
        };
        if (!addsUp || hasWayBack)
            addJourneys(series.first.header(), text, hasWayBack ? course : nullptr, derived);
    }
    const auto isVia = [](const ColumnProfile &column) { return fitOf(FareField::Via, column) > 0; };
    const auto changes = [=](Cells row, std::size_t first, std::size_t end) {
        return joinedCells(course->changesOf(row, first, end), ";");
    };
    if (course->hasPlaces() && std::ranges::none_of(columns, isVia))
        addJourneys(nameOf(FareField::Via), changes, hasWayBack ? course : nullptr, derived);
}

} // namespace wayfare
