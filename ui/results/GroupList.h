#pragma once

#include "RowList.h"
#include "document/Workspace.h"

namespace wayfare {

/// For a trip with companions: what each group pays, and its own journeys with their links.
class GroupList : public RowList
{
    Q_OBJECT

public:
    explicit GroupList(Workspace &workspace, QWidget *parent = nullptr);

    void setItinerary(const Itinerary &itinerary);

private:
    QString fill() override;
    /// `own` has the group's journeys; `part` is its trip.
    QWidget *rowFor(const Itinerary &own, const Itinerary &part);

    Workspace &m_workspace;
    Itinerary m_shown;
};

} // namespace wayfare
