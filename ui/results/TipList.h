#pragma once

#include "RowList.h"
#include "document/Workspace.h"

class QPushButton;

namespace wayfare {

/// One tip, with the button that applies it.
class TipRow : public QWidget
{
    Q_OBJECT

public:
    explicit TipRow(Workspace &workspace, QWidget *parent = nullptr);

    void setTip(const Tip &tip, const QString &text);

private:
    Note *m_text;
    QPushButton *m_apply;
    Tip m_tip;
};

class TipList : public RowList
{
    Q_OBJECT

public:
    explicit TipList(Workspace &workspace, QWidget *parent = nullptr);

private:
    QString fill() override;

    Workspace &m_workspace;
};

} // namespace wayfare
