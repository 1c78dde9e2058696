#pragma once

#include "BaseMap.h"
#include "MapRoute.h"
#include "Viewport.h"
#include "document/PlanSession.h"

#include <QWidget>

namespace wayfare {

/// The built-in map, with the trip's pins and arcs. It follows the trip until the user pans or zooms.
class MapView : public QWidget
{
    Q_OBJECT

public:
    explicit MapView(const PlanSession &session, QWidget *parent = nullptr);

    const MapRoute &route() const { return m_route; }
    const Viewport &viewport() const { return m_viewport; }

    void fitTrip();
    void zoomIn();
    void zoomOut();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void followSession();
    void panBy(QPointF pixels);
    void zoomAt(QPointF pixel, double factor);

    const PlanSession &m_session;
    BaseMap m_baseMap;
    MapRoute m_route;
    /// The request's own pins, to notice when its places change.
    MapRoute m_places;
    Viewport m_viewport;
    bool m_followsTrip = true;
    QPointF m_dragPosition;
};

} // namespace wayfare
