#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QPushButton;
class QTabWidget;

namespace wayfare {

class GroupList;
class ItineraryList;
class Note;
class TicketList;
class TipRow;

/// One trip: its total and how it stands and, in tabs, its legs, its tickets and the tips.
class TripPage : public QWidget
{
    Q_OBJECT

public:
    /// It shows buttons for the actions.
    TripPage(Workspace &workspace, QAction *pin, QAction *refreshPrices, QWidget *parent = nullptr);

    void showTrip(const Itinerary &trip);
    /// For one from before an edit, which is only to look at.
    void showLastTrip(const Itinerary &trip);
    /// While the next search starts, the last result stays, greyed, so that the panel does not flash.
    void showPlanning();

private:
    void createViews();
    void showFigures(const Itinerary &trip, bool isCurrent);
    /// Until the views are enabled again. Qt would pass it on to From, at the top of the window.
    void parkFocus();
    void showCaveat(const QString &text, const QString &command);
    void showTips();
    static QString describeStanding(const WindowState &state, const Itinerary &trip);

    Workspace &m_workspace;
    Note *m_total;
    Note *m_party;
    /// That the total is a sample, or partly an estimate.
    Note *m_priceMark;
    Note *m_parts;
    Note *m_budget;
    Note *m_payments;
    Note *m_summary;
    /// Refunds to claim, and rules of entry to check.
    Note *m_toDo;
    Note *m_standing;
    QPushButton *m_showBest;
    QWidget *m_refresh;
    /// What is missing from the prices, and the button that gets it.
    Note *m_caveat;
    QPushButton *m_getMore;
    Note *m_saving;
    QPushButton *m_offer;
    QTabWidget *m_views;
    ItineraryList *m_list;
    TicketList *m_tickets;
    GroupList *m_groups;
    TipRow *m_bestTip;
    Note *m_priceNote;
};

} // namespace wayfare
