#include "ItineraryPanel.h"

#include "ChangeText.h"
#include "DiagnosticText.h"
#include "ObjectiveCards.h"
#include "PlanText.h"
#include "SearchDetails.h"
#include "TripPage.h"
#include "advice/Remedies.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QStackedWidget>
#include <QToolButton>

namespace wayfare {

ItineraryPanel::ItineraryPanel(Workspace &workspace, Actions actions, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_cards(new ObjectiveCards(workspace))
    , m_pages(new QStackedWidget)
    , m_tripPage(new TripPage(workspace, actions.pin, actions.refreshPrices))
    , m_messagePage(new QWidget)
    , m_messageTitle(new Note)
    , m_message(new Note)
    , m_example(new QPushButton(tr("Show Me an Example")))
    , m_waysOut(new QWidget)
    , m_remedies(new QWidget)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(9, 6, 9, 4);
    layout->addWidget(m_cards);
    layout->addWidget(m_pages, 1);
    createMessagePage(actions);
    m_pages->addWidget(m_tripPage);
    connect(&workspace, &Workspace::published, this, &ItineraryPanel::draw);
}

void ItineraryPanel::createMessagePage(Actions actions)
{
    m_messageTitle->setEmphasis(1.4, QFont::Bold);
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_example->setObjectName("example");
    connect(m_example, &QPushButton::clicked, actions.showExample, &QAction::trigger);
    QPushButton *download = mainButton(tr("Get the Missing Prices"));
    download->setObjectName("downloadMissing");
    connect(download, &QPushButton::clicked, &m_workspace, &Workspace::download);
    auto *samples = new QPushButton(actions.useSamples->iconText());
    connect(samples, &QPushButton::clicked, actions.useSamples, &QAction::trigger);
    auto *waysOut = flushLayout<QVBoxLayout>(m_waysOut);
    waysOut->addWidget(download);
    waysOut->addWidget(samples);
    waysOut->addWidget(searchDetailsButton(m_workspace));
    flushLayout<QVBoxLayout>(m_remedies);
    auto *layout = new QVBoxLayout(m_messagePage);
    layout->setContentsMargins(6, 16, 6, 6);
    layout->setSpacing(12);
    layout->addWidget(m_messageTitle);
    layout->addWidget(m_message);
    layout->addWidget(m_example, 0, Qt::AlignLeft);
    layout->addWidget(m_waysOut, 0, Qt::AlignLeft);
    layout->addWidget(m_remedies);
    layout->addStretch();
    m_pages->addWidget(m_messagePage);
}

QSize ItineraryPanel::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'x') * 60, QWidget::sizeHint().height()};
}

void ItineraryPanel::draw(const WindowState &state, const WindowState &before)
{
    if (!state.hasNewPlanOrTrip(before))
        return;
    const Plan &plan = state.plan();
    const bool isBlank =
        plan.request->from.names.empty() || (plan.request->stops.empty() && !plan.request->to);
    const std::optional<Itinerary> &last = state.shown.lastTrip;
    m_cards->setVisible(!isBlank);
    if (const std::optional<Itinerary> &trip = state.shown.trip) {
        m_tripPage->showTrip(*trip);
        m_pages->setCurrentWidget(m_tripPage);
    } else if (isBlank) {
        showInvitation();
    } else if (last && (!state.search.isBusy() || state.live.isBusy())) {
        m_tripPage->showLastTrip(*last);
        m_pages->setCurrentWidget(m_tripPage);
    } else if (state.live.isBusy() && plan.mistakes.empty()) {
        showMessage(tr("Getting live prices…"), tr("The first trip appears as soon as each of its legs has a "
                                                   "price, and improves as more arrive."));
    } else if (state.search.isBusy()) {
        if (!m_messageTitle->isVisibleTo(m_messagePage))
            showMessage(tr("Planning…"), {});
        m_messagePage->setEnabled(false);
        m_tripPage->showPlanning();
    } else if (!plan.mistakes.empty()) {
        const Diagnostic &mistake = plan.mistakes.front();
        QString text = DiagnosticText::describe(mistake);
        if (mistake.kind == Diagnostic::Kind::UnknownPlace)
            text +=
                QStringLiteral("\n\n") + tr("For a very small place, choose Trip > Find Any Place Online.");
        showMessage(tr("Something needs changing"), text);
        if (mistake.field.fixedLeg.isValid())
            showRemedies({releasing(*plan.request, mistake.field.fixedLeg)});
        else if (plan.offer)
            showRemedies({*plan.offer});
    } else {
        showNoTrip();
    }
}

void ItineraryPanel::showInvitation()
{
    const bool hasHome = !m_workspace.state().request().from.names.empty();
    showMessage(hasHome ? tr("Where would you like to go?") : tr("Where does your trip start?"),
                hasHome ? tr("Add the places that you want to see, in any order, by typing or on the map. Or "
                             "type “anywhere”, and see what is cheap.")
                        : tr("Type your home under From, and then add the places that you want to see. "
                             "Wayfare finds the best order, dates and flights."));
    m_example->show();
}

void ItineraryPanel::showNoTrip()
{
    const Plan &plan = m_workspace.state().plan();
    if (const bool isProven = plan.solution.status == Status::Infeasible;
        isProven || !plan.obstacles.empty()) {
        // Giving up an appointment is for the traveller to think of, so it is mentioned and gets no button.
        std::vector<Change> featured = plan.remedies;
        std::erase_if(featured, std::mem_fn(&Change::dropsCommitment));
        showMessage(isProven ? tr("No trip fits") : tr("No trip found"),
                    featured.empty() ? reasonText(plan)
                                     : DiagnosticText::describeEach(plan.obstacles).join(u' ') +
                                           QStringLiteral("\n\n") + tr("This would give a trip:"));
        showRemedies(featured);
    } else if (plan.coverage) {
        const Coverage &coverage = *plan.coverage;
        const QString note =
            coverage.notAsked == coverage.total()
                ? tr("Another currency, party, set of bags or range of dates has prices of its own.")
                : QString();
        showMessage(tr("Prices are missing"), (reasonText(plan) + QStringLiteral("\n\n") + note).trimmed(),
                    true);
    } else {
        showMessage(tr("No trip found"), reasonText(plan));
    }
}

void ItineraryPanel::showRemedies(const std::vector<Change> &remedies)
{
    for (QPushButton *button : m_remedies->findChildren<QPushButton *>())
        retire(button, this);
    for (const Change &remedy : remedies) {
        QPushButton *button = elidingButton(ChangeText::command(remedy));
        button->setObjectName("remedy");
        connect(button, &QPushButton::clicked, this, [this, remedy] { m_workspace.apply(remedy); });
        m_remedies->layout()->addWidget(button);
    }
    m_remedies->show();
}

void ItineraryPanel::showMessage(const QString &title, const QString &text, bool offersDownload)
{
    m_messageTitle->say(title);
    m_message->say(text);
    m_example->hide();
    m_waysOut->setVisible(offersDownload);
    m_remedies->hide();
    m_messagePage->setEnabled(true);
    m_pages->setCurrentWidget(m_messagePage);
}

} // namespace wayfare
