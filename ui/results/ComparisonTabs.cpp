#include "ComparisonTabs.h"

#include "DateGridView.h"
#include "TripTable.h"
#include "charts/Charts.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>

namespace wayfare {

ComparisonTabs::ComparisonTabs(Workspace &workspace, QWidget *parent)
    : QTabWidget(parent)
    , m_workspace(workspace)
    , m_orders(new TripTable(workspace, tr("Trips in other orders")))
    , m_pins(new TripTable(workspace, tr("Pinned trips")))
{
    setAccessibleName(tr("Comparisons"));
    setDocumentMode(true);
    setObjectName("comparisons");
    setElideMode(Qt::ElideRight);
    m_orders->setObjectName("orders");
    m_pins->setObjectName("pins");
    addTab(createFrontierPage(), tr("Price vs time"));
    addTab(new DateGridView(workspace), tr("Dates"));
    addTab(m_orders, tr("Other orders"));
    addTab(m_pins, QString());
    addTab(new ProgressChart(workspace), tr("Progress"));
    m_historyTab = addTab(new PriceHistoryChart(workspace), tr("Price history"));
    m_stopCountTab = addTab(new StopCountChart(workspace), tr("How many places"));
    for (int tab = 0; tab < count(); ++tab) {
        addAction(QString(), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + tab), this, [this, tab] {
            setCurrentIndex(tab);
            currentWidget()->setFocus();
        });
    }

    m_pins->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_pins
        ->addAction(tr("&Unpin"), QKeySequence::Delete, this,
                    [this] {
                        if (const Itinerary *trip = m_pins->currentTrip())
                            m_workspace.editFile(tr("Unpin Trip"),
                                                 [&](TripFile &file) { std::erase(file.pinned, *trip); });
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(this, &QTabWidget::currentChanged, this, &ComparisonTabs::showOrders);
    connect(&workspace, &Workspace::published, this, &ComparisonTabs::draw);
    showTabs(workspace.state());
}

void ComparisonTabs::draw(const WindowState &state, const WindowState &before)
{
    if (state.hasNewPlan(before))
        showOrders();
    if (state.document.contents == before.document.contents &&
        state.document.history == before.document.history)
        return;
    showTabs(state);
    const std::vector<Itinerary> &pinned = state.document.contents->pinned;
    // Someone who is going down a list must not be taken away from it.
    if (!state.hasOtherTripOpen(before) && !pinned.empty() && pinned != before.document.contents->pinned &&
        currentWidget() != m_orders)
        setCurrentWidget(m_pins);
}

void ComparisonTabs::showTabs(const WindowState &state)
{
    const std::vector<Itinerary> &pinned = state.document.contents->pinned;
    m_pins->setTrips(pinned, tr("Pin trips to compare them here. Pins are saved with the trip."));
    setTabText(indexOf(m_pins), pinned.empty() ? tr("Pinned") : tr("Pinned (%1)").arg(pinned.size()));
    setTabText(indexOf(m_orders), state.request().goesAnywhere() ? tr("Other places") : tr("Other orders"));
    setTabVisible(m_historyTab, !state.document.history.empty());
    setTabVisible(m_stopCountTab, state.request().hasOptionalStops());
    for (int tab = 0; tab < count(); ++tab) {
        actions().at(tab)->setText(tabText(tab));
        actions().at(tab)->setEnabled(isTabVisible(tab));
    }
}

QWidget *ComparisonTabs::createFrontierPage()
{
    auto *page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    auto *chart = new FrontierChart(m_workspace);
    auto *byLength = new QCheckBox(tr("By trip length"));
    byLength->setObjectName("byLength");
    connect(byLength, &QCheckBox::toggled, chart, &FrontierChart::setShowsLength);
    auto *layout = new QGridLayout(page);
    layout->setContentsMargins(0, 0, 6, 2);
    layout->addWidget(chart, 0, 0);
    layout->addWidget(byLength, 0, 0, Qt::AlignRight | Qt::AlignBottom);
    page->setFocusProxy(chart);
    return page;
}

void ComparisonTabs::showOrders()
{
    const WindowState &state = m_workspace.state();
    if (currentWidget() != m_orders)
        return;
    std::vector<Itinerary> trips = state.solution().alternatives;
    if (!trips.empty())
        trips.insert(trips.begin(), state.solution().best.value());
    QString outcome = state.solution().areAlternativesComplete
                          ? tr("No trip in another order was found.")
                          : tr("The search ended before it came to other orders.");
    if (!state.solution().best)
        outcome = tr("There are no trips to compare.");
    m_orders->setTrips(trips, state.search.isBusy() ? tr("Searching…") : outcome);
}

} // namespace wayfare
