#pragma once

#include "TripChart.h"

namespace wayfare {

/// Price against the time in transit or the length of the trip, with the frontier as a staircase.
class FrontierChart : public TripChart
{
    Q_OBJECT

public:
    explicit FrontierChart(Workspace &workspace, QWidget *parent = nullptr);

    void setShowsLength(bool showsLength);

private:
    Content content() const override;
    Content byTransit() const;
    Content byLength() const;

    bool m_showsLength = false;
};

/// The trip's total at each download and refresh.
class PriceHistoryChart : public TripChart
{
    Q_OBJECT

public:
    explicit PriceHistoryChart(Workspace &workspace, QWidget *parent = nullptr);

private:
    Content content() const override;
    static QString describe(const PastPrice &entry, const PastPrice &latest);
};

/// What each further optional stop costs.
class StopCountChart : public TripChart
{
    Q_OBJECT

public:
    explicit StopCountChart(Workspace &workspace, QWidget *parent = nullptr);

private:
    Content content() const override;
};

/// The price of the best trip as the search runs and, when price is the objective, the bound below it.
class ProgressChart : public TripChart
{
    Q_OBJECT

public:
    explicit ProgressChart(Workspace &workspace, QWidget *parent = nullptr);

private:
    Content content() const override;
};

} // namespace wayfare
