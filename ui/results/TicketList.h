#pragma once

#include "Itinerary.h"
#include "RowList.h"
#include "document/Workspace.h"

namespace wayfare {

/// The checklist of what to buy for a trip: each ticket with its link, and the way to record it as booked.
class TicketList : public RowList
{
    Q_OBJECT

public:
    explicit TicketList(Workspace &workspace, QWidget *parent = nullptr);

    void setItinerary(const Itinerary &itinerary);

private:
    QString fill() override;
    QWidget *rowFor(const Ticket &ticket);
    bool isBookable(std::size_t leg) const;
    QWidget *tickBoxFor(const Ticket &ticket);
    QList<QWidget *> buttonsFor(const Ticket &ticket);
    void recordBooking(std::size_t leg);

    Workspace &m_workspace;
    Itinerary m_shown;
    bool m_meetsRequest = true;
};

} // namespace wayfare
