#pragma once

#include "document/Workspace.h"

#include <QScrollArea>

class QCheckBox;
class QVBoxLayout;

namespace wayfare {

class KeptFlights;
class MoreOptions;
class Note;
class PlaceEdit;
class RequestForm;
class StopRow;

/// The fields of the request: its ends and dates, the list of cities, and the options.
class RequestEditor : public QScrollArea
{
    Q_OBJECT

public:
    explicit RequestEditor(Workspace &workspace, QWidget *parent = nullptr);

    /// The home if there is none yet, and otherwise the field for a new city.
    void focusNextPlace();
    QSize sizeHint() const override;

private:
    void createEnds();
    void addStopRow();
    void moveStop(StopIndex stop, int step);
    void showRequest();
    void showMistakes();
    /// Scrolls to it.
    void reveal(QWidget *part);
    void settleTabOrder();

    Workspace &m_workspace;
    RequestForm *m_ends;
    QWidget *m_home = nullptr;
    PlaceEdit *m_newCity;
    Note *m_nightsHeading;
    Note *m_stopsMistake;
    QVBoxLayout *m_stopLayout;
    IndexedVector<StopIndex, StopRow *> m_stopRows;
    QCheckBox *m_keepOrder;
    KeptFlights *m_keptFlights;
    MoreOptions *m_options;
};

} // namespace wayfare
