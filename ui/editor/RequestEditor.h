#pragma once

#include "document/Workspace.h"

#include <QScrollArea>

class QCheckBox;
class QVBoxLayout;

namespace wayfare {

class Companions;
class CostOptions;
class FlightRules;
class KeptFlights;
class MoreOptions;
class Note;
class PlaceEdit;
class RequestForm;
class StopRow;

/// The fields of the request that TripBar lacks: the list of places, the end, and the rules.
class RequestEditor : public QScrollArea
{
    Q_OBJECT

public:
    explicit RequestEditor(Workspace &workspace, QWidget *parent = nullptr);

    void focusNewPlace();
    QSize sizeHint() const override;

private:
    void createEnd();
    void addStopRow();
    void moveStop(StopIndex stop, int step);
    void draw(const WindowState &state, const WindowState &before);
    void showRequest(const WindowState &state);
    void showMistakes(const Diagnostics &mistakes);
    /// Scrolls to it, or to its top.
    void reveal(QWidget *part);
    void settleTabOrder();

    Workspace &m_workspace;
    RequestForm *m_end;
    PlaceEdit *m_newCity;
    Note *m_nightsHeading;
    Note *m_stopsMistake;
    QVBoxLayout *m_stopLayout;
    IndexedVector<StopIndex, StopRow *> m_stopRows;
    QCheckBox *m_keepOrder;
    Companions *m_companions;
    KeptFlights *m_keptFlights;
    CostOptions *m_costs;
    FlightRules *m_flightRules;
    MoreOptions *m_options;
};

} // namespace wayfare
