#pragma once

#include "BaseMap.h"
#include "CityActions.h"
#include "TripPainter.h"

#include <QWidget>

namespace wayfare {

class StreetMap;

/// The selected trip's pins and arcs, on the built-in map or on a street map. It follows the trip until the
/// user pans or zooms. Clicking a city adds it.
class MapView : public QWidget
{
    Q_OBJECT

public:
    explicit MapView(Workspace &workspace, QWidget *parent = nullptr);

    const MapTrip &shownTrip() const { return m_trip; }
    const Viewport &viewport() const { return m_viewport; }
    /// As last drawn.
    const std::vector<CityMark> &marks() const { return m_marks; }

    /// The street map must lie right behind this widget; null gives the built-in map.
    void setStreetMap(StreetMap *streets);
    void fitTrip();
    void zoomIn();
    void zoomOut();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void followSelection();
    void panBy(QPointF pixels);
    void zoomAt(QPointF pixel, double factor);
    void showViewport();
    const Locality *cityAt(QPointF pixel) const;
    std::optional<std::size_t> legAt(QPointF pixel) const;
    void hover(const Locality *city, std::optional<std::size_t> leg);

    Workspace &m_workspace;
    CityActions m_actions;
    BaseMap m_baseMap;
    StreetMap *m_streets = nullptr;
    MapTrip m_trip;
    /// The request's own pins, to notice when its places change.
    MapTrip m_places;
    Viewport m_viewport;
    bool m_followsTrip = true;
    std::vector<CityMark> m_marks;
    const Locality *m_hoveredCity = nullptr;
    QPointF m_pressPosition;
    QPointF m_dragPosition;
    bool m_isDragging = false;
};

} // namespace wayfare
