#pragma once

#include "Colours.h"
#include "MapTrip.h"
#include "Viewport.h"

#include <QPainter>
#include <QPalette>

#include <vector>

namespace wayfare {

/// Where a city's pin, dot or name was drawn.
struct CityMark
{
    QRectF area;
    const Locality *city = nullptr;
};

/// Draws one frame of arcs, pins and names, and fills the free space with the names of large cities.
/// No name covers a pin or another name.
class TripPainter
{
public:
    struct Emphasis
    {
        /// Fades the arcs.
        bool isOutdated = false;
        std::optional<std::size_t> leg = {};
        const Locality *city = nullptr;
    };

    TripPainter(QPainter &painter, const Viewport &viewport, const QPalette &palette);

    std::vector<CityMark> draw(const MapTrip &mapTrip, const Emphasis &emphasis);

private:
    /// Where a name may go for want of a better spot.
    enum class Leeway { None, OverArc, BesideOtherPin };

    void drawArc(const MapTrip::Arc &arc, bool isPointedAt);
    void noteArcPoints(const QPolygonF &points);
    void drawPin(const MapTrip::Pin &pin, QPointF centre);
    void drawCities();
    /// Takes the first free spot around a marker, off the arcs unless `mayCrossArc`. Returns false if there
    /// is none.
    bool drawName(const Locality &city, QPointF marker, double markerRadius, const QColor &colour,
                  Leeway leeway = Leeway::None);
    bool isFree(const QRectF &area) const;
    bool isBesideOtherPin(const QRectF &area, const Locality &city) const;
    bool crossesArc(const QRectF &area) const;

    QPainter &m_painter;
    const Viewport &m_viewport;
    Colours m_colours;
    QColor m_textColour;
    QFont m_font;
    /// To the copy of the world on which the trip is nearest to the view.
    QTransform m_toPixels;
    const Locality *m_pointedCity = nullptr;
    /// The pins come first.
    std::vector<CityMark> m_marks;
    std::size_t m_pinCount = 0;
    /// Close together along the visible part of each arc.
    std::vector<QPointF> m_arcPoints;
};

/// The round, numbered mark of a stop, which the itinerary shows too.
void drawStopBadge(QPainter &painter, QPointF centre, int number, const Colours &colours);
double stopBadgeRadius(const QFontMetricsF &metrics);

} // namespace wayfare
