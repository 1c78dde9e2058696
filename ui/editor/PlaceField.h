#pragma once

#include "PlaceDirectory.h"
#include "PlaceEdit.h"

class QMenu;
class QToolButton;

namespace wayfare {

/// A PlaceEdit with a menu of the place's airports and those nearby.
class PlaceField : public QWidget
{
    Q_OBJECT

public:
    PlaceField(Workspace &workspace, const QString &placeholder, QWidget *parent = nullptr);

    void setPlace(const PlaceName &place);

signals:
    void placeChosen(const wayfare::PlaceName &place);

private:
    /// As the trip has it, with the airports that serve it there.
    Place placeOnTrip() const;
    void fillMenu();
    void addAirport(const Place &place, const Airport &airport);
    void addBorrowing(const Place &place);

    Workspace &m_workspace;
    PlaceEdit *m_edit;
    QToolButton *m_airports;
    QMenu *m_menu;
    PlaceName m_place;
};

} // namespace wayfare
