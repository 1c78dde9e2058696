#pragma once

#include "document/TripDocument.h"

#include <QDialog>

class QDateEdit;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace wayfare {

class Note;

/// Records a flight as booked, with the price paid and its reference. It deletes itself on closing.
class BookedFlightDialog : public QDialog
{
    Q_OBJECT

public:
    /// For a flight that was booked elsewhere, and is typed in.
    BookedFlightDialog(TripDocument &document, QWidget *parent);
    /// For a leg of a trip, which is the fixed leg `replaced` if that is valid.
    BookedFlightDialog(TripDocument &document, std::optional<Leg> leg, FixedLegIndex replaced,
                       QWidget *parent);

    void accept() override;

private:
    void addFlightRows(QFormLayout &layout);
    /// Empty, and says why, if the fields make no flight.
    std::optional<Leg> typedFlight();

    TripDocument &m_document;
    std::optional<Leg> m_leg;
    FixedLegIndex m_replaced;
    QDoubleSpinBox *m_price;
    QLineEdit *m_reference;
    Note *m_mistake;
    // Null unless the flight is typed in.
    QLineEdit *m_from = nullptr;
    QLineEdit *m_to = nullptr;
    QDateEdit *m_date = nullptr;
    QLineEdit *m_leaves = nullptr;
    QLineEdit *m_lands = nullptr;
    QLineEdit *m_flight = nullptr;
};

} // namespace wayfare
