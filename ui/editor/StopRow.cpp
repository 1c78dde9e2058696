#include "StopRow.h"

#include "RequestReview.h"
#include "RuleSummary.h"
#include "widgets/Labels.h"

#include <QGridLayout>
#include <QSpinBox>
#include <QToolButton>

namespace wayfare {
namespace {

constexpr int usualMostNights = 99;

QSpinBox *nightsBox(const char *name)
{
    auto *box = new QSpinBox;
    box->setObjectName(name);
    box->setAlignment(Qt::AlignRight);
    box->setKeyboardTracking(false);
    return box;
}

/// Widens the range where a file holds an unusual number, so that the box shows the truth.
void showNights(QSpinBox *box, int nights)
{
    const QSignalBlocker quiet(box);
    box->setRange(std::min(1, nights), std::max(usualMostNights, nights));
    if (box->value() != nights)
        box->setValue(nights);
}

} // namespace

StopRow::StopRow(QWidget *parent)
    : QWidget(parent)
    , m_name(new Note)
    , m_leastNights(nightsBox("leastNights"))
    , m_mostNights(nightsBox("mostNights"))
    , m_remove(new QToolButton)
    , m_rules(new Note(&Colours::muted))
    , m_mistake(new Note(&Colours::error))
{
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_remove->setText(QStringLiteral("✕"));
    m_remove->setAutoRaise(true);
    m_rules->setEmphasis(0.9, QFont::Normal);

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(4);
    layout->setVerticalSpacing(0);
    layout->setColumnStretch(0, 1);
    layout->addWidget(m_name, 0, 0);
    layout->addWidget(m_leastNights, 0, 1);
    layout->addWidget(new QLabel(QStringLiteral("–")), 0, 2);
    layout->addWidget(m_mostNights, 0, 3);
    layout->addWidget(new QLabel(tr("nights")), 0, 4);
    layout->addWidget(m_remove, 0, 5);
    layout->addWidget(m_rules, 1, 0, 1, -1);
    layout->addWidget(m_mistake, 2, 0, 1, -1);

    // Moving one end past the other takes that along.
    connect(m_leastNights, &QSpinBox::valueChanged, this,
            [this](int least) { emit nightsEdited({least, std::max(least, m_mostNights->value())}); });
    connect(m_mostNights, &QSpinBox::valueChanged, this,
            [this](int most) { emit nightsEdited({std::min(most, m_leastNights->value()), most}); });
    connect(m_remove, &QToolButton::clicked, this, &StopRow::removeRequested);
}

void StopRow::setStop(const Stop &stop)
{
    const QString name = stopLabel(stop);
    m_name->say(name);
    showNights(m_leastNights, stop.nights.min);
    showNights(m_mostNights, stop.nights.max);
    m_rules->say(RuleSummary::of(stop));
    m_leastNights->setAccessibleName(tr("Least nights in %1").arg(name));
    m_mostNights->setAccessibleName(tr("Most nights in %1").arg(name));
    m_remove->setAccessibleName(tr("Remove %1").arg(name));
    m_remove->setToolTip(plainToolTip(m_remove->accessibleName()));
}

void StopRow::setMistake(const QString &text)
{
    m_mistake->say(text);
}

QWidget *StopRow::chainFocus(QWidget *previous)
{
    setTabOrder(previous, m_leastNights);
    setTabOrder(m_leastNights, m_mostNights);
    setTabOrder(m_mostNights, m_remove);
    return m_remove;
}

} // namespace wayfare
