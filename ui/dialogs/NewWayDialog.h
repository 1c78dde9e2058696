#pragma once

#include "document/Workspace.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace wayfare {

struct Airport;
class Note;
class PlaceEdit;

/// Asks for a whole link or transfer, so that the trip never has half of one. It deletes itself on closing.
class NewWayDialog : public QDialog
{
    Q_OBJECT

public:
    enum class Kind { Link, Transfer };

    NewWayDialog(Workspace &workspace, Kind kind, QWidget *parent);
    /// For a transfer whose ends are known.
    NewWayDialog(Workspace &workspace, const PlaceName &place, const Airport &airport, QWidget *parent);

    void accept() override;

    /// In the order of Mode.
    static QStringList modeChoices();

private:
    Workspace &m_workspace;
    Kind m_kind;
    PlaceEdit *m_from;
    PlaceEdit *m_to;
    QDoubleSpinBox *m_price;
    QDoubleSpinBox *m_hours;
    Note *m_mistake;
    /// Null for a transfer.
    QComboBox *m_mode = nullptr;
    QCheckBox *m_bothWays = nullptr;
};

} // namespace wayfare
