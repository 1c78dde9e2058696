#pragma once

#include "document/Workspace.h"

#include <QTabWidget>

namespace wayfare {

class TripTable;

/// The charts, the grid of dates, the other orders and the pinned trips. Its actions() go to its tabs.
class ComparisonTabs : public QTabWidget
{
    Q_OBJECT

public:
    explicit ComparisonTabs(Workspace &workspace, QWidget *parent = nullptr);

private:
    QWidget *createFrontierPage();
    void draw(const WindowState &state, const WindowState &before);
    void showTabs(const WindowState &state);
    void showOrders();

    Workspace &m_workspace;
    TripTable *m_orders;
    TripTable *m_pins;
    int m_historyTab = 0;
    int m_stopCountTab = 0;
};

} // namespace wayfare
