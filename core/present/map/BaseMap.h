#pragma once

#include "Colours.h"
#include "Viewport.h"

#include <QImage>
#include <QPolygonF>

#include <array>
#include <vector>

namespace wayfare {

/// Sea, land and borders, from the bundled outlines, in Miller's projection.
class BaseMap
{
public:
    BaseMap();

    /// Drawn anew only when the view or the colours have changed.
    const QImage &picture(const Viewport &viewport, const Colours &colours, double pixelRatio);

private:
    /// In degrees: each level of detail drops points that lie closer together.
    static constexpr std::array tolerances{0.0, 0.1, 0.3, 0.8};

    struct Ring
    {
        QRectF bounds;
        std::array<QPolygonF, tolerances.size()> levels;
    };

    void draw(QPainter &painter, const Viewport &viewport, const Colours &colours) const;

    std::vector<Ring> m_rings;
    QImage m_picture;
    Viewport m_drawnViewport;
    QColor m_drawnSea;
};

/// The offsets of the copies of the world on which some of `bounds` is visible.
std::vector<double> visibleCopies(const QRectF &bounds, const QRectF &visibleArea);

} // namespace wayfare
