#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QVBoxLayout;

namespace wayfare {

class Note;
class PlaceEdit;
class RequestForm;

/// The groups that join from other homes, and a field that adds one.
class Companions : public QWidget
{
    Q_OBJECT

public:
    explicit Companions(Workspace &workspace, QWidget *parent = nullptr);

    void showRequest(const TripSpec &request);
    void showMistakes(const Diagnostics &mistakes);

signals:
    /// Fields have been added, so the order of tabbing needs settling.
    void fieldsChanged();

private:
    void addForm();

    Workspace &m_workspace;
    PlaceEdit *m_newHome;
    Note *m_mistake;
    QVBoxLayout *m_formLayout;
    IndexedVector<CompanionIndex, RequestForm *> m_forms;
};

} // namespace wayfare
