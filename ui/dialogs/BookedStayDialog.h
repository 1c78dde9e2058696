#pragma once

#include "document/Workspace.h"

#include <QDialog>

class QDateEdit;
class QDoubleSpinBox;
class QLineEdit;

namespace wayfare {

class Note;

/// Records the bed of a stay as booked. It deletes itself on closing.
class BookedStayDialog : public QDialog
{
    Q_OBJECT

public:
    /// The trip must meet the present request.
    BookedStayDialog(Workspace &workspace, const Itinerary &trip, std::size_t stay, QWidget *parent);

    void accept() override;

private:
    Workspace &m_workspace;
    StopIndex m_stop;
    Place m_place;
    Currency m_currency;
    QLineEdit *m_name;
    QDateEdit *m_checkIn;
    QDateEdit *m_checkOut;
    QDoubleSpinBox *m_price;
    QLineEdit *m_reference;
    Note *m_mistake;
};

} // namespace wayfare
