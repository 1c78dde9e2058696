#include "Viewport.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

constexpr double largestScale = 400;
constexpr double largestStreetScale = 90'000;
/// Fitting a single city should still show the country around it.
constexpr double largestFittedScale = 45;
constexpr double labelMargin = 56;

} // namespace

QPointF project(Projection projection, double latitude, double longitude)
{
    constexpr double edgeOfMercator = 85.05;
    const double squeeze = projection == Projection::Miller ? 0.8 : 1;
    const double angle = qDegreesToRadians(std::clamp(squeeze * latitude, -edgeOfMercator, edgeOfMercator));
    return {longitude, -qRadiansToDegrees(std::asinh(std::tan(angle)) / squeeze)};
}

double mercatorLatitude(double y)
{
    return qRadiansToDegrees(std::atan(std::sinh(qDegreesToRadians(-y))));
}

void Viewport::resize(QSizeF size)
{
    m_size = size.expandedTo({1, 1});
    m_scale = allowedScale(m_scale);
    keepInWorld();
}

QTransform Viewport::toPixels() const
{
    return QTransform::fromTranslate(m_size.width() / 2, m_size.height() / 2)
        .scale(m_scale, m_scale)
        .translate(-m_centre.x(), -m_centre.y());
}

QTransform Viewport::toPixelsNear(const QRectF &area) const
{
    return toPixels().translate(std::round((m_centre.x() - area.center().x()) / worldWidth) * worldWidth, 0);
}

void Viewport::fit(const QRectF &area)
{
    const auto scaleFor = [](double pixels, double degrees) {
        return std::max(pixels - 2 * labelMargin, pixels / 2) / std::max(degrees, 1.0);
    };
    m_scale = allowedScale(std::min({scaleFor(m_size.width(), area.width()),
                                     scaleFor(m_size.height(), area.height()), largestFittedScale}));
    m_centre = area.center();
    keepInWorld();
}

void Viewport::panBy(QPointF pixels)
{
    m_centre -= pixels / m_scale;
    keepInWorld();
}

void Viewport::zoomAt(QPointF pixel, double factor)
{
    const QPointF anchor = toPixels().inverted().map(pixel);
    m_scale = allowedScale(m_scale * factor);
    panBy(pixel - toPixels().map(anchor));
}

// A street map always fills its view, and a viewport on top of one must keep to the same limits.

double Viewport::allowedScale(double scale) const
{
    if (m_projection == Projection::Mercator)
        return std::min(std::max(scale, std::max({m_size.width(), m_size.height(), 256.0}) / worldWidth),
                        largestStreetScale);
    return std::min(std::max(scale, m_size.width() / (2 * worldWidth)), largestScale);
}

void Viewport::keepInWorld()
{
    const double reach = std::max(0.0, (worldWidth - m_size.height() / m_scale) / 2);
    if (m_projection == Projection::Mercator)
        m_centre.setY(std::clamp(m_centre.y(), -reach, reach));
    else
        m_centre.setY(
            std::clamp(m_centre.y(), project(m_projection, 85, 0).y(), project(m_projection, -60, 0).y()));
}

} // namespace wayfare
