#include "ItineraryPanel.h"

#include "Formatting.h"
#include "ItineraryList.h"
#include "ItineraryText.h"
#include "widgets/Labels.h"

#include <QBoxLayout>

namespace wayfare {

ItineraryPanel::ItineraryPanel(const PlanSession &session, QWidget *parent)
    : QStackedWidget(parent)
    , m_session(session)
    , m_tripPage(new QWidget)
    , m_total(new Note)
    , m_sampleLabel(new Note(&Colours::caution))
    , m_summary(new Note)
    , m_quality(new Note)
    , m_saving(new Note)
    , m_list(new ItineraryList)
    , m_priceNote(new Note(&Colours::muted))
    , m_messagePage(new QWidget)
    , m_messageTitle(new Note)
    , m_message(new Note)
{
    m_total->setObjectName("total");
    m_total->setEmphasis(2.2, QFont::Bold);
    m_total->setWordWrap(false);
    m_sampleLabel->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_priceNote->setEmphasis(0.9, QFont::Normal);
    auto *headline = new QHBoxLayout;
    headline->addWidget(m_total);
    headline->addWidget(m_sampleLabel, 1);
    auto *trip = new QVBoxLayout(m_tripPage);
    trip->addLayout(headline);
    trip->addWidget(m_summary);
    trip->addWidget(m_quality);
    trip->addWidget(m_list, 1);
    trip->addWidget(m_saving);
    trip->addWidget(m_priceNote);

    m_messageTitle->setEmphasis(1.4, QFont::Bold);
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *message = new QVBoxLayout(m_messagePage);
    message->setContentsMargins(16, 20, 16, 16);
    message->setSpacing(12);
    message->addWidget(m_messageTitle);
    message->addWidget(m_message);
    message->addStretch();

    addWidget(m_messagePage);
    addWidget(m_tripPage);
    connect(&session, &PlanSession::changed, this, &ItineraryPanel::followSession);
}

QSize ItineraryPanel::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 50, QStackedWidget::sizeHint().height()};
}

void ItineraryPanel::followSession()
{
    const Plan &plan = m_session.plan();
    // While the next search starts, the last result stays, greyed, so that the panel does not flash.
    currentWidget()->setEnabled(false);
    if (m_session.trip()) {
        showTrip(*m_session.trip());
    } else if (m_session.isBusy()) {
        m_quality->say(tr("Planning again…"));
        if (m_messageTitle->text().isEmpty())
            showMessage(tr("Planning…"), {});
    } else if (plan.request.from.names.empty() || (plan.request.stops.empty() && !plan.request.to)) {
        showMessage(
            tr("Where would you like to go?"),
            tr("Say where you start and add some cities. Wayfare finds the best order, dates and flights."));
    } else if (!plan.mistakes.empty()) {
        showMessage(tr("Something needs changing"), plan.mistakes.front().text);
    } else {
        showMessage(plan.report.solution.status == Status::Infeasible ? tr("No trip fits")
                                                                      : tr("No trip found"),
                    plan.report.reason);
    }
}

void ItineraryPanel::showTrip(const Itinerary &trip)
{
    const Plan &plan = m_session.plan();
    const bool isProven = plan.report.solution.status == Status::Optimal;
    m_total->say(Format::money(trip.price));
    m_sampleLabel->say(trip.fareKind == FareKind::Sample ? ItineraryText::sampleLabel() : QString());
    m_summary->say(ItineraryText::summary(trip));
    m_quality->setTone(isProven ? &Colours::good : &Colours::muted);
    if (m_session.phase() == PlanSession::Phase::ShowingSaved)
        m_quality->say(tr("As saved; the prices may have changed since"));
    else
        m_quality->say(
            (isProven ? QStringLiteral("✓ ") : QString()) +
            ItineraryText::quality(plan.request, plan.report.solution, plan.report.coverage.has_value()));
    m_list->setItinerary(trip);
    m_saving->say(ItineraryText::saving(plan.request, plan.report.solution));
    m_priceNote->say(ItineraryText::priceNote(trip, plan.request.adults));
    m_tripPage->setEnabled(true);
    setCurrentWidget(m_tripPage);
}

void ItineraryPanel::showMessage(const QString &title, const QString &text)
{
    m_messageTitle->say(title);
    m_message->say(text);
    m_messagePage->setEnabled(true);
    setCurrentWidget(m_messagePage);
}

} // namespace wayfare
