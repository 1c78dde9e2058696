#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QToolButton;

namespace wayfare {

class Note;

/// The request's fixed and excluded legs, each with a button that takes it off the list. It is hidden without
/// any.
class KeptFlights : public QWidget
{
    Q_OBJECT

public:
    /// `fallback` gets the focus of a row that goes.
    KeptFlights(Workspace &workspace, QWidget *fallback, QWidget *parent = nullptr);

    void showRequest(const ResolvedTrip &resolved);
    void showMistakes(const Diagnostics &mistakes);

signals:
    /// Fields have been added, so the order of tabbing needs settling.
    void fieldsChanged();

private:
    struct Row
    {
        QWidget *widget;
        Note *text;
        QToolButton *release;
        Note *mistake;
    };

    void addRow();

    Workspace &m_workspace;
    QWidget *m_fallback;
    /// Those of the excluded legs come last.
    IndexedVector<FixedLegIndex, Row> m_rows;
};

} // namespace wayfare
