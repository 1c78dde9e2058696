#include "StatusBar.h"

#include "FileError.h"
#include "widgets/Labels.h"

#include <QFileInfo>
#include <QStyle>
#include <QToolButton>

namespace wayfare {

StatusBar::StatusBar(const PlanSession &session, QAction *chooseFares, QAction *stopSearch, QWidget *parent)
    : QStatusBar(parent)
    , m_session(session)
    , m_fares(new Note)
    , m_warnings(new QToolButton)
    , m_activity(new Note(&Colours::muted))
    , m_stop(new QToolButton)
{
    auto *choose = new QToolButton;
    choose->setDefaultAction(chooseFares);
    m_stop->setDefaultAction(stopSearch);
    m_warnings->setIcon(style()->standardIcon(QStyle::SP_MessageBoxWarning));
    m_warnings->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (Note *note : {m_fares, m_activity}) {
        note->setWordWrap(false);
        note->setContentsMargins(6, 0, 6, 0);
    }
    setSizeGripEnabled(false);
    addWidget(m_fares);
    addWidget(choose);
    addWidget(m_warnings);
    addPermanentWidget(m_activity);
    addPermanentWidget(m_stop);

    connect(&session, &PlanSession::changed, this, &StatusBar::followSession);
    connect(m_warnings, &QToolButton::clicked, this, [this] {
        constexpr int mostShown = 20;
        wayfare::showMessage(this, m_warnings->text(),
                             m_session.warnings().mid(0, mostShown).join(QStringLiteral("\n\n")));
    });
}

void StatusBar::followSession()
{
    const bool isSample =
        m_session.farePaths().isEmpty() && m_session.phase() != PlanSession::Phase::ShowingSaved;
    m_fares->setTone(isSample ? &Colours::caution : nullptr);
    m_fares->say(describeFares());
    const int warningCount = static_cast<int>(m_session.warnings().size());
    m_warnings->setText(warningCount == 1 ? tr("1 warning") : tr("%n warnings", nullptr, warningCount));
    m_warnings->setVisible(warningCount > 0);
    m_activity->say(describeActivity());
    m_stop->setVisible(m_session.phase() == PlanSession::Phase::Searching);
}

QString StatusBar::describeFares() const
{
    const QStringList &paths = m_session.farePaths();
    if (m_session.phase() == PlanSession::Phase::ShowingSaved)
        return tr("Showing the saved trip. An edit, or Search Again, plans it anew.");
    if (paths.isEmpty())
        return tr("Sample prices, not bookable.");
    if (paths.size() == 1)
        return tr("Fares from %1").arg(excerpt(QFileInfo(paths.first()).fileName()));
    return tr("Fares from %n tables", nullptr, static_cast<int>(paths.size()));
}

QString StatusBar::describeActivity() const
{
    if (m_session.phase() == PlanSession::Phase::ReadingFares)
        return tr("Reading fares…");
    if (m_session.phase() == PlanSession::Phase::Searching)
        return tr("Searching…");
    if (m_session.milestones().empty())
        return {};
    const double seconds = m_session.plan().report.solveTime.count();
    return tr("Searched for %1 s")
        .arg(QLocale().toString(std::max(seconds, 0.001), 'f', seconds < 1 ? 3 : 1));
}

} // namespace wayfare
