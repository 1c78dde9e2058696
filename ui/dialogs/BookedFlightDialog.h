#pragma once

#include "Confirmation.h"
#include "document/Workspace.h"

#include <QDialog>

class QCheckBox;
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
    /// For a flight that was booked elsewhere, and is typed in. It starts with what the clues suggest.
    BookedFlightDialog(Workspace &workspace, const TextClues &clues, QWidget *parent);
    /// For the ticket of a leg of a trip. `fixed` is invalid unless that leg is fixed already.
    BookedFlightDialog(Workspace &workspace, Itinerary trip, std::size_t leg, FixedLegIndex fixed,
                       QWidget *parent);

    void accept() override;

private:
    bool isTyped() const { return m_trip.legs.empty(); }
    void addFlightRows(QFormLayout &layout);
    void fillIn(const TextClues &clues);
    /// Empty, and says why, if the fields make no flight.
    std::optional<Leg> typedFlight();

    Workspace &m_workspace;
    Itinerary m_trip;
    std::size_t m_leg;
    FixedLegIndex m_fixed;
    Currency m_currency;
    QDoubleSpinBox *m_price;
    QLineEdit *m_reference;
    Note *m_mistake;
    /// Null unless the fare lacks a bag.
    QCheckBox *m_includesBags = nullptr;
    // Null unless the flight is typed in.
    QLineEdit *m_from = nullptr;
    QLineEdit *m_to = nullptr;
    QDateEdit *m_date = nullptr;
    QLineEdit *m_leaves = nullptr;
    QLineEdit *m_lands = nullptr;
    QLineEdit *m_flight = nullptr;
};

} // namespace wayfare
