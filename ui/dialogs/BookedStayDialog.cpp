#include "BookedStayDialog.h"

#include "FixedLegEdits.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "editor/DatePicker.h"
#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"
#include "widgets/Labels.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace wayfare {

BookedStayDialog::BookedStayDialog(Workspace &workspace, const Itinerary &trip, std::size_t stay,
                                   QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_stop(trip.stays[stay].stop)
    , m_place(*placeOfStay(workspace.state().resolved().stops[m_stop], trip, stay))
    , m_name(new QLineEdit)
    , m_checkIn(new DatePicker)
    , m_checkOut(new DatePicker)
    , m_price(new DecimalBox)
    , m_reference(new QLineEdit)
    , m_mistake(new Note(&Colours::error))
{
    setWindowTitle(tr("A Booked Bed"));
    setAttribute(Qt::WA_DeleteOnClose);
    const BookedStay booking = trip.stays[stay].booking.value_or(BookedStay{.dates = trip.bedDates(stay)});
    const Money price = booking.price.value_or(Money(0, trip.price.currency()));
    m_currency = price.currency();
    m_name->setText(QString::fromStdString(booking.name));
    m_checkIn->setDate(toQDate(booking.dates.first));
    m_checkOut->setDate(toQDate(booking.dates.last));
    showAmount(m_price, price);
    m_reference->setText(QString::fromStdString(booking.reference));

    auto *layout = new QFormLayout(this);
    auto *heading = new Note;
    heading->say(tr("Every trip will spend these nights in %1.").arg(ItineraryText::stayName(trip, stay)));
    layout->addRow(heading);
    for (const auto &[id, label, field] :
         {std::tuple<const char *, QString, QWidget *>("bedName", tr("&Name"), m_name),
          {"bedCheckIn", tr("Check-&in"), m_checkIn},
          {"bedCheckOut", tr("Check-&out"), m_checkOut},
          {"bedPrice", tr("&Paid for everyone"), m_price},
          {"bedReference", tr("&Reference"), m_reference}}) {
        field->setObjectName(id);
        layout->addRow(label, field);
    }
    layout->addRow(m_mistake);
    layout->addRow(dialogButtons(this));
    chainTabsInLayoutOrder(this);
    m_name->setFocus();
}

void BookedStayDialog::accept()
{
    const BookedStay booking{m_name->text().trimmed().toStdString(),
                             {toDate(m_checkIn->date()), toDate(m_checkOut->date())},
                             m_price->value() > 0 ? Money::fromMajor(m_price->value(), m_currency)
                                                  : std::nullopt,
                             m_reference->text().trimmed().toStdString()};
    if (booking.nights() < 1) {
        m_mistake->say(tr("The check-out must be after the check-in."));
        m_checkOut->setFocus();
        return;
    }
    m_workspace.edit(tr("Record Booking"), [&](TripSpec &request) {
        if (m_stop.value() < request.stops.count())
            bookStay(request, m_stop, m_place, booking);
    });
    QDialog::accept();
}

} // namespace wayfare
