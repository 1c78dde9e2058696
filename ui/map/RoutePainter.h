#pragma once

#include "MapRoute.h"
#include "Viewport.h"
#include "widgets/Colours.h"

#include <QPainter>
#include <QPalette>

#include <vector>

namespace wayfare {

/// Draws one frame of arcs, pins and names, and fills the free space with the names of large cities.
/// No name covers a pin or another name.
class RoutePainter
{
public:
    RoutePainter(QPainter &painter, const Viewport &viewport, const QPalette &palette);

    void draw(const MapRoute &route, bool isOutdated);

private:
    void drawArc(const MapRoute::Arc &arc);
    void drawPin(const MapRoute::Pin &pin);
    void drawCities();
    /// Takes the first free spot around a marker. Returns false if there is none.
    bool drawName(const QString &name, QPointF marker, double markerRadius, const QColor &colour);
    bool isFree(const QRectF &area) const;

    QPainter &m_painter;
    const Viewport &m_viewport;
    Colours m_colours;
    QColor m_textColour;
    QFont m_font;
    /// To the copy of the world on which the route is nearest to the view.
    QTransform m_toPixels;
    std::vector<QRectF> m_taken;
};

/// The round, numbered mark of a stop, which the itinerary shows too.
void drawStopBadge(QPainter &painter, QPointF centre, int number, const Colours &colours);
double stopBadgeRadius(const QFontMetricsF &metrics);

} // namespace wayfare
