#include "ItineraryRows.h"

#include "LayoverText.h"
#include "TripPainter.h"

#include <QPainter>

namespace wayfare {
namespace {

constexpr int rowPadding = 4;

} // namespace

ItineraryRows::ItineraryRows(const Selection &selection, QObject *parent)
    : QStyledItemDelegate(parent)
    , m_selection(selection)
{
}

std::optional<std::size_t> ItineraryRows::legOf(const QModelIndex &index)
{
    return index.isValid() && index.row() % 2 == 0 ? std::optional<std::size_t>(index.row() / 2)
                                                   : std::nullopt;
}

QRect ItineraryRows::bookingArea(const QModelIndex &index, const QRect &row, const QFontMetrics &metrics)
{
    const int width = metrics.horizontalAdvance(index.data(LinkTextRole).toString()) + 2 * rowPadding;
    return {row.right() - rowPadding - width, row.bottom() - rowPadding - metrics.lineSpacing(), width,
            metrics.lineSpacing()};
}

QSize ItineraryRows::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const auto lines =
        std::ranges::count_if(std::array{TitleRole, DetailsRole, OriginRole},
                              [&](Role role) { return !index.data(role).toString().isEmpty(); }) +
        index.data(LayoversRole).toStringList().size();
    return {0, static_cast<int>(lines) * (option.fontMetrics.lineSpacing() + 1) + 2 * rowPadding};
}

void ItineraryRows::paint(QPainter *painter, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const
{
    const Colours colours(option.palette);
    const bool isStay = !legOf(index);
    const int lineHeight = option.fontMetrics.lineSpacing();
    const int gutter = 2 * static_cast<int>(stopBadgeRadius(QFontMetricsF(option.font))) + 2 * rowPadding;
    QRect line(option.rect.left() + gutter + rowPadding, option.rect.top() + rowPadding,
               option.rect.width() - gutter - 3 * rowPadding, lineHeight);

    painter->save();
    painter->setFont(option.font);
    painter->setOpacity(option.state.testFlag(QStyle::State_Enabled) ? 1 : 0.4);
    const bool isPointedAt = !isStay && legOf(index) == m_selection.pointedLeg();
    if (isPointedAt || option.state.testFlag(QStyle::State_HasFocus))
        painter->fillRect(option.rect, faded(colours.route, 0.13));
    const int spine = option.rect.left() + gutter / 2 + 2;
    const int thickness = isPointedAt ? 4 : 2;
    painter->fillRect(spine - thickness / 2, option.rect.top(), thickness, option.rect.height(),
                      isPointedAt ? colours.route : colours.border);
    if (isStay)
        drawStopBadge(*painter, QPointF(spine, line.center().y() + 1), index.row() / 2 + 1, colours);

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
    drawText(line.adjusted(0, 0, -priceWidth - rowPadding, 0), Qt::AlignLeft,
             index.data(TitleRole).toString() + (isPointedAt ? QStringLiteral(" ▾") : QString()));

    painter->setFont(option.font);
    const QRect booking = !index.data(LinkTextRole).toString().isEmpty()
                              ? bookingArea(index, option.rect, option.fontMetrics)
                              : QRect();
    const QStringList lines = index.data(DetailsRole).toStringList() +
                              index.data(LayoversRole).toStringList() + index.data(OriginRole).toStringList();
    for (const QString &text : lines) {
        line.translate(0, lineHeight + 1);
        painter->setPen(isStay || text.startsWith(LayoverText::warningSign) ? colours.caution
                                                                            : colours.muted);
        drawText(line.adjusted(0, 0,
                               booking.contains(booking.left(), line.center().y()) ? -booking.width() : 0, 0),
                 Qt::AlignLeft, text);
    }
    if (booking.isValid()) {
        QFont underlined = option.font;
        underlined.setUnderline(true);
        painter->setFont(underlined);
        painter->setPen(colours.route);
        painter->drawText(booking, Qt::AlignCenter, index.data(LinkTextRole).toString());
    }
    painter->restore();
}

} // namespace wayfare
