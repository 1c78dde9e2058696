#include "KeptFlights.h"

#include "BookingText.h"
#include "FixedLegEdits.h"
#include "RuleText.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QGridLayout>
#include <QToolButton>

namespace wayfare {

KeptFlights::KeptFlights(Workspace &workspace, QWidget *fallback, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_fallback(fallback)
{
    auto *heading = new Note(&Colours::muted);
    heading->setEmphasis(0.9, QFont::Normal);
    heading->say(tr("Kept and ruled out"));
    auto *rows = new QVBoxLayout(this);
    rows->setContentsMargins(0, 8, 0, 0);
    rows->setSpacing(2);
    rows->addWidget(heading);
    hide();
}

void KeptFlights::addRow()
{
    const Row row{new QWidget, new Note, symbolButton(QStringLiteral("✕"), {}), new Note(&Colours::error)};
    const FixedLegIndex index = m_rows.add(row);
    row.release->setObjectName("releaseFlight");
    auto *grid = new QGridLayout(row.widget);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->addWidget(row.text, 0, 0);
    grid->addWidget(row.release, 0, 1);
    grid->addWidget(row.mistake, 1, 0, 1, 2);
    connect(row.release, &QToolButton::clicked, this, [this, index] {
        if (const int excluded = index.value() - m_workspace.state().request().fixedLegs.count();
            excluded >= 0)
            m_workspace.edit(tr("Allow a Departure"), [&](TripSpec &request) {
                request.excludedLegs.erase(request.excludedLegs.begin() + excluded);
            });
        else
            m_workspace.edit(tr("Release Ticket"), [&](TripSpec &request) { releaseLeg(request, index); });
    });
    layout()->addWidget(row.widget);
    row.widget->show();
}

void KeptFlights::showRequest(const ResolvedTrip &resolved)
{
    // No trip has more legs.
    const int count = std::min(
        resolved.fixedLegs.count() + static_cast<int>(resolved.spec.excludedLegs.size()), limits::stops + 1);
    const bool isGrowing = m_rows.count() < count;
    for (; m_rows.count() > count; m_rows.pop_back())
        retire(m_rows.back().widget, m_fallback);
    while (m_rows.count() < count)
        addRow();
    for (const FixedLegIndex index : m_rows.indices()) {
        if (const int excluded = index.value() - resolved.fixedLegs.count(); excluded >= 0) {
            const ExcludedLeg &leg = resolved.spec.excludedLegs[excluded];
            const QString name = BookingText::excluded(leg);
            m_rows[index].text->say(
                (leg.isCancelled ? tr("%1 (cancelled)") : tr("%1 (ruled out)")).arg(name));
            describeButton(m_rows[index].release, tr("Allow %1 again").arg(name));
            continue;
        }
        const FixedLeg &fixed = resolved.fixedLegs[index];
        const QString name = RuleText::fixedLeg(fixed.leg);
        m_rows[index].text->say(fixed.purchase.isBooked() ? tr("%1 (booked)").arg(name) : name);
        describeButton(m_rows[index].release, tr("Release %1").arg(name));
    }
    setVisible(count > 0);
    if (isGrowing)
        emit fieldsChanged();
}

void KeptFlights::showMistakes(const Diagnostics &mistakes)
{
    for (const FixedLegIndex index : m_rows.indices()) {
        const auto isOwn = [&](const Field &field) { return field.fixedLeg == index; };
        m_rows[index].mistake->say(textsOf(mistakes, isOwn).value(0));
    }
}

} // namespace wayfare
