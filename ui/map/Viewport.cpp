#include "Viewport.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

constexpr double largestScale = 400;
/// Fitting a single city should still show the country around it.
constexpr double largestFittedScale = 45;
constexpr double labelMargin = 56;

} // namespace

QPointF project(double latitude, double longitude)
{
    return {longitude, -qRadiansToDegrees(1.25 * std::asinh(std::tan(0.8 * qDegreesToRadians(latitude))))};
}

void Viewport::resize(QSizeF size)
{
    m_size = size.expandedTo({1, 1});
    m_scale = allowedScale(m_scale);
}

QTransform Viewport::toPixels() const
{
    return QTransform::fromTranslate(m_size.width() / 2, m_size.height() / 2)
        .scale(m_scale, m_scale)
        .translate(-m_centre.x(), -m_centre.y());
}

void Viewport::fit(const QRectF &area)
{
    const auto scaleFor = [](double pixels, double degrees) {
        return std::max(pixels - 2 * labelMargin, pixels / 2) / std::max(degrees, 1.0);
    };
    m_scale = allowedScale(std::min({scaleFor(m_size.width(), area.width()),
                                     scaleFor(m_size.height(), area.height()), largestFittedScale}));
    m_centre = area.center();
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

double Viewport::allowedScale(double scale) const
{
    return std::min(std::max(scale, m_size.width() / (2 * worldWidth)), largestScale);
}

void Viewport::keepInWorld()
{
    m_centre.setY(std::clamp(m_centre.y(), project(85, 0).y(), project(-60, 0).y()));
}

} // namespace wayfare
