#include "StatusBar.h"

#include "Formatting.h"
#include "widgets/Labels.h"

#include <QProgressBar>

#include <QStyle>
#include <QToolButton>

namespace wayfare {

StatusBar::StatusBar(Workspace &workspace, QWidget *parent)
    : QStatusBar(parent)
    , m_fares(new Note)
    , m_restraints(new Note(&Colours::muted))
    , m_progress(new QProgressBar)
    , m_warnings(new QToolButton)
    , m_activity(new Note(&Colours::muted))
    , m_stop(new QToolButton)
{
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(140, fontMetrics().height());
    m_stop->setText(tr("Stop"));
    m_stop->setToolTip(tr("Settle for the best trip so far"));
    m_warnings->setIcon(style()->standardIcon(QStyle::SP_MessageBoxWarning));
    m_warnings->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (Note *note : {m_fares, m_restraints, m_activity}) {
        note->setWordWrap(false);
        note->setContentsMargins(6, 0, 6, 0);
    }
    setSizeGripEnabled(false);
    for (QWidget *widget : QWidgetList{m_fares, m_progress, m_restraints})
        addWidget(widget);
    for (QWidget *widget : QWidgetList{m_warnings, m_activity, m_stop})
        addPermanentWidget(widget);

    connect(&workspace, &Workspace::published, this, &StatusBar::draw);
    connect(m_stop, &QToolButton::clicked, &workspace, &Workspace::stopSearch);
    connect(m_warnings, &QToolButton::clicked, this, [this, &workspace] {
        constexpr int mostShown = 20;
        wayfare::showMessage(this, m_warnings->text(),
                             workspace.state().warnings().mid(0, mostShown).join(QStringLiteral("\n\n")));
    });
}

void StatusBar::draw(const WindowState &state)
{
    const LiveState &live = state.live;
    m_fares->setTone(state.search.usesSamples && !state.search.showsSaved() ? &Colours::caution : nullptr);
    m_fares->say(describeFares(state));
    m_restraints->say(live.forecast && !live.isBusy() ? live.forecast->restraints.join(QStringLiteral(" · "))
                                                      : QString());

    const std::optional<double> reading = state.tables.progress;
    m_progress->setVisible(reading || live.isBusy());
    if (reading || live.isBusy()) {
        m_progress->setMaximum(reading ? 100 : live.progress.expected * static_cast<int>(!live.isChecking()));
        m_progress->setValue(reading ? static_cast<int>(100 * *reading) : live.progress.sent);
    }

    const int warningCount = static_cast<int>(state.warnings().size());
    m_warnings->setText(tr("%n warning(s)", nullptr, warningCount));
    m_warnings->setVisible(warningCount > 0);
    m_activity->say(describeActivity(state));
    m_stop->setVisible(state.search.isSearching() && !live.isBusy());
}

QString StatusBar::describeFares(const WindowState &state)
{
    if (state.search.showsSaved())
        return tr("Showing the saved trip.");
    if (state.search.usesSamples)
        return tr("Sample prices, not bookable.");
    QStringList origins;
    if (state.live.isOn) {
        for (const Source source : state.live.choice.sources)
            origins.append(Format::source(source));
    }
    for (const QString &name : state.tables.contents->fileNames)
        origins.append(excerpt(name));
    return state.tables.isReading() ? tr("Reading fares…") : tr("Fares from %1").arg(Format::someOf(origins));
}

QString StatusBar::describeActivity(const WindowState &state)
{
    if (state.live.isBusy() || !state.search.isSearching())
        return {};
    return state.solution().status == Status::Optimal ? tr("Comparing…") : tr("Searching…");
}

} // namespace wayfare
