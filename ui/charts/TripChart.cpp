#include "TripChart.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "widgets/Labels.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QToolTip>

#include <cmath>

namespace wayfare {

namespace {

QString describePoint(const TripChart::Point &point)
{
    return point.trip ? ItineraryText::glance(*point.trip) : point.caption;
}

} // namespace

TripChart::TripChart(Workspace &workspace, const QString &name, QWidget *parent)
    : QChartView(parent)
    , m_workspace(workspace)
    , m_line(new QLineSeries)
    , m_bound(new QLineSeries)
    , m_xAxis(new QCategoryAxis)
    , m_priceAxis(new QCategoryAxis)
{
    setAccessibleName(name);
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setFrameShape(QFrame::NoFrame);
    setMinimumHeight(150);
    setMouseTracking(true);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setBackgroundRoundness(0);
    chart()->legend()->hide();
    chart()->addAxis(m_xAxis, Qt::AlignBottom);
    chart()->addAxis(m_priceAxis, Qt::AlignLeft);
    for (QLineSeries *series : {m_line, m_bound}) {
        chart()->addSeries(series);
        series->attachAxis(m_xAxis);
        series->attachAxis(m_priceAxis);
    }
    applyPalette();
    // Laying out a chart is slow, so the itinerary and the map get the first frame after an edit.
    m_delay.setSingleShot(true);
    m_delay.setInterval(30);
    m_delay.callOnTimeout(this, &TripChart::refresh);
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                if (state.shown != before.shown)
                    viewport()->update();
                if (!state.hasNewPlan(before) && state.document.history == before.document.history)
                    return;
                m_isOutdated = m_isOutdated || state.search.isAwaitingPlan;
                if (!m_delay.isActive())
                    m_delay.start();
            });
}

TripChart::Scale TripChart::roundScale(double low, double high, int steps,
                                       const std::function<QString(double)> &label, double leastStep)
{
    const double rough = std::max({(high - low) / steps, leastStep, 1e-9});
    const double power = std::pow(10, std::floor(std::log10(rough)));
    double step = 10 * power;
    for (const double multiple : {5, 2, 1})
        step = multiple * power >= rough ? multiple * power : step;
    Scale scale{low, high};
    for (auto tick = static_cast<qint64>(std::ceil(low / step)); static_cast<double>(tick) * step <= high;
         ++tick)
        scale.ticks.emplace_back(static_cast<double>(tick) * step, label(static_cast<double>(tick) * step));
    return scale;
}

int TripChart::stepsAcross() const
{
    return std::max(3, width() / (fontMetrics().horizontalAdvance(u'0') * 11));
}

void TripChart::refresh()
{
    if (!isVisible())
        return;
    Content fresh = content();
    // While the next search starts, the last points stay, faded, so that the chart does not flash.
    m_isOutdated = fresh.points.empty() && state().search.isBusy() && !m_content.points.empty();
    if (!m_isOutdated) {
        m_content = std::move(fresh);
        showPrices();
    }
    m_line->setOpacity(m_isOutdated ? 0.3 : 1);
    m_bound->setOpacity(m_line->opacity());
    viewport()->update();
}

void TripChart::showPrices()
{
    QList<QPointF> line;
    QPolygonF all = m_content.bound;
    for (const Point &point : m_content.points) {
        all.append({point.x, point.price.toMajor()});
        if (m_content.isStepped && !point.isAside && !line.isEmpty())
            line.append({point.x, line.last().y()});
        if (!point.isAside)
            line.append(all.last());
    }
    if (m_content.isStepped && !line.isEmpty() && m_content.lineEnd > line.last().x())
        line.append({m_content.lineEnd, line.last().y()});
    m_line->replace(line);
    m_bound->replace(m_content.bound);
    for (QCategoryAxis *axis : {m_xAxis, m_priceAxis})
        axis->setVisible(!m_content.points.empty());
    if (m_content.points.empty())
        return;

    const auto show = [](QCategoryAxis *axis, const Scale &scale, Scale &shown) {
        if (std::exchange(shown, scale) == scale)
            return;
        for (const QString &label : axis->categoriesLabels())
            axis->remove(label);
        axis->setStartValue(scale.low - (scale.high - scale.low));
        axis->setRange(scale.low, scale.high);
        // The chart would take a label for markup.
        for (const auto &[value, label] : scale.ticks)
            axis->append(label.toHtmlEscaped(), value);
    };
    const QRectF extent = all.boundingRect();
    const Currency currency = m_content.points.front().price.currency();
    const double margin = std::max({extent.height() * 0.1, extent.bottom() * 0.02, 1.0});
    const auto money = [&](double amount) {
        return Format::money(Money(std::llround(amount) * currency.minorUnitsPerMajor(), currency));
    };
    show(m_priceAxis, roundScale(std::max(0.0, extent.top() - margin), extent.bottom() + margin, 5, money, 1),
         m_shownPrices);
    show(m_xAxis, m_content.x, m_shownX);
    // The last label is centred on the plot's edge.
    const int overhang =
        m_content.x.ticks.empty() ? 0 : fontMetrics().horizontalAdvance(m_content.x.ticks.back().second) / 2;
    chart()->setMargins({2, fontMetrics().height() + 4, std::max(22, overhang + 4), 0});
    m_xAxis->setTitleText(m_content.xTitle);
}

QPoint TripChart::pixelOf(const Point &point) const
{
    return mapFromScene(
        chart()->mapToScene(chart()->mapToPosition({point.x, point.price.toMajor()}, m_line)));
}

const TripChart::Point *TripChart::pointAt(QPointF pixel) const
{
    constexpr double reach = 18;
    const auto distance = [&](const Point &point) { return QLineF(pixel, pixelOf(point)).length(); };
    const auto nearest = std::ranges::min_element(m_content.points, {}, distance);
    return !m_isOutdated && nearest != m_content.points.end() && distance(*nearest) <= reach ? &*nearest
                                                                                             : nullptr;
}

const TripChart::Point *TripChart::selectedPoint() const
{
    const std::optional<Itinerary> &selected = m_workspace.state().shown.trip;
    if (!selected || m_isOutdated)
        return nullptr;
    // The same price and time may be reached by other flights.
    const auto isAlike = [&](const Point &point) {
        return point.trip && point.price == selected->price && point.trip->duration == selected->duration;
    };
    auto found = std::ranges::find_if(
        m_content.points, [&](const Point &point) { return point.trip && *point.trip == *selected; });
    if (found == m_content.points.end())
        found = std::ranges::find_if(m_content.points, isAlike);
    return found == m_content.points.end() ? nullptr : &*found;
}

void TripChart::drawForeground(QPainter *painter, const QRectF & /*area*/)
{
    const Colours colours(palette());
    painter->save();
    painter->resetTransform();
    painter->setFont(font());
    painter->setPen(colours.muted);
    if (m_content.points.empty()) {
        painter->drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          m_content.note);
    } else {
        const QRect top = viewport()->rect().adjusted(8, 3, -10, 0);
        painter->drawText(top, Qt::AlignRight | Qt::AlignTop,
                          fontMetrics().elidedText(m_content.note, Qt::ElideRight, top.width()));
    }

    painter->setOpacity(m_isOutdated ? 0.3 : 1);
    const double radius = m_content.points.size() > 60 ? 2.5 : 4;
    for (const Point &point : m_content.points) {
        painter->setPen(QPen(point.isAside ? QBrush(colours.muted) : palette().base(), 1));
        painter->setBrush(point.isAside ? palette().base() : QBrush(colours.route));
        painter->drawEllipse(QPointF(pixelOf(point)), point.isAside ? 3 : radius, point.isAside ? 3 : radius);
    }
    if (const Point *selected = selectedPoint()) {
        painter->setPen(QPen(palette().text(), hasFocus() ? 2.5 : 1.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawEllipse(QPointF(pixelOf(*selected)), 8, 8);
    }
    painter->restore();
}

bool TripChart::viewportEvent(QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseMove && type != QEvent::MouseButtonPress)
        return QChartView::viewportEvent(event);
    const auto *mouse = static_cast<QMouseEvent *>(event);
    const Point *point = pointAt(mouse->position());
    viewport()->setCursor(point && point->trip ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(mouse->globalPosition().toPoint(),
                       point ? plainToolTip(describePoint(*point)) : QString(), this);
    if (point && point->trip && type == QEvent::MouseButtonPress)
        m_workspace.pick(*point->trip);
    return true;
}

void TripChart::keyPressEvent(QKeyEvent *event)
{
    const std::ptrdiff_t last = std::ssize(m_content.points) - 1;
    const std::ptrdiff_t current = selectedPoint() ? selectedPoint() - m_content.points.data() : -1;
    const std::map<int, std::ptrdiff_t> targets{
        {Qt::Key_Left, current - 1}, {Qt::Key_Right, current + 1}, {Qt::Key_Home, 0}, {Qt::Key_End, last}};
    const auto target = targets.find(event->key());
    if (target == targets.end() || last < 0 || m_isOutdated || !m_content.points.front().trip) {
        event->ignore();
        return;
    }
    const Itinerary &trip = *m_content.points[std::clamp<std::ptrdiff_t>(target->second, 0, last)].trip;
    setAccessibleDescription(ItineraryText::glance(trip));
    m_workspace.pick(trip);
}

void TripChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
    QChartView::changeEvent(event);
}

void TripChart::showEvent(QShowEvent *event)
{
    QChartView::showEvent(event);
    m_content = {};
    refresh();
}

void TripChart::applyPalette()
{
    const Colours colours(palette());
    chart()->setBackgroundBrush(palette().base());
    for (QCategoryAxis *axis : {m_xAxis, m_priceAxis}) {
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setLabelsColor(colours.muted);
        axis->setLabelsFont(font());
        axis->setTitleBrush(colours.muted);
        axis->setTitleFont(font());
        axis->setLinePenColor(colours.border);
        axis->setGridLineColor(faded(colours.border, 0.45));
        axis->setTruncateLabels(false);
    }
    m_line->setPen(QPen(colours.route, 1.5));
    m_bound->setPen(QPen(colours.good, 2, Qt::DashLine));
}

} // namespace wayfare
