#pragma once

#include "document/Workspace.h"

#include <QChartView>
#include <QTimer>

class QCategoryAxis;
class QLineSeries;

namespace wayfare {

/// A chart of price whose points are trips. A point has a tooltip, and a click or the arrow keys select it.
class TripChart : public QChartView
{
    Q_OBJECT

public:
    struct Point
    {
        Point(double position, const Itinerary &itinerary)
            : x(position)
            , price(itinerary.price)
            , trip(std::make_shared<Itinerary>(itinerary))
        {
        }
        /// For a price whose trip is gone, and so cannot be selected.
        Point(double position, Money amount, QString text)
            : x(position)
            , price(amount)
            , caption(std::move(text))
        {
        }

        double x;
        Money price;
        std::shared_ptr<const Itinerary> trip;
        QString caption;
        /// Drawn hollow, and not joined by the line.
        bool isAside = false;
    };

    const std::vector<Point> &points() const { return m_content.points; }
    QPoint pixelOf(const Point &point) const;

protected:
    struct Scale
    {
        double low = 0;
        double high = 1;
        /// By rising value.
        std::vector<std::pair<double, QString>> ticks = {};

        bool operator==(const Scale &) const = default;
    };

    struct Content
    {
        /// By rising x.
        std::vector<Point> points = {};
        Scale x = {};
        QString xTitle = {};
        bool isStepped = false;
        /// Where a stepped line ends.
        double lineEnd = 0;
        /// A dashed second line.
        QList<QPointF> bound = {};
        /// In a corner, or in the middle if there are no points.
        QString note = {};
    };

    TripChart(Workspace &workspace, const QString &name, QWidget *parent);

    virtual Content content() const = 0;
    const WindowState &state() const { return m_workspace.state(); }
    void refresh();

    /// Covers a range with about `steps` round ticks.
    static Scale roundScale(double low, double high, int steps, const std::function<QString(double)> &label,
                            double leastStep = 0);
    /// As many ticks as the width has room for.
    int stepsAcross() const;

    void drawForeground(QPainter *painter, const QRectF &area) override;
    bool viewportEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void changeEvent(QEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    void applyPalette();
    void showPrices();
    const Point *pointAt(QPointF pixel) const;
    const Point *selectedPoint() const;

    Workspace &m_workspace;
    QLineSeries *m_line;
    QLineSeries *m_bound;
    QCategoryAxis *m_xAxis;
    QCategoryAxis *m_priceAxis;
    Content m_content;
    Scale m_shownX;
    Scale m_shownPrices;
    /// The points are those of an earlier request.
    bool m_isOutdated = false;
    QTimer m_delay;
};

} // namespace wayfare
