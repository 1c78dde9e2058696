#include "ContestText.h"

#include "Strings.h"

#include <QHash>
#include <QPointF>

#include <cmath>
#include <functional>

namespace wayfare {
namespace {

using Matrix = std::vector<std::vector<double>>;
using Metric = std::function<double(QPointF, QPointF)>;

constexpr double largestWeight = 1e12;

double straightLine(QPointF a, QPointF b)
{
    return std::sqrt(QPointF::dotProduct(a - b, a - b));
}

/// TSPLIB's own formula and constants; its published optima depend on them.
double geographic(QPointF a, QPointF b)
{
    const auto radians = [](double degreesAndMinutes) {
        constexpr double roughPi = 3.141592; // NOLINT(modernize-use-std-numbers)
        const double degrees = std::trunc(degreesAndMinutes);
        return roughPi * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    };
    const double longitudes = std::cos(radians(a.y()) - radians(b.y()));
    const double apart = std::cos(radians(a.x()) - radians(b.x()));
    const double together = std::cos(radians(a.x()) + radians(b.x()));
    return std::trunc(
        6378.388 *
            std::acos(std::clamp(((1 + longitudes) * apart - (1 - longitudes) * together) / 2, -1.0, 1.0)) +
        1);
}

Metric metricNamed(const QString &name)
{
    if (name == u"EUC_2D")
        return [](QPointF a, QPointF b) { return std::round(straightLine(a, b)); };
    if (name == u"CEIL_2D")
        return [](QPointF a, QPointF b) { return std::ceil(straightLine(a, b)); };
    if (name == u"ATT")
        return
            [](QPointF a, QPointF b) { return std::ceil(std::sqrt(QPointF::dotProduct(a - b, a - b) / 10)); };
    return name == u"GEO" ? geographic : Metric();
}

class TsplibReader
{
    Q_DECLARE_TR_FUNCTIONS(TsplibReader)

public:
    explicit TsplibReader(ContestText &text)
        : m_text(text)
    {
    }

    Matrix run()
    {
        do {
            const QString line = QString::fromUtf8(QByteArrayView(m_text.rest()));
            const QString key = line.section(u':', 0, 0).trimmed().toUpper();
            m_header[key] = line.section(u':', 1).trimmed().toUpper();
            refuseFixedEdges();
            if (key == (m_header["EDGE_WEIGHT_TYPE"] == u"EXPLICIT" ? u"EDGE_WEIGHT_SECTION"
                                                                    : u"NODE_COORD_SECTION"))
                return readSection();
        } while (m_text.nextFilledLine());
        m_text.fail(tr("the file ends without a NODE_COORD_SECTION or EDGE_WEIGHT_SECTION"));
    }

private:
    void refuseFixedEdges() const
    {
        if (m_text.rest().starts_with("FIXED_EDGES"))
            m_text.fail(tr("fixed edges are not supported"));
    }

    [[noreturn]] void failOn(const char *key) const
    {
        m_text.fail(tr("%1 \"%2\" is not supported").arg(QLatin1String(key), excerpt(m_header[key])));
    }

    Matrix readSection()
    {
        if (const QString type = m_header["TYPE"].section(u' ', 0, 0);
            !type.isEmpty() && type != u"TSP" && type != u"ATSP")
            failOn("TYPE");
        bool isNumber = false;
        const qint64 size = m_header["DIMENSION"].toLongLong(&isNumber);
        if (!isNumber)
            m_text.fail(tr("a whole DIMENSION must come before the data"));
        checkCityCount(m_text, size);
        m_text.nextLine();
        Matrix weights(size, std::vector<double>(size));
        if (m_header["EDGE_WEIGHT_TYPE"] == u"EXPLICIT")
            readExplicit(weights);
        else
            readCoordinates(weights);
        if (m_text.rest().empty())
            m_text.nextFilledLine();
        if (m_text.rest().find_first_of("0123456789+-.") == 0)
            m_text.fail(tr("there is more data than the DIMENSION allows"));
        do {
            refuseFixedEdges();
        } while (m_text.nextFilledLine());
        return weights;
    }

    double checked(double weight) const
    {
        if (weight < 0 || weight > largestWeight || weight != std::floor(weight))
            m_text.fail(
                tr("the weight %1 is not a whole number from 0 to %2").arg(weight).arg(largestWeight));
        return weight;
    }

    void readExplicit(Matrix &weights) const
    {
        const QString format = m_header["EDGE_WEIGHT_FORMAT"];
        const bool isFull = format == u"FULL_MATRIX";
        const QString corner = QString(format).remove("_DIAG");
        // A triangle by columns is the other triangle by rows.
        const bool isUpper = corner == u"UPPER_ROW" || corner == u"LOWER_COL";
        if (!isFull && !isUpper && corner != u"LOWER_ROW" && corner != u"UPPER_COL")
            failOn("EDGE_WEIGHT_FORMAT");
        for (std::size_t row = 0; row < weights.size(); ++row) {
            for (std::size_t column = 0; column < weights.size(); ++column) {
                if (!isFull && (row == column ? corner == format : (column > row) != isUpper))
                    continue;
                const double weight = m_text.anyNumber(QT_TRANSLATE_NOOP("ContestText", "a weight"));
                weights[row][column] = row == column ? 0 : checked(weight);
                if (!isFull)
                    weights[column][row] = weights[row][column];
            }
        }
    }

    void readCoordinates(Matrix &weights) const
    {
        const Metric metric = metricNamed(m_header["EDGE_WEIGHT_TYPE"]);
        if (!metric)
            failOn("EDGE_WEIGHT_TYPE");
        std::vector<std::optional<QPointF>> points(weights.size());
        for (std::size_t read = 0; read < points.size(); ++read) {
            const double node = m_text.anyNumber(QT_TRANSLATE_NOOP("ContestText", "a node's number"));
            if (node < 1 || node > static_cast<double>(points.size()) ||
                points[static_cast<std::size_t>(node) - 1])
                m_text.fail(tr("node %1 is repeated, or not between 1 and the DIMENSION").arg(node));
            const auto coordinate = [&] {
                return m_text.anyNumber(QT_TRANSLATE_NOOP("ContestText", "a coordinate"));
            };
            points[static_cast<std::size_t>(node) - 1] = QPointF{coordinate(), coordinate()};
        }
        for (std::size_t row = 0; row < points.size(); ++row) {
            for (std::size_t column = 0; column < points.size(); ++column)
                weights[row][column] = checked(metric(*points[row], *points[column]));
        }
    }

    ContestText &m_text;
    QHash<QString, QString> m_header;
};

} // namespace

Contest readTsplib(ContestText &text)
{
    const Matrix weights = TsplibReader(text).run();
    const int stopCount = static_cast<int>(weights.size()) - 1;
    IndexedVector<SiteIndex, StopIndex> stops(2);
    IndexedVector<SiteIndex, std::string> names(2, "1");
    for (int node = 1; node <= stopCount; ++node) {
        stops.add(StopIndex(node - 1));
        names.add(std::to_string(node + 1));
    }

    Contest contest{contestProblem(stops, stopCount), names,
                    IndexedVector<SiteIndex, std::string>(names.size(), "1")};
    const auto add = [&](int from, int to, DaySpan days) {
        for (Day day = days.first; day <= days.last && from != to; ++day)
            contest.problem.addArc(from == 0 ? originSite : SiteIndex(from + 1), SiteIndex(to + 1), day, day,
                                   static_cast<Cost>(weights[from][to]) * costStep);
    };
    for (int node = 1; node <= stopCount; ++node) {
        add(0, node, {0, 0});
        add(node, 0, {stopCount, stopCount});
        for (int other = 1; other <= stopCount; ++other)
            add(node, other, {1, stopCount - 1});
    }
    return contest;
}

} // namespace wayfare
