#include "ItineraryPanel.h"

#include "Formatting.h"
#include "ItineraryList.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "ObjectiveCards.h"
#include "TicketText.h"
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
    , m_pages(new QStackedWidget)
    , m_tripPage(new QWidget)
    , m_total(new Note)
    , m_sampleLabel(new Note(&Colours::caution))
    , m_summary(new Note)
    , m_standing(new Note)
    , m_showBest(new QPushButton(tr("Show the Best")))
    , m_caveat(new Note(&Colours::caution))
    , m_getMore(new QPushButton)
    , m_saving(new Note)
    , m_secondVisit(new Note)
    , m_offer(new QPushButton)
    , m_list(new ItineraryList(workspace))
    , m_priceNote(new Note(&Colours::muted))
    , m_messagePage(new QWidget)
    , m_messageTitle(new Note)
    , m_message(new Note)
    , m_waysOut(new QWidget)
    , m_remedies(new QWidget)
{
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(new ObjectiveCards(workspace));
    layout->addWidget(m_pages, 1);
    createMessagePage(actions);
    createTripPage(actions);
    connect(&workspace.selection, &Selection::changed, this, &ItineraryPanel::follow);
    connect(&workspace.live, &LivePrices::downloadEnded, this, &ItineraryPanel::follow);
    connect(&workspace.live, &LivePrices::stateChanged, this,
            [this] { m_getMore->setEnabled(!m_workspace.live.isBusy()); });
    connect(m_getMore, &QPushButton::clicked, &workspace.live, &LivePrices::download);
    connect(m_offer, &QPushButton::clicked, this, [this] {
        if (const std::optional<Remedy> offer = m_workspace.session.plan().offer)
            m_workspace.document.edit(offer->command, offer->apply);
    });
    connect(m_showBest, &QPushButton::clicked, &workspace.selection, &Selection::followBest);
}

void ItineraryPanel::createTripPage(Actions actions)
{
    m_total->setObjectName("total");
    m_total->setEmphasis(1.9, QFont::Bold);
    m_total->setWordWrap(false);
    m_showBest->setObjectName("showBest");
    m_getMore->setObjectName("downloadMissing");
    m_offer->setObjectName("offer");
    for (Note *note : {m_sampleLabel, m_priceNote})
        note->setEmphasis(0.9, QFont::Normal);
    m_refresh = buttonFor(actions.refreshPrices);

    auto *headline = new QHBoxLayout;
    headline->addWidget(m_total);
    headline->addWidget(m_sampleLabel, 1);
    headline->addStretch();
    headline->addWidget(m_refresh);
    headline->addWidget(buttonFor(actions.pin));
    auto *standing = new QHBoxLayout;
    standing->addWidget(m_standing, 1);
    standing->addWidget(m_showBest);
    auto *layout = new QVBoxLayout(m_tripPage);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(headline);
    layout->addWidget(m_caveat);
    layout->addWidget(m_getMore, 0, Qt::AlignLeft);
    layout->addWidget(m_summary);
    layout->addLayout(standing);
    layout->addWidget(m_saving);
    layout->addWidget(m_secondVisit);
    layout->addWidget(m_offer, 0, Qt::AlignLeft);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_priceNote);
    m_pages->addWidget(m_tripPage);
}

void ItineraryPanel::createMessagePage(Actions actions)
{
    m_messageTitle->setEmphasis(1.4, QFont::Bold);
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *download = new QPushButton(tr("Get the Missing Prices"));
    download->setObjectName("downloadMissing");
    connect(download, &QPushButton::clicked, &m_workspace.live, &LivePrices::download);
    auto *samples = new QPushButton(actions.useSamples->iconText());
    connect(samples, &QPushButton::clicked, actions.useSamples, &QAction::trigger);
    auto *waysOut = new QVBoxLayout(m_waysOut);
    waysOut->setContentsMargins({});
    waysOut->addWidget(download);
    waysOut->addWidget(samples);
    auto *remedies = new QVBoxLayout(m_remedies);
    remedies->setContentsMargins({});
    auto *layout = new QVBoxLayout(m_messagePage);
    layout->setContentsMargins(6, 16, 6, 6);
    layout->setSpacing(12);
    layout->addWidget(m_messageTitle);
    layout->addWidget(m_message);
    layout->addWidget(m_waysOut, 0, Qt::AlignLeft);
    layout->addWidget(m_remedies);
    layout->addStretch();
    m_pages->addWidget(m_messagePage);
}

QSize ItineraryPanel::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'x') * 55, QWidget::sizeHint().height()};
}

void ItineraryPanel::follow()
{
    const PlanSession &session = m_workspace.session;
    const Plan &plan = session.plan();
    if (const std::optional<Itinerary> &trip = m_workspace.selection.trip()) {
        showTrip(*trip);
    } else if (const Itinerary *last = m_workspace.selection.lastTrip();
               last && (!session.isBusy() || m_workspace.live.isBusy())) {
        showLastTrip(*last);
    } else if (m_workspace.live.isBusy() && plan.mistakes.empty()) {
        showMessage(tr("Getting live prices…"), tr("The first trip appears as soon as each of its legs has a "
                                                   "price, and improves as more arrive."));
    } else if (session.isBusy()) {
        // While the next search starts, the last result stays, greyed, so that the panel does not flash.
        if (m_pages->currentWidget() == m_messagePage && !m_messageTitle->isVisibleTo(this))
            showMessage(tr("Planning…"), {});
        m_pages->currentWidget()->setEnabled(false);
        m_standing->say(tr("Planning again…"));
    } else if (plan.request.from.names.empty() || (plan.request.stops.empty() && !plan.request.to)) {
        showMessage(tr("Where would you like to go?"),
                    tr("Say where you start and add some cities, by typing or on the map. Wayfare finds the "
                       "best order, dates and flights."));
    } else if (!plan.mistakes.empty()) {
        const FieldMessage &mistake = plan.mistakes.front();
        showMessage(tr("Something needs changing"),
                    mistake.isUnknownPlace
                        ? mistake.text + QStringLiteral("\n\n") +
                              tr("For a very small place, choose Trip > Find Any Place Online.")
                        : mistake.text);
        if (mistake.field.fixedLeg.isValid())
            showRemedies({releasing(plan.request, mistake.field.fixedLeg)});
    } else {
        showNoTrip();
    }
}

void ItineraryPanel::showNoTrip()
{
    const Plan &plan = m_workspace.session.plan();
    if (const bool isProven = plan.report.solution.status == Status::Infeasible;
        isProven || !plan.obstacle.isEmpty()) {
        showMessage(isProven ? tr("No trip fits") : tr("No trip found"),
                    plan.remedies.empty()
                        ? plan.report.reason
                        : plan.obstacle + QStringLiteral("\n\n") + tr("This would give a trip:"));
        showRemedies(plan.remedies);
    } else if (plan.report.coverage) {
        const Coverage &coverage = *plan.report.coverage;
        const QString note =
            coverage.notAsked == coverage.total()
                ? tr("Another currency, party, set of bags or range of dates has prices of its own.")
                : LiveText::coverage(coverage);
        showMessage(tr("Prices are missing"), plan.report.reason + QStringLiteral("\n\n") + note, true);
    } else {
        showMessage(tr("No trip found"), plan.report.reason);
    }
}

QString ItineraryPanel::describeStanding(const Itinerary &trip) const
{
    const Plan &plan = m_workspace.session.plan();
    const Solution &solution = plan.report.solution;
    const Selection::Origin origin = m_workspace.selection.origin();
    if (origin == Selection::Origin::Best) {
        if (m_workspace.live.isBusy())
            return tr("Best so far; prices are still arriving");
        const bool isOpen = plan.report.coverage && plan.report.coverage->completeness == Completeness::Open;
        return (solution.status == Status::Optimal && !isOpen ? QStringLiteral("✓ ") : QString()) +
               ItineraryText::quality(plan.request, solution, plan.report.coverage.has_value());
    }
    if (!m_workspace.selection.meetsRequest())
        return meets(withAnyStopCount(plan.request), trip)
                   ? tr("With another number of cities than you asked for")
                   : tr("Pinned earlier; it does not meet the present request");
    if (origin == Selection::Origin::Saved)
        return tr("As saved; the prices may have changed since");
    if (origin == Selection::Origin::Unbookable)
        return tr("⚠ One of its flights is no longer offered");
    if (origin == Selection::Origin::Refreshed)
        return tr("With refreshed prices");
    if (m_workspace.selection.isOutdated())
        return tr("⚠ Your pick; the fares no longer hold it at this price");
    const bool isComparable = solution.best && solution.best->fareKind == trip.fareKind;
    return isComparable ? tr("Your pick: %1").arg(ItineraryText::comparison(trip, *solution.best))
                        : tr("Your pick");
}

void ItineraryPanel::showTrip(const Itinerary &trip)
{
    const Plan &plan = m_workspace.session.plan();
    const Solution &solution = plan.report.solution;
    const bool isBest = m_workspace.selection.origin() == Selection::Origin::Best;
    const std::optional<Coverage> &coverage = plan.report.coverage;
    const bool isOpen = coverage && coverage->completeness == Completeness::Open;
    const bool isProven =
        isBest && solution.status == Status::Optimal && !m_workspace.live.isBusy() && !isOpen;
    // Whether more requests could help is known only once the best trip is.
    const bool isJudged = coverage && !m_workspace.live.isBusy() &&
                          (solution.status == Status::Optimal || !m_workspace.session.isBusy());
    showCaveat(isJudged ? LiveText::caveat(*coverage, plan.request.objective) : QString(),
               isJudged && isOpen ? tr("Get More Prices") : QString());
    for (QWidget *part : QWidgetList{m_total, m_summary, m_list})
        part->setEnabled(true);
    m_total->say(ItineraryText::price(trip));
    QStringList labels{trip.fareKind == FareKind::Sample ? ItineraryText::sampleLabel() : QString(),
                       ItineraryText::estimateLabel(trip)};
    labels.removeAll(QString());
    m_sampleLabel->say(labels.join(QStringLiteral("; ")));
    m_refresh->setVisible(
        std::ranges::any_of(trip.legs, [](const Leg &leg) { return leg.provenance.has_value(); }));
    m_summary->say(ItineraryText::summary(trip));
    m_standing->setTone(isProven ? &Colours::good : &Colours::muted);
    m_standing->say(describeStanding(trip));
    m_showBest->setVisible(!isBest && solution.best);
    m_offer->setVisible(plan.offer.has_value());
    m_offer->setText(plan.offer ? plainMenuText(plan.offer->command) : QString());
    m_secondVisit->say(plan.report.secondVisit ? TicketText::secondVisit(*plan.report.secondVisit)
                                               : QString());
    m_list->setItinerary(trip);

    // The saving comes a moment after the trip, and its line must not blink meanwhile.
    const QString saving = isBest ? ItineraryText::saving(plan.request, solution) : QString();
    const bool isAwaited =
        isBest && !solution.listedOrder && m_workspace.session.isBusy() && !m_saving->text().isEmpty();
    m_saving->say(isAwaited ? QStringLiteral(" ") : saving);
    QStringList notes{ItineraryText::priceNote(trip)};
    if (plan.report.coverage)
        notes.append(LiveText::coverage(*plan.report.coverage));
    m_priceNote->say(notes.join(u' '));
    m_tripPage->setEnabled(true);
    m_pages->setCurrentWidget(m_tripPage);
}

void ItineraryPanel::showLastTrip(const Itinerary &trip)
{
    const PlanReport &report = m_workspace.session.plan().report;
    const bool isDownloading = m_workspace.live.isBusy();
    QString missing = isDownloading ? tr("Getting live prices…") : report.reason;
    if (!isDownloading && report.coverage && report.coverage->notAsked == report.coverage->total())
        missing +=
            u'\n' + tr("Another currency, party, set of bags or range of dates has prices of its own.");
    showCaveat(tr("⚠ Out of date: this trip is from before your change.") + u'\n' + missing,
               isDownloading ? QString() : tr("Get the Missing Prices"));
    m_total->say(ItineraryText::price(trip));
    m_summary->say(ItineraryText::summary(trip));
    m_list->setItinerary(trip);
    m_priceNote->say(ItineraryText::priceNote(trip));
    for (Note *note : {m_sampleLabel, m_standing, m_saving, m_secondVisit})
        note->say({});
    m_refresh->hide();
    m_showBest->hide();
    m_offer->hide();
    for (QWidget *part : QWidgetList{m_total, m_summary, m_list})
        part->setEnabled(false);
    m_tripPage->setEnabled(true);
    m_pages->setCurrentWidget(m_tripPage);
}

void ItineraryPanel::showCaveat(const QString &text, const QString &command)
{
    m_caveat->say(text);
    m_getMore->setText(command);
    m_getMore->setVisible(!command.isEmpty());
}

void ItineraryPanel::showRemedies(const std::vector<Remedy> &remedies)
{
    for (QPushButton *button : m_remedies->findChildren<QPushButton *>())
        retire(button, this);
    for (const Remedy &remedy : remedies) {
        auto *button = new QPushButton(plainMenuText(remedy.command));
        button->setObjectName("remedy");
        // A long name must not widen the panel.
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setToolTip(plainToolTip(remedy.command));
        connect(button, &QPushButton::clicked, this,
                [this, remedy] { m_workspace.document.edit(remedy.command, remedy.apply); });
        m_remedies->layout()->addWidget(button);
    }
    m_remedies->show();
}

void ItineraryPanel::showMessage(const QString &title, const QString &text, bool offersDownload)
{
    m_messageTitle->say(title);
    m_message->say(text);
    m_waysOut->setVisible(offersDownload);
    m_remedies->hide();
    m_messagePage->setEnabled(true);
    m_pages->setCurrentWidget(m_messagePage);
}

} // namespace wayfare
