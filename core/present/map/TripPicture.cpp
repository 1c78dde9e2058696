#include "TripPicture.h"

#include "BaseMap.h"
#include "TripPainter.h"

namespace wayfare {

QImage pictureOf(const Itinerary &trip, QSize size, const QPalette &palette, int pixelRatio)
{
    const MapTrip mapTrip = MapTrip::of(trip, Projection::Miller);
    Viewport viewport;
    viewport.resize(size);
    viewport.fit(mapTrip.bounds());
    QImage image = BaseMap().picture(viewport, Colours(palette), pixelRatio);
    QPainter painter(&image);
    TripPainter(painter, viewport, palette).draw(mapTrip, {});
    painter.end();
    return image;
}

} // namespace wayfare
