#pragma once

#include "document/Workspace.h"

#include <QListView>

#include <set>

class QStandardItemModel;

namespace wayfare {

/// The selected trip's legs and stays, one row each. A leg opens to its flights, and has a LegMenu. A stay
/// has a StayMenu.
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
    QStringList linesOf(std::size_t index) const;
    /// Someone who opens a leg's menu is looking at this trip, so the search must not replace it.
    void holdTrip();
    void setOpen(const QModelIndex &index, bool isOpen);

    void showMenu(const QModelIndex &index);

    Workspace &m_workspace;
    QStandardItemModel *m_rows;
    Itinerary m_shown;
    std::set<std::size_t> m_openLegs;
};

} // namespace wayfare
