#include "BaseMap.h"

#include <QPainter>
#include <QResource>

#include <charconv>
#include <cmath>

namespace wayfare {
namespace {

/// resources/data/README.md gives the format.
QPolygonF readRing(const QByteArray &line)
{
    QPolygonF ring;
    std::array<int, 2> hundredths{};
    const char *const end = line.constData() + line.size();
    std::size_t axis = 0;
    for (const char *position = line.constData(); position < end; axis ^= 1) {
        int step = 0;
        position = std::from_chars(position, end, step).ptr + 1;
        hundredths[axis] += step;
        if (axis == 1)
            ring.append(project(Projection::Miller, hundredths[1] / 100.0, hundredths[0] / 100.0));
    }
    return ring;
}

QPolygonF thinned(const QPolygonF &ring, double tolerance)
{
    QPolygonF kept{ring.first()};
    for (const QPointF &point : ring) {
        if ((point - kept.last()).manhattanLength() > tolerance)
            kept.append(point);
    }
    return kept;
}

} // namespace

BaseMap::BaseMap()
{
    for (const QByteArray &line :
         QResource(QStringLiteral(":/data/outlines.txt")).uncompressedData().trimmed().split('\n')) {
        const QPolygonF outline = readRing(line.trimmed());
        Ring &ring = m_rings.emplace_back();
        ring.bounds = outline.boundingRect();
        std::ranges::transform(tolerances, ring.levels.begin(),
                               [&](double tolerance) { return thinned(outline, tolerance); });
    }
}

const QImage &BaseMap::picture(const Viewport &viewport, const Colours &colours, double pixelRatio)
{
    if (m_picture.isNull() || viewport != m_drawnViewport || colours.sea != m_drawnSea ||
        pixelRatio != m_picture.devicePixelRatio()) {
        m_picture = QImage((viewport.size() * pixelRatio).toSize(), QImage::Format_RGB32);
        m_picture.setDevicePixelRatio(pixelRatio);
        m_picture.fill(colours.sea);
        QPainter painter(&m_picture);
        draw(painter, viewport, colours);
        m_drawnViewport = viewport;
        m_drawnSea = colours.sea;
    }
    return m_picture;
}

void BaseMap::draw(QPainter &painter, const Viewport &viewport, const Colours &colours) const
{
    constexpr double pixelsBetweenPoints = 2.5;
    std::size_t level = 0;
    while (level + 1 < tolerances.size() && tolerances[level + 1] * viewport.scale() <= pixelsBetweenPoints)
        ++level;

    const QRectF visibleArea = viewport.visibleArea();
    for (const Ring &ring : m_rings) {
        for (const double offset : visibleCopies(ring.bounds, visibleArea)) {
            painter.setTransform(viewport.toPixels().translate(offset, 0));
            // Only the hairline is smoothed: it covers the fill's edge, and smooth fills are slow.
            painter.setRenderHint(QPainter::Antialiasing, false);
            painter.setPen(Qt::NoPen);
            painter.setBrush(colours.land);
            painter.drawPolygon(ring.levels[level]);
            painter.setRenderHint(QPainter::Antialiasing, true);
            painter.setPen(QPen(colours.border, 0));
            painter.setBrush(Qt::NoBrush);
            painter.drawPolygon(ring.levels[level]);
        }
    }
}

std::vector<double> visibleCopies(const QRectF &bounds, const QRectF &visibleArea)
{
    std::vector<double> offsets;
    if (bounds.bottom() < visibleArea.top() || bounds.top() > visibleArea.bottom())
        return offsets;
    const int first = static_cast<int>(std::ceil((visibleArea.left() - bounds.right()) / worldWidth));
    for (int copy = first; bounds.left() + copy * worldWidth <= visibleArea.right(); ++copy)
        offsets.push_back(copy * worldWidth);
    return offsets;
}

} // namespace wayfare
