#include "LivePricesButton.h"

#include "Formatting.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace wayfare {

LivePricesButton::LivePricesButton(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_caption(new Note(&Colours::muted))
    , m_button(mainButton(tr("&Get Live Prices")))
{
    m_button->setObjectName("download");
    // Neither a caption nor the other command may move the fields beside it.
    setFixedWidth(m_button->sizeHint().width() + 3 * fontMetrics().height());
    m_caption->setWordWrap(false);
    m_caption->setAlignment(Qt::AlignCenter);
    auto *layout = flushLayout<QVBoxLayout>(this, 1);
    layout->addWidget(m_caption);
    layout->addWidget(m_button);
    m_caption->show();
    connect(m_button, &QPushButton::clicked, this, [&workspace] {
        workspace.state().live.isBusy() ? workspace.cancelDownload() : workspace.download();
    });
    connect(&workspace, &Workspace::published, this, &LivePricesButton::draw);
    draw(workspace.state());
}

void LivePricesButton::draw(const WindowState &state)
{
    const LiveState &live = state.live;
    m_button->setText(live.isBusy() ? tr("Cancel") : tr("&Get Live Prices"));
    m_button->setEnabled(live.isBusy() || live.forecast);
    m_button->setToolTip(m_button->isEnabled()
                             ? QString()
                             : tr("Live prices need a trip without mistakes, on dates to come."));
    m_caption->setText(fontMetrics().elidedText(caption(live), Qt::ElideRight, width()));
}

QString LivePricesButton::caption(const LiveState &live)
{
    if (const std::optional<Seconds> left = live.timeLeft)
        return tr("Up to %1 more").arg(Format::roughly(*left));
    if (live.isBusy())
        return live.isChecking() ? tr("Checking prices…") : tr("Asking for prices…");
    QStringList sources;
    for (const Source source : live.choice.sources)
        sources.append(Format::source(source));
    return tr("Searches %1").arg(sources.join(QStringLiteral(", ")));
}

} // namespace wayfare
