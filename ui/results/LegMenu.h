#pragma once

#include "document/Workspace.h"

#include <QMenu>

namespace wayfare {

/// What can be done with one leg of the trip shown: book it, keep it, take another flight of its day, or
/// correct what is estimated. It deletes itself on closing.
class LegMenu : public QMenu
{
    Q_OBJECT

public:
    /// `parent` also gets the dialogs that it opens.
    LegMenu(Workspace &workspace, Itinerary trip, std::size_t leg, QWidget *parent);

private:
    void addLinks();
    void addKeeping();
    void addOtherFlights();
    /// Fixes the ticket that a trip has for this leg, in place of the one that is fixed now.
    void keep(const QString &description, const Itinerary &trip);
    const Leg &leg() const { return m_trip.legs[m_index]; }

    Workspace &m_workspace;
    Itinerary m_trip;
    std::size_t m_index;
    /// As it was when the menu opened.
    SharedRequest m_request;
    /// Invalid unless the leg is fixed.
    FixedLegIndex m_fixed;
};

} // namespace wayfare
