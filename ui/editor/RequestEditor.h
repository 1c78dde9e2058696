#pragma once

#include "document/PlanSession.h"

#include <QScrollArea>

class QCheckBox;
class QComboBox;
class QDateEdit;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;
class QVBoxLayout;

namespace wayfare {

class Note;
class PlaceEdit;
class StopRow;

/// The fields of the request. Each change goes straight to the document, and mistakes show at their field.
class RequestEditor : public QScrollArea
{
    Q_OBJECT

public:
    RequestEditor(TripDocument &document, const PlanSession &session, QWidget *parent = nullptr);

    void focusHome();
    void focusNewCity();
    QSize sizeHint() const override;

private:
    QFormLayout *createEnds();
    QFormLayout *createOptions();
    void connectEnds();
    void connectOptions();
    void addStop(const Place &place);
    void addStopRow();

    void showRequest();
    void showStops(const Request &resolved);
    void showMistakes();

    TripDocument &m_document;
    const PlanSession &m_session;

    PlaceEdit *m_from;
    PlaceEdit *m_to;
    QDateEdit *m_earliest;
    QDateEdit *m_latest;
    PlaceEdit *m_newCity;
    QVBoxLayout *m_stopLayout;
    IndexedVector<StopIndex, StopRow *> m_stopRows;
    QCheckBox *m_keepOrder;
    QFormLayout *m_options = nullptr;
    QComboBox *m_objective;
    QDoubleSpinBox *m_hourValue;
    QSpinBox *m_adults;
    QComboBox *m_currency;
    Note *m_otherRules;

    Note *m_fromMistake;
    Note *m_toMistake;
    Note *m_startMistake;
    Note *m_stopsMistake;
    Note *m_otherMistake;
};

} // namespace wayfare
