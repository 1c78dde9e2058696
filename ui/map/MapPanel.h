#pragma once

#include "MapView.h"

class QLabel;

namespace wayfare {

/// The map view, with the street map and its attribution when those are on.
class MapPanel : public QWidget
{
    Q_OBJECT

public:
    explicit MapPanel(Workspace &workspace, QWidget *parent = nullptr);

    MapView *view() const { return m_view; }
    /// Returns why they cannot be shown, or nothing.
    QString showStreets(bool areShown);

private:
    MapView *m_view;
    QLabel *m_attribution;
    StreetMap *m_streets = nullptr;
};

} // namespace wayfare
