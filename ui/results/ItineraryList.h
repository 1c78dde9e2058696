#pragma once

#include "document/Workspace.h"

#include <QListView>

class QStandardItemModel;

namespace wayfare {

/// The selected trip's legs and stays, one row each. A leg opens its LegMenu.
class ItineraryList : public QListView
{
    Q_OBJECT

public:
    explicit ItineraryList(Workspace &workspace, QWidget *parent = nullptr);

    void setItinerary(const Itinerary &itinerary);

protected:
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void focusOutEvent(QFocusEvent *event) override;

private:
    void fillRows();

    void showMenu(const QModelIndex &index);

    Workspace &m_workspace;
    QStandardItemModel *m_rows;
    Itinerary m_shown;
};

} // namespace wayfare
