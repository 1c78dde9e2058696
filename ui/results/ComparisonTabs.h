#pragma once

#include "document/Workspace.h"

#include <QTabWidget>

namespace wayfare {

class TripTable;

/// The charts, the grid of dates, the other orders and the pinned trips.
class ComparisonTabs : public QTabWidget
{
    Q_OBJECT

public:
    explicit ComparisonTabs(Workspace &workspace, QWidget *parent = nullptr);

private:
    QWidget *createFrontierPage();
    void showOrders();
    void showPins();

    Workspace &m_workspace;
    TripTable *m_orders;
    TripTable *m_pins;
};

} // namespace wayfare
