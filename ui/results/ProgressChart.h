#pragma once

#include "document/PlanSession.h"

#include <QChartView>

class QLineSeries;
class QScatterSeries;
class QValueAxis;

namespace wayfare {

/// The price of the best trip as the search runs and, when price is the objective, the bound below it.
class ProgressChart : public QChartView
{
    Q_OBJECT

public:
    explicit ProgressChart(const PlanSession &session, QWidget *parent = nullptr);

protected:
    void changeEvent(QEvent *event) override;

private:
    void applyPalette();
    void followSession();

    const PlanSession &m_session;
    QLineSeries *m_price;
    QScatterSeries *m_improvements;
    QLineSeries *m_bound;
    QValueAxis *m_timeAxis;
    QValueAxis *m_priceAxis;
};

} // namespace wayfare
