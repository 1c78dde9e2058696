#include "RowList.h"

#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QApplication>
#include <QBoxLayout>

namespace wayfare {

RowList::RowList(QWidget *parent)
    : QScrollArea(parent)
    , m_remark(new Note(&Colours::muted))
    , m_layout(new QVBoxLayout)
{
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->addWidget(m_remark);
    layout->addLayout(m_layout);
    layout->addStretch();
    m_layout->setSpacing(12);
    setBackgroundRole(QPalette::Base);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::ClickFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void RowList::addRow(QWidget *row)
{
    m_rows.append(row);
    m_layout->addWidget(row);
    row->show();
}

void RowList::refill()
{
    if (!isVisible())
        return;
    while (!m_rows.isEmpty())
        retire(m_rows.takeLast(), this);
    m_remark->say(fill());
    // New controls would otherwise come last in the window's order of tabbing.
    setTabOrder(this, firstControlOf(widget()));
    chainTabsInLayoutOrder(widget());
}

void RowList::showEvent(QShowEvent *event)
{
    QScrollArea::showEvent(event);
    refill();
}

} // namespace wayfare
