#include "MapView.h"

#include "StreetMap.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QMouseEvent>
#include <QToolButton>

#include <cmath>

namespace wayfare {
namespace {

constexpr double zoomStep = 1.5;

double distanceToLine(QPointF point, const QPolygonF &line)
{
    double least = HUGE_VAL;
    for (qsizetype index = 1; index < line.size(); ++index) {
        const QPointF along = line[index] - line[index - 1];
        const double part = std::clamp(QPointF::dotProduct(point - line[index - 1], along) /
                                           std::max(1e-9, QPointF::dotProduct(along, along)),
                                       0.0, 1.0);
        least = std::min(least, QLineF(point, line[index - 1] + part * along).length());
    }
    return least;
}

} // namespace

MapView::MapView(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_actions(workspace)
{
    setAccessibleName(tr("Map of the trip"));
    setAccessibleDescription(tr("The arrow keys pan. Enter opens the menu of the city nearest the middle."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setCursor(Qt::OpenHandCursor);
    setMinimumSize(240, 180);

    auto *buttons = new QHBoxLayout(this);
    buttons->setAlignment(Qt::AlignRight | Qt::AlignTop);
    buttons->setSpacing(2);
    for (const auto &[text, name, action] : {std::tuple(QStringLiteral("+"), tr("Zoom in"), &MapView::zoomIn),
                                             {QStringLiteral("−"), tr("Zoom out"), &MapView::zoomOut},
                                             {tr("Fit"), tr("Show the whole trip"), &MapView::fitTrip}}) {
        QToolButton *button = symbolButton(text, name);
        button->setAutoRaise(false);
        button->setCursor(Qt::ArrowCursor);
        button->setFocusPolicy(Qt::NoFocus);
        buttons->addWidget(button);
        connect(button, &QToolButton::clicked, this, action);
    }
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                if (state.hasNewPlanOrTrip(before))
                    followSelection();
            });
    connect(&workspace, &Workspace::pointedLegChanged, this, qOverload<>(&QWidget::update));
}

void MapView::setStreetMap(StreetMap *streets)
{
    m_streets = streets;
    m_viewport = Viewport(streets ? Projection::Mercator : Projection::Miller);
    m_viewport.resize(size());
    m_places = {};
    m_followsTrip = true;
    followSelection();
}

void MapView::followSelection()
{
    const WindowState &state = m_workspace.state();
    const MapTrip places = MapTrip::of(state.resolved().spec, m_viewport.projection());
    const bool hasNewPlaces = places != m_places;
    m_places = places;
    // The map must not move from under someone who is clicking cities on it.
    if (hasNewPlaces)
        m_followsTrip = !m_actions.isEditing();
    // While a search over the same places starts, the last route stays, faded, so that the map does not
    // flash.
    if (const std::optional<Itinerary> &trip = state.shown.trip)
        m_trip = MapTrip::of(*trip, m_viewport.projection());
    else if (const std::optional<Itinerary> &last = state.shown.lastTrip)
        m_trip = MapTrip::of(*last, m_viewport.projection()).withPinsOf(places);
    else if (hasNewPlaces || !state.search.isBusy())
        m_trip = places;
    if (m_followsTrip)
        fitTrip();
    update();
}

void MapView::fitTrip()
{
    m_followsTrip = true;
    m_viewport.fit(m_trip.bounds());
    showViewport();
}

void MapView::zoomIn()
{
    zoomAt(rect().center(), zoomStep);
}

void MapView::zoomOut()
{
    zoomAt(rect().center(), 1 / zoomStep);
}

void MapView::panBy(QPointF pixels)
{
    m_followsTrip = false;
    m_viewport.panBy(pixels);
    showViewport();
}

void MapView::zoomAt(QPointF pixel, double factor)
{
    m_followsTrip = false;
    m_viewport.zoomAt(pixel, factor);
    showViewport();
}

void MapView::showViewport()
{
    if (m_streets)
        m_streets->look(m_viewport);
    update();
}

const Locality *MapView::cityAt(QPointF pixel) const
{
    const auto mark = std::ranges::find_if(
        m_marks, [&](const CityMark &candidate) { return candidate.area.contains(pixel); });
    return mark == m_marks.end() ? nullptr : mark->city;
}

std::optional<std::size_t> MapView::legAt(QPointF pixel) const
{
    constexpr double reach = 7;
    const QTransform toPixels = m_viewport.toPixelsNear(m_trip.bounds());
    const auto distance = [&](const MapTrip::Arc &arc) {
        return distanceToLine(pixel, toPixels.map(arc.points));
    };
    const auto nearest = std::ranges::min_element(m_trip.arcs, {}, distance);
    return nearest != m_trip.arcs.end() && distance(*nearest) <= reach ? std::optional(nearest->leg)
                                                                       : std::nullopt;
}

void MapView::hover(const Locality *city, std::optional<std::size_t> leg)
{
    m_workspace.pointAt(leg);
    if (std::exchange(m_hoveredCity, city) == city)
        return;
    setCursor(city ? Qt::PointingHandCursor : Qt::OpenHandCursor);
    setToolTip(city ? plainToolTip(m_actions.describeClick(*city)) : QString());
    update();
}

void MapView::paintEvent(QPaintEvent * /*event*/)
{
    // Street tiles are light in any palette.
    const QPalette colours = m_streets ? QPalette(Qt::white, Qt::white) : palette();
    QPainter painter(this);
    if (!m_streets)
        painter.drawImage(0, 0, m_baseMap.picture(m_viewport, Colours(colours), devicePixelRatioF()));
    m_marks = TripPainter(painter, m_viewport, colours)
                  .draw(m_trip, {!m_workspace.state().shown.trip, m_workspace.pointedLeg(), m_hoveredCity});
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(palette().highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
        painter.drawEllipse(rect().center(), 4, 4);
    }
}

void MapView::resizeEvent(QResizeEvent * /*event*/)
{
    m_viewport.resize(size());
    if (m_followsTrip)
        fitTrip();
    showViewport();
}

void MapView::mousePressEvent(QMouseEvent *event)
{
    m_pressPosition = m_dragPosition = event->position();
    m_isDragging = false;
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    const QPointF position = event->position();
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        const Locality *city = cityAt(position);
        hover(city, city ? std::nullopt : legAt(position));
        return;
    }
    m_isDragging =
        m_isDragging || (position - m_pressPosition).manhattanLength() >= QApplication::startDragDistance();
    if (m_isDragging)
        panBy(position - std::exchange(m_dragPosition, position));
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    const Locality *city = cityAt(event->position());
    if (city && !m_isDragging && event->button() == Qt::LeftButton)
        m_actions.click(*city, this, event->globalPosition().toPoint());
}

void MapView::leaveEvent(QEvent * /*event*/)
{
    hover(nullptr, std::nullopt);
}

void MapView::wheelEvent(QWheelEvent *event)
{
    zoomAt(event->position(),
           std::pow(zoomStep,
                    event->angleDelta().y() / (2.0 * static_cast<int>(QWheelEvent::DefaultDeltasPerStep))));
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    constexpr double step = 40;
    const std::map<int, QPointF> moves{{Qt::Key_Left, {step, 0}},
                                       {Qt::Key_Right, {-step, 0}},
                                       {Qt::Key_Up, {0, step}},
                                       {Qt::Key_Down, {0, -step}}};
    if (const auto move = moves.find(event->key()); move != moves.end()) {
        panBy(move->second);
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        zoomAt(rect().center(), event->key() == Qt::Key_Plus ? zoomStep : 1 / zoomStep);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        QContextMenuEvent menu(QContextMenuEvent::Keyboard, rect().center(), mapToGlobal(rect().center()));
        contextMenuEvent(&menu);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void MapView::contextMenuEvent(QContextMenuEvent *event)
{
    const auto nearest = std::ranges::min_element(
        m_marks, {}, [&](const CityMark &mark) { return QLineF(mark.area.center(), event->pos()).length(); });
    if (const Locality *city = cityAt(event->pos()); city || nearest != m_marks.end())
        m_actions.showMenu(city ? *city : *nearest->city, this, event->globalPos());
}

} // namespace wayfare
