#include "TripPainter.h"

#include "BaseMap.h"
#include "KnownCities.h"
#include "PinLayout.h"

#include <QLineF>

#include <array>
#include <cmath>

namespace wayfare {
namespace {

QRectF square(QPointF centre, double radius)
{
    return {centre - QPointF(radius, radius), centre + QPointF(radius, radius)};
}

QFont resized(QFont font, double scale, QFont::Weight weight)
{
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

} // namespace

double stopBadgeRadius(const QFontMetricsF &metrics)
{
    return std::round(metrics.height() * 0.62);
}

void drawStopBadge(QPainter &painter, QPointF centre, int number, const Colours &colours)
{
    const double radius = stopBadgeRadius(QFontMetricsF(painter.font()));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours.onRoute, 1.5));
    painter.setBrush(colours.route);
    painter.drawEllipse(number > 0 ? square(centre, radius) : square(centre, radius * 0.6));
    if (number > 0) {
        painter.setFont(resized(painter.font(), number < 100 ? 0.85 : 0.6, QFont::Bold));
        painter.drawText(square(centre, radius), Qt::AlignCenter, QString::number(number));
    }
    painter.restore();
}

TripPainter::TripPainter(QPainter &painter, const Viewport &viewport, const QPalette &palette)
    : m_painter(painter)
    , m_viewport(viewport)
    , m_colours(palette)
    , m_textColour(palette.color(QPalette::Text))
    , m_font(painter.font())
{
}

std::vector<CityMark> TripPainter::draw(const MapTrip &mapTrip, const Emphasis &emphasis)
{
    m_toPixels = m_viewport.toPixelsNear(mapTrip.bounds());
    m_pointedCity = emphasis.city;
    m_painter.setRenderHint(QPainter::Antialiasing);

    m_painter.setOpacity(emphasis.isOutdated ? 0.3 : 1);
    for (const bool isPointedAt : {false, true}) {
        for (const MapTrip::Arc &arc : mapTrip.arcs) {
            if ((arc.leg == emphasis.leg) == isPointedAt)
                drawArc(arc, isPointedAt);
        }
    }
    m_painter.setOpacity(1);

    const double radius = stopBadgeRadius(QFontMetricsF(m_font));
    const std::vector<QPointF> centres = pinCentres(mapTrip.pins, m_toPixels, radius);
    const auto centreOf = [&](const MapTrip::Pin &pin) { return centres[&pin - mapTrip.pins.data()]; };
    for (const MapTrip::Pin &pin : mapTrip.pins) {
        drawPin(pin, centreOf(pin));
        m_marks.push_back({square(centreOf(pin), radius), pin.city});
    }
    m_pinCount = m_marks.size();
    m_painter.setFont(resized(m_font, 1, QFont::Bold));
    for (const MapTrip::Pin &pin : mapTrip.pins) {
        if (&*std::ranges::find(mapTrip.pins, pin.position, &MapTrip::Pin::position) != &pin)
            continue;
        for (const Leeway leeway : {Leeway::None, Leeway::OverArc, Leeway::BesideOtherPin}) {
            if (drawName(*pin.city, centreOf(pin), radius, m_textColour, leeway))
                break;
        }
    }
    drawCities();
    return m_marks;
}

void TripPainter::drawArc(const MapTrip::Arc &arc, bool isPointedAt)
{
    const QPolygonF points = m_toPixels.map(arc.points);
    using Kind = MapTrip::Arc::Kind;
    const QColor usual = arc.kind == Kind::Estimate ? m_colours.caution : m_colours.route;
    const QColor colour = isPointedAt ? m_colours.pointed : usual;
    constexpr std::array styles{Qt::SolidLine, Qt::DotLine, Qt::DashLine, Qt::DotLine};
    const double width = (isPointedAt ? 4.5 : 2.2) * (arc.kind == Kind::Transfer ? 0.7 : 1);
    m_painter.setPen(
        QPen(colour, width, styles.at(static_cast<std::size_t>(arc.kind)), Qt::RoundCap, Qt::RoundJoin));
    m_painter.drawPolyline(points);
    noteArcPoints(points);

    constexpr double shortestWithArrow = 36;
    if (arc.kind == Kind::Transfer || QLineF(points.first(), points.last()).length() < shortestWithArrow)
        return;
    // Past the middle, so that the arrows of a return trip do not meet.
    const qsizetype index = points.size() * 7 / 12;
    m_painter.save();
    m_painter.translate(points[index]);
    m_painter.rotate(-QLineF(points[index - 1], points[index + 1]).angle());
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colour);
    m_painter.drawPolygon(QPolygonF{{7, 0}, {-6, 5.5}, {-3, 0}, {-6, -5.5}});
    m_painter.restore();
}

void TripPainter::noteArcPoints(const QPolygonF &points)
{
    constexpr double spacing = 8;
    constexpr int mostPerPiece = 200;
    const QRectF view({}, m_viewport.size());
    for (qsizetype index = 1; index < points.size(); ++index) {
        const QLineF piece(points[index - 1], points[index]);
        const int count = static_cast<int>(std::min<double>(mostPerPiece, piece.length() / spacing)) + 1;
        for (int step = 0; step < count; ++step) {
            if (const QPointF point = piece.pointAt(static_cast<double>(step) / count); view.contains(point))
                m_arcPoints.push_back(point);
        }
    }
}

bool TripPainter::crossesArc(const QRectF &area) const
{
    const QRectF around = area.adjusted(0, -2, 0, 2);
    return std::ranges::any_of(m_arcPoints, [&](QPointF point) {
        return point.x() > around.left() && point.x() < around.right() && point.y() > around.top() &&
               point.y() < around.bottom();
    });
}

void TripPainter::drawPin(const MapTrip::Pin &pin, QPointF centre)
{
    if (pin.kind == MapTrip::Pin::Kind::Stop) {
        drawStopBadge(m_painter, centre, pin.number, m_colours);
        return;
    }
    const double radius = stopBadgeRadius(QFontMetricsF(m_font));
    const QPolygonF house{{0, -6}, {6, 0}, {4, 0}, {4, 5}, {-4, 5}, {-4, 0}, {-6, 0}};
    const QPolygonF flag{{-4, -6}, {6, -2.5}, {-2.4, 1}, {-2.4, 6}, {-4, 6}};
    m_painter.setPen(QPen(m_colours.route, 2));
    m_painter.setBrush(m_colours.onRoute);
    m_painter.drawEllipse(square(centre, radius));
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_colours.route);
    m_painter.drawPolygon(QTransform::fromTranslate(centre.x(), centre.y())
                              .scale(radius / 10, radius / 10)
                              .map(pin.kind == MapTrip::Pin::Kind::Home ? house : flag));
}

void TripPainter::drawCities()
{
    constexpr double pixelsPerCity = 4500;
    constexpr double shareOfCrowded = 0.25;
    constexpr double clearance = 13;
    constexpr double dotRadius = 1.8;
    const QRectF visibleArea = m_viewport.visibleArea();
    double room = m_viewport.size().width() * m_viewport.size().height() / pixelsPerCity;
    m_painter.setFont(resized(m_font, 0.85, QFont::Normal));
    for (const Locality *city : knownCities()) {
        if (room <= 0)
            break;
        const QPointF position =
            project(m_viewport.projection(), city->position.latitude(), city->position.longitude());
        for (const double offset : visibleCopies({position, position}, visibleArea)) {
            const QPointF dot = m_viewport.toPixels().map(position + QPointF(offset, 0));
            // Cities that are crowded out use up some room too, or ever smaller towns would fill the deserts.
            room -= shareOfCrowded;
            if (isFree(square(dot, clearance)) && drawName(*city, dot, dotRadius, m_colours.muted)) {
                m_painter.setPen(Qt::NoPen);
                m_painter.setBrush(m_colours.muted);
                m_painter.drawEllipse(square(dot, dotRadius));
                m_marks.push_back({square(dot, 4 * dotRadius), city});
                room -= 1 - shareOfCrowded;
            }
        }
    }
}

bool TripPainter::isFree(const QRectF &area) const
{
    return std::ranges::none_of(m_marks, [&](const CityMark &mark) { return mark.area.intersects(area); });
}

bool TripPainter::isBesideOtherPin(const QRectF &area, const Locality &city) const
{
    constexpr double clearance = 8;
    return std::any_of(
        m_marks.begin(), m_marks.begin() + static_cast<std::ptrdiff_t>(m_pinCount), [&](const CityMark &pin) {
            return pin.city != &city &&
                   pin.area.intersects(area.adjusted(-clearance, -clearance, clearance, clearance));
        });
}

bool TripPainter::drawName(const Locality &city, QPointF marker, double markerRadius, const QColor &colour,
                           Leeway leeway)
{
    const QString name = city.localName();
    const QSizeF size = QFontMetricsF(m_painter.font()).size(Qt::TextSingleLine, name) + QSizeF(6, 0);
    const QPointF reach(markerRadius + 1 + size.width() / 2, markerRadius + 1 + size.height() / 2);
    constexpr std::array<QPointF, 8> sides{
        {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}};
    for (const QPointF side : sides) {
        QRectF area({}, size);
        area.moveCenter(marker + QPointF(side.x() * reach.x(), side.y() * reach.y()));
        if (!QRectF({}, m_viewport.size()).contains(area) || !isFree(area) ||
            (leeway == Leeway::None && crossesArc(area)) ||
            (leeway != Leeway::BesideOtherPin && isBesideOtherPin(area, city)))
            continue;
        // A street map has names of its own, which must not show through.
        if (m_painter.font().bold() || m_viewport.projection() == Projection::Mercator) {
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(faded(m_colours.land, 0.85));
            m_painter.drawRoundedRect(area, 3, 3);
        }
        m_painter.setPen(&city == m_pointedCity ? m_colours.pointed : colour);
        m_painter.drawText(area, Qt::AlignCenter, name);
        m_marks.push_back({area, &city});
        return true;
    }
    return false;
}

} // namespace wayfare
