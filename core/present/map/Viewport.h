#pragma once

#include <QRectF>
#include <QTransform>

namespace wayfare {

/// Miller's can show a route over a pole; street maps are in Mercator's.
enum class Projection { Miller, Mercator };

/// The units are degrees of longitude, with y growing southwards. A longitude beyond 180 lies on the next
/// copy of the world.
QPointF project(Projection projection, double latitude, double longitude);
double mercatorLatitude(double y);

inline constexpr double worldWidth = 360;

/// The part of the projected world that a widget shows.
class Viewport
{
public:
    explicit Viewport(Projection projection = Projection::Miller)
        : m_projection(projection)
    {
    }

    Projection projection() const { return m_projection; }
    QSizeF size() const { return m_size; }
    void resize(QSizeF size);

    /// Pixels for one degree.
    double scale() const { return m_scale; }
    QTransform toPixels() const;
    /// For the copy of the world on which an area is nearest to the view.
    QTransform toPixelsNear(const QRectF &area) const;
    QRectF visibleArea() const { return toPixels().inverted().mapRect(QRectF({}, m_size)); }

    /// Shows an area whole, with room for labels around it.
    void fit(const QRectF &area);
    void panBy(QPointF pixels);
    /// What is under `pixel` stays there.
    void zoomAt(QPointF pixel, double factor);

    bool operator==(const Viewport &) const = default;

private:
    double allowedScale(double scale) const;
    void keepInWorld();

    Projection m_projection;
    QSizeF m_size{1, 1};
    QPointF m_centre;
    double m_scale = 1;
};

} // namespace wayfare
