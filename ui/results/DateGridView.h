#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QTableView;

namespace wayfare {

class DateGridModel;
class Note;

/// The price for each start date and length of the trip. Choosing a cell selects its trip.
class DateGridView : public QWidget
{
    Q_OBJECT

public:
    explicit DateGridView(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void showGrid();
    void followSelection();
    QString remark() const;

    Workspace &m_workspace;
    Note *m_remark;
    DateGridModel *m_model;
    QTableView *m_table;
    bool m_isFollowing = false;
};

} // namespace wayfare
