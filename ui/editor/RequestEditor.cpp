#include "RequestEditor.h"

#include "Companions.h"
#include "CostOptions.h"
#include "FlightRules.h"
#include "KeptFlights.h"
#include "MoreOptions.h"
#include "PlaceField.h"
#include "PlaceResolver.h"
#include "RequestEdits.h"
#include "RequestForm.h"
#include "StopRow.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QScrollBar>
#include <QTimer>

namespace wayfare {

RequestEditor::RequestEditor(Workspace &workspace, QWidget *parent)
    : QScrollArea(parent)
    , m_workspace(workspace)
    , m_end(new RequestForm(workspace))
    , m_newCity(new PlaceEdit(workspace))
    , m_nightsHeading(new Note(&Colours::muted))
    , m_stopsMistake(new Note(&Colours::error))
    , m_stopLayout(new QVBoxLayout)
    , m_keepOrder(new QCheckBox(tr("Visit them in this &order")))
    , m_companions(new Companions(workspace))
    , m_keptFlights(new KeptFlights(workspace, m_newCity))
    , m_costs(new CostOptions(workspace))
    , m_flightRules(new FlightRules(workspace))
    , m_options(new MoreOptions(workspace))
{
    createEnd();
    m_newCity->setObjectName("newCity");
    m_newCity->setAccessibleName(tr("Add a place"));
    m_newCity->setPlaceholderText(tr("Add a place, or “anywhere”…"));
    m_newCity->setOffersAnywhere(true);
    m_newCity->setChoosesOnLeaving(false);
    m_keepOrder->setObjectName("keepOrder");
    m_nightsHeading->setAlignment(Qt::AlignRight);
    m_nightsHeading->setEmphasis(0.9, QFont::Normal);
    m_stopLayout->setSpacing(3);

    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);

    layout->addWidget(m_newCity);
    layout->addWidget(m_stopsMistake);
    layout->addWidget(m_nightsHeading);
    layout->addLayout(m_stopLayout);
    layout->addWidget(m_keepOrder);
    layout->addSpacing(4);
    layout->addWidget(m_end);
    layout->addWidget(m_companions);
    layout->addWidget(m_keptFlights);
    layout->addSpacing(6);
    layout->addWidget(m_costs);
    layout->addWidget(m_flightRules);
    layout->addWidget(m_options);
    layout->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);

    connect(m_newCity, &PlaceEdit::placeChosen, this, [this](const PlaceName &place) {
        m_newCity->setPlace({});
        if (!place.names.empty())
            m_workspace.edit(tr("Add Place"), [&](TripSpec &request) { addStop(request, place); });
    });
    connect(m_newCity, &PlaceEdit::anywhereChosen, this, [this](const PlaceName &area) {
        m_workspace.edit(tr("Add Place"), [&](TripSpec &request) { addAnywhere(request, area); });
    });
    connect(m_keepOrder, &QCheckBox::clicked, this, [this](bool keep) {
        m_workspace.edit(tr("Change Order"), [&](TripSpec &request) { request.keepOrder = keep; });
    });
    connect(m_companions, &Companions::fieldsChanged, this, &RequestEditor::settleTabOrder);
    connect(m_keptFlights, &KeptFlights::fieldsChanged, this, &RequestEditor::settleTabOrder);
    for (const FoldedSection *section : std::array<FoldedSection *, 3>{m_costs, m_flightRules, m_options}) {
        connect(section, &FoldedSection::fieldsChanged, this, &RequestEditor::settleTabOrder);
        connect(section, &FoldedSection::unfolded, this, &RequestEditor::reveal);
    }
    settleTabOrder();

    connect(&workspace, &Workspace::published, this, &RequestEditor::draw);
}

void RequestEditor::draw(const WindowState &state, const WindowState &before)
{
    if (state.hasOtherTripOpen(before)) {
        m_newCity->setPlace({});
        for (; !m_stopRows.empty(); m_stopRows.pop_back())
            retire(m_stopRows.back(), m_newCity);
    }
    if (state.hasNewRequest(before))
        showRequest(state);
    if (state.hasNewMistakes(before))
        showMistakes(state.mistakesToShow());
}

QSize RequestEditor::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'x') * 39 + verticalScrollBar()->sizeHint().width(),
            QScrollArea::sizeHint().height()};
}

void RequestEditor::focusNewPlace()
{
    m_newCity->setFocus();
    ensureWidgetVisible(m_newCity);
}

void RequestEditor::createEnd()
{
    m_end->addPlace({"to", tr("E&nd in"), Field{&key::to}}, tr("Back home"),
                    {[](TripSpec &request) { return request.to.value_or(PlaceName()); },
                     [](TripSpec &request, const PlaceName &place) {
                         request.to = place.names.empty() ? std::nullopt : std::optional(place);
                     }});
}

void RequestEditor::addStopRow()
{
    const StopIndex stop(m_stopRows.size());
    auto *row = new StopRow(m_workspace, stop);
    m_stopRows.add(row);
    m_stopLayout->addWidget(row);
    row->show();
    connect(row, &StopRow::fieldsChanged, this, &RequestEditor::settleTabOrder);
    connect(row, &StopRow::mistakeShown, this, [this, row] { reveal(row); });
    connect(row, &StopRow::moveRequested, this, [this, stop](int step) { moveStop(stop, step); });
    connect(row, &StopRow::removeRequested, this, [this, stop] {
        for (int later = stop.value(); later + 1 < m_stopRows.count(); ++later)
            m_stopRows[StopIndex(later)]->setUnfolded(m_stopRows[StopIndex(later + 1)]->isUnfolded());
        m_workspace.edit(tr("Remove Place"), [&](TripSpec &request) { removeStop(request, stop); });
    });
}

void RequestEditor::moveStop(StopIndex stop, int step)
{
    const StopIndex target(stop.value() + step);
    if (!target.isValid() || target.value() >= m_stopRows.count())
        return;
    m_workspace.edit(tr("Move Place"),
                     [&](TripSpec &request) { std::swap(request.stops[stop], request.stops[target]); });
    // The rows stay where they are, so the folding and the focus must follow the city.
    const bool wasUnfolded = m_stopRows[stop]->isUnfolded();
    m_stopRows[stop]->setUnfolded(m_stopRows[target]->isUnfolded());
    m_stopRows[target]->setUnfolded(wasUnfolded);
    firstControlOf(m_stopRows[target])->setFocus();
}

void RequestEditor::showRequest(const WindowState &state)
{
    const ResolvedTrip &resolved = state.resolved();
    m_end->showRequest(state.request());

    // One row over the limit shows that there is more; thousands would stall the window.
    const int rowCount = std::min(resolved.stops.count(), limits::stops + 1);
    const bool isGrowing = m_stopRows.count() < rowCount;
    for (; m_stopRows.count() > rowCount; m_stopRows.pop_back())
        retire(m_stopRows.back(), m_newCity);
    while (m_stopRows.count() < rowCount)
        addStopRow();
    for (StopRow *row : m_stopRows)
        row->showRequest(resolved);
    m_nightsHeading->say(rowCount > 0 ? tr("Nights, least to most") : QString());
    m_keepOrder->setChecked(resolved.keepOrder);
    m_keepOrder->setVisible(rowCount > 1);
    m_companions->showRequest(state.request());
    m_keptFlights->showRequest(resolved);
    m_costs->showRequest(state.request());
    m_flightRules->showRequest(resolved);
    m_options->showRequest(resolved);
    if (isGrowing)
        settleTabOrder();
}

void RequestEditor::showMistakes(const Diagnostics &mistakes)
{
    m_end->showMistakes(mistakes);
    m_stopsMistake->say(textsOf(mistakes, Field{&key::stops}).value(0));
    for (StopRow *row : m_stopRows)
        row->showMistakes(mistakes);
    m_companions->showMistakes(mistakes);
    m_keptFlights->showMistakes(mistakes);
    m_costs->showMistakes(mistakes);
    m_flightRules->showMistakes(mistakes);
    m_options->showMistakes(mistakes);
}

void RequestEditor::reveal(QWidget *part)
{
    // The layouts grow in the next round of events.
    constexpr std::chrono::milliseconds afterLayout(30);
    QTimer::singleShot(afterLayout, part, [this, part] {
        const int reach = std::min(part->height() + 16, viewport()->height()) / 2;
        ensureVisible(0, part->mapTo(widget(), QPoint()).y() + reach - 8, 0, reach);
    });
}

void RequestEditor::settleTabOrder()
{
    chainTabsInLayoutOrder(widget());
}

} // namespace wayfare
