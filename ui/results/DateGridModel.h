#pragma once

#include "advice/DateGrid.h"

#include <QAbstractTableModel>
#include <QColor>

namespace wayfare {

/// A column for each start date that has a trip, and a row for each such length. The colour of a cell tells
/// its price.
class DateGridModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// May be null.
    void setGrid(std::shared_ptr<const DateGrid> grid);
    /// Null for an empty cell.
    const Itinerary *tripAt(const QModelIndex &index) const;
    /// Invalid unless it is in the grid.
    QModelIndex indexOf(const Itinerary &trip) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QColor colourOf(Money price) const;

    std::shared_ptr<const DateGrid> m_grid;
    QList<Date> m_dates;
    QList<int> m_lengths;
    /// Of all cells, rising.
    std::vector<Money> m_prices;
};

} // namespace wayfare
