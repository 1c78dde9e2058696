#include "DateGridModel.h"

#include "Colours.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "widgets/Labels.h"

#include <QApplication>
#include <QFont>

#include <cmath>

namespace wayfare {

void DateGridModel::setGrid(std::shared_ptr<const DateGrid> grid)
{
    beginResetModel();
    m_grid = std::move(grid);
    m_lengths.clear();
    m_prices.clear();
    std::set<Date> dates;
    if (m_grid) {
        for (const auto &[nights, trips] : m_grid->trips) {
            m_lengths.append(nights);
            for (const auto &[date, trip] : trips) {
                dates.insert(date);
                m_prices.push_back(trip.price);
            }
        }
    }
    m_dates = {dates.begin(), dates.end()};
    std::ranges::sort(m_prices);
    endResetModel();
}

const Itinerary *DateGridModel::tripAt(const QModelIndex &index) const
{
    if (!index.isValid())
        return nullptr;
    const std::map<Date, Itinerary> &trips = m_grid->trips.at(m_lengths[index.row()]);
    const auto found = trips.find(m_dates[index.column()]);
    return found == trips.end() ? nullptr : &found->second;
}

QModelIndex DateGridModel::indexOf(const Itinerary &trip) const
{
    const QModelIndex cell = index(static_cast<int>(m_lengths.indexOf(trip.nights())),
                                   static_cast<int>(m_dates.indexOf(trip.dates().first)));
    const Itinerary *there = tripAt(cell);
    return there && there->price == trip.price ? cell : QModelIndex();
}

int DateGridModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_lengths.size());
}

int DateGridModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_dates.size());
}

/// By rank, so that a few very dear days do not make all the others look cheap.
QColor DateGridModel::colourOf(Money price) const
{
    const Colours colours(QApplication::palette());
    const auto cheaper = std::ranges::lower_bound(m_prices, price) - m_prices.begin();
    const double rank = static_cast<double>(cheaper) / static_cast<double>(m_prices.size());
    return rank < 0.5 ? faded(colours.good, 0.8 * (0.5 - rank)) : faded(colours.error, 0.6 * (rank - 0.5));
}

QVariant DateGridModel::data(const QModelIndex &index, int role) const
{
    const Itinerary *trip = tripAt(index);
    const bool isSettled = index.isValid() && m_grid->settled.contains(m_lengths[index.row()]);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignCenter);
    if (!trip) {
        const QString mark = isSettled ? QStringLiteral("–") : QStringLiteral("?");
        return role == Qt::DisplayRole ? mark : QVariant();
    }
    const Currency currency = trip->price.currency();
    QFont font;
    switch (role) {
    case Qt::DisplayRole:
        return Format::money(
            Money(std::llround(trip->price.toMajor()) * currency.minorUnitsPerMajor(), currency),
            trip->estimatedPrice().minorUnits() > 0);
    case Qt::ToolTipRole:
        return plainToolTip(ItineraryText::glance(*trip));
    case Qt::AccessibleTextRole:
        return ItineraryText::glance(*trip);
    case Qt::BackgroundRole:
        return colourOf(trip->price);
    case Qt::FontRole:
        font.setBold(trip->price == m_prices.front());
        return font;
    default:
        return {};
    }
}

QVariant DateGridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    return orientation == Qt::Horizontal ? Format::shortDate(m_dates.value(section))
                                         : Format::nights(m_lengths.value(section));
}

} // namespace wayfare
