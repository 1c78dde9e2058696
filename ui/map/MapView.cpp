#include "MapView.h"

#include "RoutePainter.h"

#include <QHBoxLayout>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>

#include <cmath>

namespace wayfare {
namespace {

constexpr double zoomStep = 1.5;

} // namespace

MapView::MapView(const PlanSession &session, QWidget *parent)
    : QWidget(parent)
    , m_session(session)
{
    setAccessibleName(tr("Map of the trip"));
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::OpenHandCursor);
    setMinimumSize(240, 180);

    auto *buttons = new QHBoxLayout(this);
    buttons->setAlignment(Qt::AlignRight | Qt::AlignBottom);
    buttons->setSpacing(2);
    const auto addButton = [&](const QString &text, const QString &name, void (MapView::*action)()) {
        auto *button = new QToolButton;
        button->setText(text);
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setCursor(Qt::ArrowCursor);
        button->setFocusPolicy(Qt::NoFocus);
        buttons->addWidget(button);
        connect(button, &QToolButton::clicked, this, action);
    };
    addButton(QStringLiteral("+"), tr("Zoom in"), &MapView::zoomIn);
    addButton(QStringLiteral("−"), tr("Zoom out"), &MapView::zoomOut);
    addButton(tr("Fit"), tr("Show the whole trip"), &MapView::fitTrip);

    connect(&session, &PlanSession::changed, this, &MapView::followSession);
}

void MapView::followSession()
{
    const MapRoute places = MapRoute::of(m_session.plan().request);
    const bool hasNewPlaces = places != m_places;
    m_places = places;
    m_followsTrip = m_followsTrip || hasNewPlaces;
    // While a search over the same places starts, the last route stays, faded, so that the map does not
    // flash.
    if (m_session.trip())
        m_route = MapRoute::of(*m_session.trip());
    else if (hasNewPlaces || !m_session.isBusy())
        m_route = places;
    if (m_followsTrip)
        fitTrip();
    update();
}

void MapView::fitTrip()
{
    m_followsTrip = true;
    m_viewport.fit(m_route.bounds());
    update();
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
    update();
}

void MapView::zoomAt(QPointF pixel, double factor)
{
    m_followsTrip = false;
    m_viewport.zoomAt(pixel, factor);
    update();
}

void MapView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_baseMap.picture(m_viewport, Colours(palette()), devicePixelRatioF()));
    RoutePainter(painter, m_viewport, palette()).draw(m_route, !m_session.trip());
}

void MapView::resizeEvent(QResizeEvent * /*event*/)
{
    m_viewport.resize(size());
    if (m_followsTrip)
        fitTrip();
}

void MapView::mousePressEvent(QMouseEvent *event)
{
    m_dragPosition = event->position();
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    if (event->buttons().testFlag(Qt::LeftButton))
        panBy(event->position() - std::exchange(m_dragPosition, event->position()));
}

void MapView::wheelEvent(QWheelEvent *event)
{
    zoomAt(event->position(),
           std::pow(zoomStep, event->angleDelta().y() / (2.0 * int(QWheelEvent::DefaultDeltasPerStep))));
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    constexpr double step = 60;
    const std::map<int, QPointF> moves{{Qt::Key_Left, {step, 0}},
                                       {Qt::Key_Right, {-step, 0}},
                                       {Qt::Key_Up, {0, step}},
                                       {Qt::Key_Down, {0, -step}}};
    if (const auto move = moves.find(event->key()); move != moves.end())
        panBy(move->second);
    else
        QWidget::keyPressEvent(event);
}

} // namespace wayfare
