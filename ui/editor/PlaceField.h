#pragma once

#include "PlaceEdit.h"

class QMenu;
class QToolButton;

namespace wayfare {

/// A PlaceEdit with a menu of the place's airports and those nearby.
class PlaceField : public QWidget
{
    Q_OBJECT

public:
    PlaceField(const Workspace &workspace, const QString &placeholder, QWidget *parent = nullptr);

    void setPlace(const PlaceName &place);

signals:
    void placeChosen(const wayfare::PlaceName &place);

private:
    void fillMenu();

    PlaceEdit *m_edit;
    QToolButton *m_airports;
    QMenu *m_menu;
    PlaceName m_place;
};

} // namespace wayfare
