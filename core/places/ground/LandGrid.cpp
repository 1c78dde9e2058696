#include "LandGrid.h"

#include "DataTable.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <numbers>
#include <queue>
#include <utility>
#include <vector>

namespace wayfare {

namespace {

constexpr int cellsPerDegree = 20;
constexpr int columnCount = 360 * cellsPerDegree;
constexpr int southmostDegree = -56;
constexpr double cellKilometres = 111.2 / cellsPerDegree;

struct Cell
{
    int row = 0;
    /// Runs on past the date line.
    int column = 0;

    auto operator<=>(const Cell &) const = default;
};

Cell cellAt(double latitude, double longitude)
{
    return {static_cast<int>(std::floor((latitude - southmostDegree) * cellsPerDegree)),
            static_cast<int>(std::floor((longitude + 180) * cellsPerDegree))};
}

/// For each row, the columns at which sea and land take turns.
std::vector<std::vector<int>> readShores()
{
    std::vector<std::vector<int>> rows;
    DataTable("land.txt").forEachRow([&](DataRow row) {
        std::vector<int> &shores = rows.emplace_back();
        const std::string_view runs = row.cell();
        for (const char *at = runs.data(), *end = at + runs.size(); at < end; ++at) {
            int length = 0;
            at = std::from_chars(at, end, length).ptr;
            shores.push_back(length + (shores.empty() ? 0 : shores.back()));
        }
    });
    return rows;
}

bool isLand(Cell cell)
{
    static const std::vector<std::vector<int>> rows = readShores();
    if (cell.row < 0 || cell.row >= std::ssize(rows))
        return false;
    const std::vector<int> &shores = rows[cell.row];
    return (std::ranges::upper_bound(shores, (cell.column + columnCount) % columnCount) - shores.begin()) %
               2 ==
           1;
}

int seaCellsBetween(Cell start, Cell goal)
{
    const int steps = std::max(std::abs(goal.row - start.row), std::abs(goal.column - start.column));
    int count = 0;
    for (int step = 1; step < steps; ++step) {
        count += isLand({start.row + (goal.row - start.row) * step / steps,
                         start.column + (goal.column - start.column) * step / steps})
                     ? 0
                     : 1;
    }
    return count;
}

/// An A* search from cell to neighbouring cell. The two ends count as land wherever they are.
class LandSearch
{
public:
    LandSearch(const QGeoCoordinate &from, const QGeoCoordinate &to)
        : m_start(cellAt(from.latitude(), from.longitude()))
        , m_goal(cellAt(to.latitude(),
                        from.longitude() + std::remainder(to.longitude() - from.longitude(), 360)))
        , m_cellWidth(cellKilometres * std::cos((from.latitude() + to.latitude()) * std::numbers::pi / 360))
    {
    }

    bool isStraight() const { return seaCellsBetween(m_start, m_goal) == 0; }

    /// What the way takes more than it would without any sea.
    std::optional<double> detour(double most)
    {
        const double straight = distance(m_start, m_goal);
        // No way short enough strays further than this from the straight one.
        const double margin = std::sqrt(most * (2 * straight + most)) / 2;
        const Cell beyond{static_cast<int>(margin / cellKilometres) + 1,
                          std::min(columnCount / 4, static_cast<int>(margin / m_cellWidth) + 1)};
        m_corner = {std::min(m_start.row, m_goal.row) - beyond.row,
                    std::min(m_start.column, m_goal.column) - beyond.column};
        m_size = {std::abs(m_start.row - m_goal.row) + 2 * beyond.row + 1,
                  std::abs(m_start.column - m_goal.column) + 2 * beyond.column + 1};
        m_travelled.assign(static_cast<std::size_t>(m_size.row) * m_size.column, unseen);
        arrive(m_start, 0);
        while (!m_open.empty()) {
            const Cell cell = m_open.top().second;
            m_open.pop();
            const float travelled = std::exchange(*travelledTo(cell), done);
            if (cell == m_goal)
                return travelled - straight;
            if (travelled != done)
                leave(cell, travelled, straight + most);
        }
        return std::nullopt;
    }

private:
    using Candidate = std::pair<double, Cell>;

    /// By straight and diagonal steps.
    double distance(Cell a, Cell b) const
    {
        const int rows = std::abs(a.row - b.row);
        const int columns = std::abs(a.column - b.column);
        const int diagonals = std::min(rows, columns);
        return diagonals * m_cellDiagonal + (rows - diagonals) * cellKilometres +
               (columns - diagonals) * m_cellWidth;
    }

    /// Null outside the window.
    float *travelledTo(Cell cell)
    {
        const Cell inside{cell.row - m_corner.row, cell.column - m_corner.column};
        const bool isInside =
            inside.row >= 0 && inside.row < m_size.row && inside.column >= 0 && inside.column < m_size.column;
        return isInside ? &m_travelled[static_cast<std::size_t>(inside.row) * m_size.column + inside.column]
                        : nullptr;
    }

    void leave(Cell cell, double travelled, double longest)
    {
        for (const int rows : {-1, 0, 1}) {
            for (const int columns : {-1, 0, 1}) {
                const Cell next{cell.row + rows, cell.column + columns};
                const double further = travelled + distance(cell, next);
                float *known = travelledTo(next);
                if (!known || further + roundingKilometres >= *known ||
                    further + distance(next, m_goal) > longest)
                    continue;
                if (*known != unseen || next == m_goal || isLand(next))
                    arrive(next, further);
                else
                    *known = done;
            }
        }
    }

    void arrive(Cell cell, double travelled)
    {
        // Leaning towards the goal spares most of the search, for a way at most this much too long.
        constexpr double haste = 1.05;
        *travelledTo(cell) = static_cast<float>(travelled);
        m_open.emplace(travelled + haste * distance(cell, m_goal), cell);
    }

    static constexpr float unseen = std::numeric_limits<float>::max();
    /// For the sea too.
    static constexpr float done = -1;
    static constexpr double roundingKilometres = 0.01;

    Cell m_start;
    Cell m_goal;
    double m_cellWidth;
    double m_cellDiagonal = std::hypot(cellKilometres, m_cellWidth);
    /// The window that is searched.
    Cell m_corner;
    Cell m_size;
    std::vector<float> m_travelled;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> m_open;
};

} // namespace

std::optional<double> kilometresOverLand(const QGeoCoordinate &from, const QGeoCoordinate &to,
                                         double mostKilometres)
{
    const double straight = from.distanceTo(to) / 1000;
    if (straight > mostKilometres)
        return std::nullopt;
    LandSearch search(from, to);
    const std::optional<double> detour = search.isStraight() ? 0 : search.detour(mostKilometres - straight);
    return detour ? std::optional(straight + *detour) : std::nullopt;
}

int seaCellsBetween(const GlobePoint &from, const GlobePoint &to)
{
    return seaCellsBetween(
        cellAt(from.latitude(), from.longitude()),
        cellAt(to.latitude(), from.longitude() + std::remainder(to.longitude() - from.longitude(), 360)));
}

} // namespace wayfare
