#include "DateGridView.h"

#include "DateGridModel.h"
#include "ItineraryText.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTableView>

namespace wayfare {

DateGridView::DateGridView(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_remark(new Note(&Colours::muted))
    , m_model(new DateGridModel(this))
    , m_table(new QTableView)
{
    m_remark->setContentsMargins(8, 3, 8, 3);
    m_table->setObjectName("dateGrid");
    m_table->setAccessibleName(tr("Price by start date and length"));
    m_table->setModel(m_model);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setCornerButtonEnabled(false);
    m_table->setFrameShape(QFrame::NoFrame);
    // A price without its first digits would pass for a lower one.
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerItem);
    for (QHeaderView *header : {m_table->horizontalHeader(), m_table->verticalHeader()}) {
        header->setSectionsClickable(false);
        header->setSectionResizeMode(QHeaderView::Fixed);
    }
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    auto *layout = flushLayout<QVBoxLayout>(this, 0);
    layout->addWidget(m_remark);
    layout->addWidget(m_table);
    setFocusProxy(m_table);

    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &chosen) {
                if (const Itinerary *trip = m_model->tripAt(chosen.indexes().value(0));
                    trip && !m_isFollowing)
                    m_workspace.pick(*trip);
            });
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                if (state.hasNewPlan(before) || state.advice.grid != before.advice.grid ||
                    state.advice.isFillingGrid != before.advice.isFillingGrid)
                    showGrid();
                else if (state.shown != before.shown)
                    followSelection();
            });
}

void DateGridView::showEvent(QShowEvent * /*event*/)
{
    m_workspace.wantGrid(true);
    showGrid();
}

void DateGridView::hideEvent(QHideEvent * /*event*/)
{
    m_workspace.wantGrid(false);
}

void DateGridView::showGrid()
{
    if (!isVisible())
        return;
    m_model->setGrid(m_workspace.state().advice.grid);
    m_remark->say(remark());
    followSelection();
    m_table->scrollTo(m_table->currentIndex(), QAbstractItemView::PositionAtCenter);
}

void DateGridView::followSelection()
{
    const QScopedValueRollback following(m_isFollowing, true);
    const std::optional<Itinerary> &trip = m_workspace.state().shown.trip;
    if (const QModelIndex cell = trip ? m_model->indexOf(*trip) : QModelIndex(); cell.isValid())
        m_table->setCurrentIndex(cell);
    else
        m_table->clearSelection();
}

QString DateGridView::remark() const
{
    const WindowState &state = m_workspace.state();
    QString text = tr("The cheapest by day and length, within your nights");
    if (state.isBusy() || state.advice.isFillingGrid)
        text = tr("Searching…");
    else if (!state.advice.grid)
        return tr("There are no trips to compare.");
    else if (!state.advice.grid->isComplete)
        text = tr("As far as the search got");
    else if (state.plan().coverage)
        text = tr("The cheapest among the prices checked");
    return state.search.usesSamples ? QStringLiteral("%1 (%2)").arg(text, ItineraryText::sampleLabel())
                                    : text;
}

} // namespace wayfare
