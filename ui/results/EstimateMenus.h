#pragma once

#include "document/Workspace.h"

#include <QCoreApplication>

class QMenu;

namespace wayfare {

/// The entries of a leg's menu that look up what is estimated, correct it or strike it out.
class EstimateMenus
{
    Q_DECLARE_TR_FUNCTIONS(EstimateMenus)

public:
    /// For the trip shown. The menu's parent gets the dialogs.
    static void addTo(QMenu *menu, Workspace &workspace, const Itinerary &trip, std::size_t leg);

private:
    using Correction = std::function<void(TripSpec &, Money priceEach, Minutes)>;

    EstimateMenus(Workspace &workspace, int seats, QWidget *owner);

    void addForLeg(QMenu *menu, const Leg &leg, Money price) const;
    void addForTransfer(QMenu *parent, const Leg &leg, bool isBefore) const;
    void addCorrection(QMenu *menu, const QString &way, Money price, Minutes duration, Minutes longest,
                       const Correction &correction) const;
    void addStrike(QMenu *menu, const QString &command, const std::function<void(TripSpec &)> &change) const;

    Workspace &m_workspace;
    /// Those that the leg is priced for.
    int m_seats;
    QWidget *m_owner;
    /// As it was when the menu opened. Null if the trip is not one for it.
    SharedRequest m_request;
};

} // namespace wayfare
