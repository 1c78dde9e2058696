#include "LivePricesButton.h"

#include "Formatting.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace wayfare {

LivePricesButton::LivePricesButton(LivePrices &live, QWidget *parent)
    : QWidget(parent)
    , m_live(live)
    , m_caption(new Note(&Colours::muted))
    , m_button(mainButton(tr("&Get Live Prices")))
{
    m_button->setObjectName("download");
    // Neither a caption nor the other command may move the fields beside it.
    setFixedWidth(m_button->sizeHint().width() + 3 * fontMetrics().height());
    m_caption->setWordWrap(false);
    m_caption->setAlignment(Qt::AlignCenter);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(m_caption);
    layout->addWidget(m_button);
    m_caption->show();
    connect(m_button, &QPushButton::clicked, this,
            [this] { m_live.isBusy() ? m_live.cancel() : m_live.download(); });
    connect(&live, &LivePrices::stateChanged, this, &LivePricesButton::follow);
    follow();
}

void LivePricesButton::follow()
{
    m_button->setText(m_live.isBusy() ? tr("Cancel") : tr("&Get Live Prices"));
    m_button->setEnabled(m_live.isBusy() || m_live.forecast());
    m_button->setToolTip(m_button->isEnabled()
                             ? QString()
                             : tr("Live prices need a trip without mistakes, on dates to come."));
    m_caption->setText(fontMetrics().elidedText(caption(), Qt::ElideRight, width()));
}

QString LivePricesButton::caption() const
{
    if (const std::optional<Seconds> left = m_live.timeLeft())
        return tr("%1 left").arg(Format::roughly(*left));
    if (m_live.isBusy())
        return m_live.isChecking() ? tr("Checking prices…") : tr("Asking for prices…");
    QStringList sources;
    for (const Source source : m_live.choice().sources)
        sources.append(Format::source(source));
    return tr("Searches %1").arg(sources.join(QStringLiteral(", ")));
}

} // namespace wayfare
