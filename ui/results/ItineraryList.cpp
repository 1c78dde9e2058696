#include "ItineraryList.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "map/RoutePainter.h"
#include "widgets/Labels.h"

#include <QPainter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace wayfare {
namespace {

enum Role { TitleRole = Qt::UserRole, DetailsRole, PriceRole, StopNumberRole };

constexpr int padding = 5;

/// Draws a row beside a line that runs through the badges of the stops.
class RowDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const int lines = index.data(DetailsRole).toString().isEmpty() ? 1 : 2;
        return {0, lines * option.fontMetrics.lineSpacing() + 2 * padding + 2};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Colours colours(option.palette);
        const int stopNumber = index.data(StopNumberRole).toInt();
        const bool isStay = stopNumber > 0;
        const int lineHeight = option.fontMetrics.lineSpacing();
        const int gutter = 2 * static_cast<int>(stopBadgeRadius(QFontMetricsF(option.font))) + 2 * padding;
        QRect line(option.rect.left() + gutter + padding, option.rect.top() + padding,
                   option.rect.width() - gutter - 3 * padding, lineHeight);

        painter->save();
        painter->setFont(option.font);
        painter->setOpacity(option.state.testFlag(QStyle::State_Enabled) ? 1 : 0.4);
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            QColor tint = colours.route;
            tint.setAlphaF(0.12F);
            painter->fillRect(option.rect, tint);
        }
        const int spine = option.rect.left() + gutter / 2 + 2;
        painter->fillRect(spine - 1, option.rect.top(), 2, option.rect.height(), colours.border);
        if (isStay)
            drawStopBadge(*painter, QPointF(spine, line.center().y() + 1), stopNumber, colours);

        const auto drawText = [&](const QRect &area, Qt::Alignment alignment, const QString &text) {
            QRect used;
            painter->drawText(area, static_cast<int>(alignment | Qt::AlignVCenter),
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, area.width()), &used);
            return used.width();
        };
        QFont bold = option.font;
        bold.setBold(true);
        painter->setPen(option.palette.color(QPalette::Active, QPalette::Text));
        painter->setFont(isStay ? option.font : bold);
        const int priceWidth = drawText(line, Qt::AlignRight, index.data(PriceRole).toString());
        painter->setFont(isStay ? bold : option.font);
        drawText(line.adjusted(0, 0, -priceWidth - padding, 0), Qt::AlignLeft,
                 index.data(TitleRole).toString());
        painter->setFont(option.font);
        painter->setPen(isStay ? colours.caution : colours.muted);
        drawText(line.translated(0, lineHeight + 1), Qt::AlignLeft, index.data(DetailsRole).toString());
        painter->restore();
    }
};

QStandardItem *newRow(const QString &title, const QString &details, const QString &price, int stopNumber)
{
    QStringList parts{title, details, price};
    parts.removeAll(QString());
    auto *row = new QStandardItem(parts.join(QStringLiteral(", ")));
    row->setToolTip(plainToolTip(parts.join(u'\n')));
    row->setData(title, TitleRole);
    row->setData(details, DetailsRole);
    row->setData(price, PriceRole);
    row->setData(stopNumber, StopNumberRole);
    return row;
}

} // namespace

ItineraryList::ItineraryList(QWidget *parent)
    : QListView(parent)
    , m_rows(new QStandardItemModel(this))
{
    setAccessibleName(tr("Itinerary"));
    setModel(m_rows);
    setItemDelegate(new RowDelegate(this));
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ItineraryList::setItinerary(const Itinerary &itinerary)
{
    if (itinerary == m_shown)
        return;
    m_shown = itinerary;
    m_rows->clear();
    for (std::size_t index = 0; index < itinerary.legs.size(); ++index) {
        const Leg &leg = itinerary.legs[index];
        m_rows->appendRow(
            newRow(ItineraryText::route(leg),
                   Format::shortDate(leg.depart.date()) + QStringLiteral(" · ") + ItineraryText::details(leg),
                   Format::money(leg.price), 0));
        if (index < itinerary.stays.size()) {
            const Stay &stay = itinerary.stays[index];
            m_rows->appendRow(newRow(ItineraryText::stay(stay),
                                     ItineraryText::airportChange(itinerary, index),
                                     stay.cost.minorUnits() > 0 ? Format::money(stay.cost) : QString(),
                                     static_cast<int>(index) + 1));
        }
    }
}

} // namespace wayfare
