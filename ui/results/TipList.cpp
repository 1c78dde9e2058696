#include "TipList.h"

#include "ChangeText.h"
#include "TipText.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace wayfare {

TipRow::TipRow(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_text(new Note)
    , m_apply(new QPushButton(tr("Apply")))
{
    m_apply->setObjectName("applyTip");
    auto *layout = flushLayout<QHBoxLayout>(this);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_apply);
    connect(m_apply, &QPushButton::clicked, this, [this, &workspace] {
        workspace.edit(plainMenuText(ChangeText::command(m_tip)),
                       [this](TripSpec &request) { request = m_tip.request; });
    });
}

void TipRow::setTip(const Tip &tip, const QString &text)
{
    m_tip = tip;
    m_text->say(text);
    m_apply->setAccessibleDescription(text);
}

TipList::TipList(Workspace &workspace, QWidget *parent)
    : RowList(parent)
    , m_workspace(workspace)
{
    setAccessibleName(tr("Tips"));
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                if (state.advice.tips != before.advice.tips || state.hasNewPlan(before))
                    refill();
            });
}

QString TipList::fill()
{
    const WindowState &state = m_workspace.state();
    const Tips &tips = *state.advice.tips;
    for (const Tip &tip : tips.list) {
        auto *row = new TipRow(m_workspace);
        row->setTip(tip, TipText::sentence(tip) + u'\n' + TipText::dates(tip));
        addRow(row);
    }
    if (state.advice.isSeekingTips || state.isBusy())
        return tr("Trying small changes to your trip…");
    if (state.solution().status != Status::Optimal)
        return (TipText::budgetOutcome(tips) + u' ' + tr("Tips need a search that has run to its end."))
            .trimmed();
    QStringList remarks{TipText::outcome(tips)};
    if (!tips.list.empty())
        remarks.prepend(tr("Each changes the best trip, and can be undone."));
    if (state.live.isOn)
        remarks.append(tr("Only the prices that you already have were tried."));
    return remarks.join(u' ').simplified();
}

} // namespace wayfare
