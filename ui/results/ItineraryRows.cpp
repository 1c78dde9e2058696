#include "ItineraryRows.h"

#include "LayoverText.h"
#include "TripPainter.h"

#include <QAbstractItemView>
#include <QPainter>

namespace wayfare {
namespace {

constexpr int rowPadding = 4;
constexpr int wrappedLeft = static_cast<int>(Qt::AlignLeft) | Qt::TextWordWrap;

QFont boldened(QFont font)
{
    font.setBold(true);
    return font;
}

int gutterFor(const QFont &font)
{
    return 2 * static_cast<int>(stopBadgeRadius(QFontMetricsF(font))) + 2 * rowPadding;
}

void drawFoldMark(QPainter &painter, QPointF centre, bool isOpen, const QColor &colour,
                  const QBrush &background)
{
    painter.setPen(QPen(colour, 1));
    painter.setBrush(background);
    painter.drawEllipse(centre, 7, 7);
    painter.setPen(QPen(colour, 1.5));
    painter.drawPolyline(QTransform::fromTranslate(centre.x(), centre.y())
                             .rotate(isOpen ? 90 : 0)
                             .map(QPolygonF{{-1, -3}, {2, 0}, {-1, 3}}));
}

void drawMenuMark(QPainter &painter, const QRectF &area, const QColor &colour)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const double offset : {-5, 0, 5})
        painter.drawEllipse(area.center() + QPointF(offset + 4, 0), 1.6, 1.6);
}

} // namespace

ItineraryRows::ItineraryRows(const Workspace &workspace, QAbstractItemView *view)
    : QStyledItemDelegate(view)
    , m_workspace(workspace)
    , m_view(view)
{
}

std::optional<std::size_t> ItineraryRows::legOf(const QModelIndex &index)
{
    return index.isValid() && index.row() % 2 == 0 ? std::optional<std::size_t>(index.row() / 2)
                                                   : std::nullopt;
}

ItineraryRows::Areas ItineraryRows::areasOf(const QModelIndex &index, const QRect &row, const QFont &font)
{
    const QFontMetrics plain(font);
    const QFontMetrics bold(boldened(font));
    const int left = row.left() + gutterFor(font) + rowPadding;
    const int right = row.right() - 2 * rowPadding;
    Areas areas{.bottom = row.top() + rowPadding};
    const auto takeRight = [&](int &edge, int width) {
        edge -= width;
        return QRect(edge, areas.bottom, width, plain.height());
    };
    const auto takeLines = [&](const QFontMetrics &metrics, int edge, const QString &text) {
        QRect area(left, areas.bottom, std::max(1, edge - left), 0);
        area.setHeight(std::max(metrics.height(), metrics.boundingRect(area, wrappedLeft, text).height()));
        areas.bottom += area.height() + 1;
        return area;
    };

    int edge = right;
    areas.price = takeRight(edge, bold.horizontalAdvance(index.data(PriceRole).toString()) + rowPadding);
    areas.title = takeLines(legOf(index) ? plain : bold, edge, index.data(TitleRole).toString());
    edge = right;
    areas.menu = takeRight(edge, plain.height() * 3 / 2);
    if (const QString link = index.data(LinkTextRole).toString(); !link.isEmpty())
        areas.link = takeRight(edge, plain.horizontalAdvance(link) + 2 * rowPadding);
    for (const QString &line : index.data(LinesRole).toStringList())
        areas.lines.push_back(takeLines(plain, std::exchange(edge, right), line));
    areas.bottom = std::max(areas.bottom, areas.menu.bottom()) + rowPadding;
    return areas;
}

QSize ItineraryRows::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    return {0, areasOf(index, {0, 0, m_view->viewport()->width(), 0}, option.font).bottom};
}

void ItineraryRows::paint(QPainter *painter, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const
{
    const Colours colours(option.palette);
    const bool isStay = !legOf(index);
    const Areas areas = areasOf(index, option.rect, option.font);

    painter->save();
    painter->setFont(option.font);
    painter->setOpacity(option.state.testFlag(QStyle::State_Enabled) ? 1 : 0.4);
    const bool isPointedAt = !isStay && legOf(index) == m_workspace.pointedLeg();
    if (isPointedAt || option.state.testFlag(QStyle::State_HasFocus))
        painter->fillRect(option.rect, faded(colours.route, 0.13));
    const int spine = option.rect.left() + gutterFor(option.font) / 2 + 2;
    painter->fillRect(spine - 1, option.rect.top(), 2, option.rect.height(),
                      isPointedAt ? colours.route : colours.border);
    painter->setRenderHint(QPainter::Antialiasing);
    const QPointF knot(spine, areas.price.center().y() + 1);
    if (isStay)
        drawStopBadge(*painter, knot, index.row() / 2 + 1, colours);
    else
        drawFoldMark(*painter, knot, index.data(IsOpenRole).toBool(), colours.muted, option.palette.base());
    drawMenuMark(*painter, areas.menu, colours.route);

    painter->setPen(option.palette.color(QPalette::Active, QPalette::Text));
    painter->setFont(isStay ? option.font : boldened(option.font));
    painter->drawText(areas.price, Qt::AlignRight, index.data(PriceRole).toString());
    painter->setFont(isStay ? boldened(option.font) : option.font);
    painter->drawText(areas.title, wrappedLeft, index.data(TitleRole).toString());

    painter->setFont(option.font);
    for (auto area = areas.lines.begin(); const QString &text : index.data(LinesRole).toStringList()) {
        painter->setPen(index.data(IsUrgentRole).toBool() || text.startsWith(LayoverText::warningSign)
                            ? colours.caution
                            : colours.muted);
        painter->drawText(*area++, wrappedLeft, text);
    }
    QFont underlined = option.font;
    underlined.setUnderline(true);
    painter->setFont(underlined);
    painter->setPen(colours.route);
    painter->drawText(areas.link, Qt::AlignCenter, index.data(LinkTextRole).toString());
    painter->restore();
}

} // namespace wayfare
