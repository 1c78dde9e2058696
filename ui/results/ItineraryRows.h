#pragma once

#include "document/Workspace.h"

#include <QStyledItemDelegate>

class QAbstractItemView;

namespace wayfare {

/// Draws the rows of an itinerary beside a line that runs through the badges of the stops. Legs and stays
/// alternate, starting with a leg. Lines wrap, so that nothing is cut off.
class ItineraryRows : public QStyledItemDelegate
{
    Q_OBJECT

public:
    /// LinesRole holds a list, and IsOpenRole whether that has each flight. IsUrgentRole makes the lines
    /// stand out.
    enum Role { TitleRole = Qt::UserRole, LinesRole, PriceRole, LinkTextRole, IsOpenRole, IsUrgentRole };

    /// Where the parts of a row lie. Those that it lacks are null.
    struct Areas
    {
        QRect title;
        QRect price;
        std::vector<QRect> lines;
        QRect link;
        QRect menu;
        int bottom = 0;
    };

    ItineraryRows(const Workspace &workspace, QAbstractItemView *view);

    /// Empty for a stay.
    static std::optional<std::size_t> legOf(const QModelIndex &index);
    /// Only the top and the sides of `row` matter.
    static Areas areasOf(const QModelIndex &index, const QRect &row, const QFont &font);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

private:
    const Workspace &m_workspace;
    const QAbstractItemView *m_view;
};

} // namespace wayfare
