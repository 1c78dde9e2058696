#pragma once

#include "document/Selection.h"

#include <QStyledItemDelegate>

namespace wayfare {

/// Draws the rows of an itinerary beside a line that runs through the badges of the stops. Legs and stays
/// alternate, starting with a leg.
class ItineraryRows : public QStyledItemDelegate
{
    Q_OBJECT

public:
    /// LayoversRole holds a list of lines.
    enum Role {
        TitleRole = Qt::UserRole,
        DetailsRole,
        LayoversRole,
        OriginRole,
        PriceRole,
        LinkRole,
        LinkTextRole
    };

    ItineraryRows(const Selection &selection, QObject *parent);

    /// Empty for a stay.
    static std::optional<std::size_t> legOf(const QModelIndex &index);
    /// Where a row that has a booking link shows it.
    static QRect bookingArea(const QModelIndex &index, const QRect &row, const QFontMetrics &metrics);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    const Selection &m_selection;
};

} // namespace wayfare
