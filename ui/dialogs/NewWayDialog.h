#pragma once

#include "document/Workspace.h"

#include <QDialog>

class QDoubleSpinBox;

namespace wayfare {

class Note;
class PlaceEdit;

/// Asks for a whole link or transfer, so that the trip never has half of one. It deletes itself on closing.
class NewWayDialog : public QDialog
{
    Q_OBJECT

public:
    enum class Kind { Link, Transfer };

    NewWayDialog(Workspace &workspace, Kind kind, QWidget *parent);

    void accept() override;

private:
    Workspace &m_workspace;
    Kind m_kind;
    PlaceEdit *m_from;
    PlaceEdit *m_to;
    QDoubleSpinBox *m_price;
    QDoubleSpinBox *m_hours;
    Note *m_mistake;
};

} // namespace wayfare
