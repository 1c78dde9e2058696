#include "GroundTableCheck.h"

#include "Gazetteer.h"
#include "GroundTables.h"
#include "PlaceNames.h"
#include "Terrain.h"

#include <stdexcept>

namespace wayfare::test {

namespace {

void require(bool holds, const QString &mistake)
{
    if (!holds)
        throw std::invalid_argument(mistake.toStdString());
}

void requireCells(const QStringList &cells, const QList<qsizetype> &counts)
{
    require(counts.contains(cells.size()),
            QString("expected %1 cells between tabs, found %2").arg(counts.front()).arg(cells.size()));
}

double numberIn(const QString &cell, const QString &what, double least, double most)
{
    bool isNumber = false;
    const double value = cell.toDouble(&isNumber);
    require(isNumber && value >= least && value <= most && cell == cell.trimmed(),
            QString("expected %1 from %2 to %3, found \"%4\"").arg(what).arg(least).arg(most).arg(cell));
    return value;
}

Meaning placeIn(const QString &cell)
{
    const std::optional<Meaning> place = placeInTable(cell.toStdString());
    require(place.has_value(), QString("unknown place \"%1\"").arg(cell));
    const Meaning meaning = place.value_or(Meaning());
    require(meaning.airport || meaning == meaningsOf(cell).at(0),
            QString("\"%1\" is ambiguous; add its region").arg(cell));
    return meaning;
}

void requireCountry(const QString &code)
{
    require(code.size() == 2 && Gazetteer::bundled().find(code.toStdString()),
            QString("unknown country \"%1\"").arg(code));
}

/// In a straight line. The slowest allow for mountain roads, and for waiting on a short way.
void requirePossibleSpeed(const QString &mode, double kilometres, double minutes)
{
    static const std::map<QString, double> fastest{{"train", 310}, {"coach", 105}, {"ferry", 85}};
    require(fastest.contains(mode), QString("expected train, coach or ferry, found \"%1\"").arg(mode));
    // A station may be this much nearer than the centre.
    constexpr double offCentre = 12;
    constexpr double slowest = 6;
    require((kilometres - offCentre) * 60 / minutes <= fastest.at(mode) &&
                kilometres * 60 >= slowest * (minutes - 150),
            QString("impossible speed: %1 km in %2 minutes by %3")
                .arg(qRound(kilometres))
                .arg(minutes)
                .arg(mode));
}

} // namespace

void GroundTableCheck::read(const QString &table, const QString &text)
{
    int number = 0;
    for (const QString &line : QString(text).remove(u'\r').split(u'\n')) {
        m_line = QString("%1:%2").arg(table).arg(++number);
        try {
            if (!line.isEmpty() && !line.startsWith(u'#'))
                checkRow(table, line.split(u'\t'));
        } catch (const std::invalid_argument &mistake) {
            m_mistakes.append(m_line + ": " + QString::fromUtf8(mistake.what()));
        }
    }
}

void GroundTableCheck::checkRow(const QString &table, const QStringList &cells)
{
    if (table == u"countries.tsv") {
        checkCountry(cells);
    } else if (table == u"borders.tsv") {
        checkBorder(cells);
    } else if (table == u"roadless.tsv" || table == u"slow.tsv") {
        requireCells(cells, {table == u"slow.tsv" ? 3 : 2});
        checkCircle(cells);
    } else {
        const bool isTransfer = table == u"transfers.tsv";
        requireCells(cells, {5, isTransfer ? 5 : 6});
        checkWay(cells, isTransfer);
    }
}

void GroundTableCheck::checkWay(const QStringList &cells, bool isTransfer)
{
    const Meaning one = placeIn(cells[0]);
    const Meaning other = placeIn(cells[1]);
    require(one != other, "both ends are the same place");
    require(!isTransfer || (other.airport && !one.airport), "expected a place, and then an airport's code");
    require(cells.size() == 5 || cells[5] == u"night", "expected \"night\" or nothing after the price");
    const double minutes = numberIn(cells[3], "minutes", 1, 10'000);
    numberIn(cells[4], "euros", 0, 2'000);
    const Spot from = Terrain::bundled().spotOf(one);
    const Spot to = Terrain::bundled().spotOf(other);
    requirePossibleSpeed(cells[2], from.point.kilometresTo(to.point), minutes);
    QStringList ends{QString::fromStdString(one.id()), QString::fromStdString(other.id())};
    ends.sort();
    requireNew(ends.join(u' ') + (isTransfer ? QString() : cells[2] + cells.value(5)));
}

void GroundTableCheck::checkCountry(const QStringList &cells)
{
    requireCells(cells, {5, 7});
    if (cells[0] != u"other")
        requireCountry(cells[0]);
    numberIn(cells[1], "km/h", 15, 110);
    numberIn(cells[2], "euros", 0.1, 100);
    numberIn(cells[3], "euros", 0.1, 100);
    numberIn(cells[4], "minutes", 0, 600);
    if (cells.size() == 7) {
        numberIn(cells[5], "km/h", 15, 160);
        numberIn(cells[6], "euros", 0.1, 100);
    }
    requireNew(cells[0]);
}

void GroundTableCheck::checkBorder(const QStringList &cells)
{
    requireCells(cells, {2});
    requireCountry(cells[0]);
    if (cells[1] != u"all" && cells[1] != u"transit")
        requireCountry(cells[1]);
    requireNew(std::min(cells[0], cells[1]) + std::max(cells[0], cells[1]));
}

void GroundTableCheck::checkCircle(const QStringList &cells)
{
    const Meaning centre = placeIn(cells[0]);
    numberIn(cells[1], "km", 1, 1'000);
    if (cells.size() == 3)
        numberIn(cells[2], "a factor", 1, 4);
    requireNew(QString::fromStdString(centre.id()) + u' ' + QString::number(cells.size()));
}

void GroundTableCheck::requireNew(const QString &key)
{
    const auto [first, isNew] = m_seen.try_emplace(key, m_line);
    require(isNew, "repeats " + first->second);
}

} // namespace wayfare::test
