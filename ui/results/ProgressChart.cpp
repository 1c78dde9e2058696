#include "ProgressChart.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "widgets/Colours.h"

#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace wayfare {
namespace {

/// A value holds until the next one replaces it.
void appendStep(QList<QPointF> &points, QPointF next)
{
    if (!points.isEmpty())
        points.append({next.x(), points.last().y()});
    points.append(next);
}

/// Covers a range with round ticks, about `steps` of them.
void setRoundRange(QValueAxis *axis, double low, double high, int steps)
{
    const double rough = (high - low) / steps;
    const double power = std::pow(10, std::floor(std::log10(rough)));
    double step = 10 * power;
    for (const double multiple : {5, 2, 1})
        step = multiple * power >= rough ? multiple * power : step;
    const double first = std::floor(low / step);
    const double last = std::ceil(high / step);
    axis->setRange(first * step, last * step);
    axis->setTickCount(static_cast<int>(last - first) + 1);
    axis->setLabelFormat(
        QStringLiteral("%.%1f").arg(std::max(0, -static_cast<int>(std::floor(std::log10(step))))));
}

} // namespace

ProgressChart::ProgressChart(const PlanSession &session, QWidget *parent)
    : QChartView(parent)
    , m_session(session)
    , m_price(new QLineSeries)
    , m_improvements(new QScatterSeries)
    , m_bound(new QLineSeries)
    , m_timeAxis(new QValueAxis)
    , m_priceAxis(new QValueAxis)
{
    setAccessibleName(tr("Price as the search improves"));
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumHeight(170);

    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({4, 2, 10, 2});
    chart()->setBackgroundRoundness(0);
    chart()->setLocalizeNumbers(true);
    chart()->addAxis(m_timeAxis, Qt::AlignBottom);
    chart()->addAxis(m_priceAxis, Qt::AlignLeft);
    for (QXYSeries *series : std::initializer_list<QXYSeries *>{m_price, m_bound, m_improvements}) {
        chart()->addSeries(series);
        series->attachAxis(m_timeAxis);
        series->attachAxis(m_priceAxis);
    }
    m_bound->setName(tr("No trip costs less"));
    m_improvements->setMarkerSize(9);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->markers(m_improvements).constFirst()->setVisible(false);

    applyPalette();
    followSession();
    connect(&session, &PlanSession::changed, this, &ProgressChart::followSession);
}

void ProgressChart::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
    QChartView::changeEvent(event);
}

void ProgressChart::applyPalette()
{
    const Colours colours(palette());
    QColor grid = colours.border;
    grid.setAlphaF(0.45F);
    chart()->setBackgroundBrush(palette().base());
    chart()->legend()->setLabelColor(palette().color(QPalette::Text));
    chart()->legend()->setFont(font());
    for (QValueAxis *axis : {m_timeAxis, m_priceAxis}) {
        axis->setLabelsColor(colours.muted);
        axis->setLabelsFont(font());
        axis->setTitleBrush(colours.muted);
        axis->setTitleFont(font());
        axis->setLinePenColor(colours.border);
        axis->setGridLineColor(grid);
        axis->setTruncateLabels(false);
    }
    m_price->setPen(QPen(colours.route, 2));
    m_bound->setPen(QPen(colours.good, 2, Qt::DashLine));
    m_improvements->setColor(colours.route);
    m_improvements->setBorderColor(palette().color(QPalette::Base));
}

void ProgressChart::followSession()
{
    const std::vector<PlanSession::Milestone> &milestones = m_session.milestones();
    const Plan &plan = m_session.plan();
    const double seconds = milestones.empty() ? 0 : milestones.back().time.count();
    const double unitsPerSecond = seconds < 1 ? 1000 : 1;
    const bool boundsPrice = plan.request.objective == Objective::Cheapest;

    QList<QPointF> prices;
    QList<QPointF> improvements;
    QList<QPointF> bounds;
    for (const PlanSession::Milestone &milestone : milestones) {
        const double time = milestone.time.count() * unitsPerSecond;
        if (milestone.price && (prices.isEmpty() || prices.last().y() != milestone.price->toMajor()))
            improvements.append({time, milestone.price->toMajor()});
        if (milestone.price)
            appendStep(prices, {time, milestone.price->toMajor()});
        if (boundsPrice && milestone.lowerBound)
            appendStep(bounds, {time, *milestone.lowerBound});
    }
    m_price->replace(prices);
    m_improvements->replace(improvements);
    m_bound->replace(bounds);
    m_bound->setVisible(boundsPrice);
    const bool isSample = plan.report.fareKind == FareKind::Sample;
    m_price->setName(isSample ? tr("Best trip so far (%1)").arg(ItineraryText::sampleLabel())
                              : tr("Best trip so far"));

    m_timeAxis->setTitleText(seconds < 1 ? tr("Search time (ms)") : tr("Search time (s)"));
    m_priceAxis->setTitleText(tr("Price (%1)").arg(Format::currencyCode(plan.request.currency)));
    m_timeAxis->setLabelsVisible(!prices.isEmpty());
    m_priceAxis->setLabelsVisible(!prices.isEmpty());
    if (prices.isEmpty())
        return;
    const QRectF extent = QPolygonF(prices + bounds).boundingRect();
    const double margin = std::max({extent.height() * 0.08, extent.bottom() * 0.01, 0.5});
    setRoundRange(m_timeAxis, 0, std::max(extent.right() * 1.03, 0.1), 6);
    setRoundRange(m_priceAxis, std::max(0.0, extent.top() - margin), extent.bottom() + margin, 4);
}

} // namespace wayfare
