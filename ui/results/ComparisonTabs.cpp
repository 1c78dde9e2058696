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
    , m_orders(new TripTable(workspace.selection, tr("Trips in other orders")))
    , m_pins(new TripTable(workspace.selection, tr("Pinned trips")))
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
    const int history = addTab(new PriceHistoryChart(workspace), tr("Price history"));
    const int stopCounts = addTab(new StopCountChart(workspace), tr("How many places"));
    const auto showTabs = [this, history, stopCounts] {
        const TripSpec &request = m_workspace.document.request();
        setTabVisible(history, !m_workspace.document.history().empty());
        setTabVisible(stopCounts, request.hasOptionalStops());
        setTabText(indexOf(m_orders), request.goesAnywhere() ? tr("Other places") : tr("Other orders"));
    };
    connect(&workspace.document, &TripDocument::requestChanged, this, showTabs);
    connect(&workspace.document, &TripDocument::historyChanged, this, showTabs);
    showTabs();

    m_pins->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_pins
        ->addAction(tr("&Unpin"), QKeySequence::Delete, this,
                    [this] {
                        if (const Itinerary *trip = m_pins->currentTrip())
                            m_workspace.document.editFile(
                                tr("Unpin Trip"), [&](TripFile &file) { std::erase(file.pinned, *trip); });
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
    connect(&workspace.session, &PlanSession::changed, this, &ComparisonTabs::showOrders);
    connect(this, &QTabWidget::currentChanged, this, &ComparisonTabs::showOrders);
    connect(&workspace.document, &TripDocument::pinsChanged, this, &ComparisonTabs::showPins);
    connect(&workspace.document, &TripDocument::pinsChanged, this, [this] {
        // Someone who is going down a list must not be taken away from it.
        if (m_workspace.document.isModified() && !m_workspace.document.pinned().empty() &&
            currentWidget() != m_orders)
            setCurrentWidget(m_pins);
    });
    showPins();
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
    if (currentWidget() != m_orders)
        return;
    const PlanSession &session = m_workspace.session;
    std::vector<Itinerary> trips = session.solution().alternatives;
    if (!trips.empty())
        trips.insert(trips.begin(), session.solution().best.value());
    QString outcome = session.solution().areAlternativesComplete
                          ? tr("No trip in another order was found.")
                          : tr("The search ended before it came to other orders.");
    if (!session.solution().best)
        outcome = tr("There are no trips to compare.");
    m_orders->setTrips(trips, session.isBusy() ? tr("Searching…") : outcome);
}

void ComparisonTabs::showPins()
{
    const std::vector<Itinerary> &pinned = m_workspace.document.pinned();
    m_pins->setTrips(pinned, tr("Pin trips to compare them here. Pins are saved with the trip."));
    setTabText(indexOf(m_pins), pinned.empty() ? tr("Pinned") : tr("Pinned (%1)").arg(pinned.size()));
}

} // namespace wayfare
