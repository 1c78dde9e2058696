#include "TripPage.h"

#include "BookingText.h"
#include "ChangeText.h"
#include "GroupList.h"
#include "ItineraryCheck.h"
#include "ItineraryList.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "PlanText.h"
#include "SearchDetails.h"
#include "TicketList.h"
#include "TipList.h"
#include "TipText.h"
#include "TripFitting.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>

namespace wayfare {

namespace {

bool isWorthTheRoom(const Tip &tip)
{
    constexpr int smallestShare = 50;
    return tip.aim == Tip::Aim::WithinBudget || tip.saving * smallestShare >= tip.trip.price;
}

} // namespace

TripPage::TripPage(Workspace &workspace, QAction *pin, QAction *refreshPrices, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_total(new Note)
    , m_party(new Note)
    , m_priceMark(new Note(&Colours::caution))
    , m_parts(new Note)
    , m_budget(new Note)
    , m_payments(new Note)
    , m_summary(new Note)
    , m_toDo(new Note(&Colours::caution))
    , m_standing(new Note)
    , m_showBest(new QPushButton(tr("Show the Best")))
    , m_refresh(buttonFor(refreshPrices))
    , m_caveat(new Note(&Colours::caution))
    , m_getMore(new QPushButton)
    , m_saving(new Note(&Colours::muted))
    , m_offer(new QPushButton)
    , m_views(new QTabWidget)
    , m_list(new ItineraryList(workspace))
    , m_tickets(new TicketList(workspace))
    , m_groups(new GroupList(workspace))
    , m_bestTip(new TipRow(workspace))
    , m_priceNote(new Note(&Colours::muted))
{
    m_total->setObjectName("total");
    m_total->setEmphasis(1.7, QFont::Bold);
    m_total->setWordWrap(false);
    m_party->setWordWrap(false);
    m_party->setIndent(4);
    m_payments->setEmphasis(1, QFont::Bold);
    m_showBest->setObjectName("showBest");
    m_getMore->setObjectName("downloadMissing");
    m_offer->setObjectName("offer");
    for (Note *note : {m_priceMark, m_parts, m_priceNote})
        note->setEmphasis(0.9, QFont::Normal);
    createViews();

    auto *headline = new QHBoxLayout;
    headline->addWidget(m_total);
    headline->addWidget(m_party, 0, Qt::AlignVCenter);
    headline->addStretch();
    headline->addWidget(m_refresh);
    headline->addWidget(buttonFor(pin));
    auto *standing = new QHBoxLayout;
    standing->addWidget(m_standing, 1);
    standing->addWidget(m_showBest);
    standing->addWidget(searchDetailsButton(workspace));
    auto *caveat = new QHBoxLayout;
    caveat->addWidget(m_caveat, 1);
    caveat->addWidget(m_getMore);
    auto *layout = flushLayout<QVBoxLayout>(this, 2);
    layout->addLayout(headline);
    layout->addWidget(m_priceMark);
    layout->addWidget(m_parts);
    layout->addWidget(m_budget);
    layout->addLayout(caveat);
    layout->addWidget(m_payments);
    layout->addWidget(m_summary);
    layout->addWidget(m_toDo);
    layout->addLayout(standing);
    layout->addWidget(m_saving);
    layout->addWidget(m_offer, 0, Qt::AlignLeft);
    layout->addWidget(m_views, 1);
    layout->addWidget(m_bestTip);
    layout->addWidget(m_priceNote);

    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                m_getMore->setEnabled(!state.live.isBusy());
                if (state.advice.tips != before.advice.tips)
                    showTips();
            });
    connect(m_views, &QTabWidget::currentChanged, this, &TripPage::showTips);
    connect(m_getMore, &QPushButton::clicked, &workspace, &Workspace::download);
    connect(m_offer, &QPushButton::clicked, this, [this] {
        if (const std::optional<Change> offer = m_workspace.state().plan().offer)
            m_workspace.apply(*offer);
    });
    connect(m_showBest, &QPushButton::clicked, &workspace, &Workspace::followBest);
    showTips();
}

void TripPage::createViews()
{
    m_views->setObjectName("tripViews");
    m_views->setAccessibleName(tr("The trip"));
    m_views->setDocumentMode(true);
    m_views->addTab(m_list, tr("&Itinerary"));
    m_views->addTab(m_tickets, tr("Tic&kets"));
    m_views->addTab(new TipList(m_workspace), QString());
    m_views->addTab(m_groups, tr("Who pays"));
}

void TripPage::showTips()
{
    const WindowState &state = m_workspace.state();
    const std::vector<Tip> &tips = state.advice.tips->list;
    m_views->setTabText(m_views->indexOf(m_groups) - 1,
                        tips.empty() ? tr("Tip&s") : tr("Tip&s (%1)").arg(tips.size()));
    // It must not change under the pointer as better ones are found.
    const auto best = std::ranges::find_if(tips, isWorthTheRoom);
    const bool showsBest = best != tips.end() && !state.advice.isSeekingTips &&
                           m_views->currentWidget() == m_list && state.shown.isBest();
    if (showsBest)
        m_bestTip->setTip(*best, tr("Tip: %1").arg(TipText::sentence(*best)));
    m_bestTip->setVisible(showsBest);
}

QString TripPage::describeStanding(const WindowState &state, const Itinerary &trip)
{
    const Plan &plan = state.plan();
    const Solution &solution = plan.solution;
    const ShownTrip::Origin origin = state.shown.origin;
    if (origin == ShownTrip::Origin::Best) {
        if (state.live.isBusy())
            return tr("Best so far; still asking for prices");
        return (solution.status == Status::Optimal && !state.search.lacksPrices() ? QStringLiteral("✓ ")
                                                                                  : QString()) +
               ItineraryText::quality(*plan.request, solution, plan.coverage.has_value());
    }
    if (!state.shown.meetsRequest)
        return meets(withAnyStopCount(*plan.request), trip)
                   ? tr("With another number of cities than you asked for")
                   : tr("Pinned earlier; it does not meet the present request");
    if (origin == ShownTrip::Origin::Saved)
        return tr("As saved; the prices may have changed since");
    if (origin == ShownTrip::Origin::Unbookable)
        return tr("⚠ One of its flights is no longer offered");
    if (origin == ShownTrip::Origin::Refreshed)
        return tr("With refreshed prices");
    // A picked trip may outlive the fares that it was made of.
    if (plan.fares && !state.search.isBusy() &&
        !findInventedLegs(*plan.request, *plan.fares, {&trip, 1}).empty())
        return tr("⚠ Your pick; the fares no longer hold it at this price");
    const bool isComparable = solution.best && solution.best->fareKind == trip.fareKind;
    return isComparable ? tr("Your pick: %1").arg(ItineraryText::comparison(trip, *solution.best))
                        : tr("Your pick");
}

void TripPage::showFigures(const Itinerary &trip, bool isCurrent)
{
    if (!isCurrent)
        parkFocus();
    for (QWidget *part : QWidgetList{m_total, m_parts, m_budget, m_payments, m_summary, m_views})
        part->setEnabled(isCurrent);
    m_total->say(ItineraryText::price(trip));
    const int seats = trip.everyone().seats();
    m_party->say(seats > 1 ? tr("for %1").arg(seats) : QString());
    QStringList marks{trip.fareKind == FareKind::Sample ? ItineraryText::sampleLabel() : QString(),
                      ItineraryText::estimateLabel(trip)};
    m_priceMark->say(joined(marks, QStringLiteral("; ")));
    m_parts->say(ItineraryText::priceParts(trip));
    m_budget->setTone(trip.budget && trip.price > *trip.budget ? &Colours::error : &Colours::good);
    m_budget->say(ItineraryText::budget(trip));
    m_payments->say(ItineraryText::payments(trip));
    m_summary->say(ItineraryText::summary(trip));
    m_list->setItinerary(trip);
    m_tickets->setItinerary(trip);
    m_groups->setItinerary(trip);
    m_views->setTabVisible(m_views->indexOf(m_groups), !trip.companions.empty());
    m_toDo->say(joined(BookingText::refunds(m_workspace.state().request().excludedLegs)
                           << ItineraryText::passportNote(trip),
                       QStringLiteral("\n")));
    m_priceNote->say(ItineraryText::priceNote(trip));
    m_refresh->setVisible(isCurrent && hasLivePrices(trip));
    setEnabled(true);
    if (isCurrent && window()->focusWidget() == parentWidget())
        m_views->currentWidget()->setFocus();
}

void TripPage::parkFocus()
{
    if (m_views->isAncestorOf(window()->focusWidget()))
        parentWidget()->setFocus();
}

void TripPage::showTrip(const Itinerary &trip)
{
    const WindowState &state = m_workspace.state();
    const Plan &plan = state.plan();
    const Solution &solution = plan.solution;
    const bool isBest = state.shown.isBest();
    const std::optional<Coverage> &coverage = plan.coverage;
    const bool isProven =
        isBest && solution.status == Status::Optimal && !state.live.isBusy() && !state.search.lacksPrices();
    // Whether more requests could help is known only once the best trip is.
    const bool isJudged = coverage && !state.live.isBusy() && state.search.hasFinalTrip();
    showCaveat(isJudged ? LiveText::caveat(*coverage, plan.request->objective) : QString(),
               isJudged && state.search.lacksPrices() ? tr("Get More Prices") : QString());
    showFigures(trip, true);
    m_standing->setTone(isProven ? &Colours::good : &Colours::muted);
    m_standing->say(describeStanding(state, trip));
    m_showBest->setVisible(!isBest && solution.best);
    showTips();
    m_offer->setVisible(plan.offer.has_value());
    m_offer->setText(plan.offer ? plainMenuText(ChangeText::command(*plan.offer)) : QString());

    // The saving comes a moment after the trip, and its line must not blink meanwhile.
    const QString saving = isBest ? ItineraryText::saving(*plan.request, solution) : QString();
    const bool isAwaited =
        isBest && !solution.listedOrder && state.search.isBusy() && !m_saving->text().isEmpty();
    m_saving->say(isAwaited ? QStringLiteral(" ") : saving);
}

void TripPage::showLastTrip(const Itinerary &trip)
{
    const Plan &plan = m_workspace.state().plan();
    const bool isDownloading = m_workspace.state().live.isBusy();
    QString missing = isDownloading ? tr("Getting live prices…") : reasonText(plan);
    if (!isDownloading && plan.coverage && plan.coverage->notAsked == plan.coverage->total())
        missing +=
            u'\n' + tr("Another currency, party, set of bags or range of dates has prices of its own.");
    showCaveat(tr("⚠ Out of date: this trip is from before your change."),
               isDownloading ? QString() : tr("Get the Missing Prices"));
    showFigures(trip, false);
    m_standing->setTone(&Colours::caution);
    m_standing->say(missing);
    m_saving->say({});
    m_showBest->hide();
    m_offer->hide();
}

void TripPage::showPlanning()
{
    parkFocus();
    setEnabled(false);
    m_standing->say(tr("Planning again…"));
}

void TripPage::showCaveat(const QString &text, const QString &command)
{
    m_caveat->say(text);
    m_getMore->setText(command);
    m_getMore->setVisible(!command.isEmpty());
}

} // namespace wayfare
