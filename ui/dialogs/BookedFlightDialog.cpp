#include "BookedFlightDialog.h"

#include "FareEnds.h"
#include "FixedLegEdits.h"
#include "Formatting.h"
#include "Itinerary.h"
#include "LegTimes.h"
#include "PlaceText.h"
#include "RuleText.h"
#include "editor/DatePicker.h"
#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"
#include "widgets/Labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace wayfare {

BookedFlightDialog::BookedFlightDialog(Workspace &workspace, const TextClues &clues, QWidget *parent)
    : BookedFlightDialog(workspace, {}, 0, {}, parent)
{
    fillIn(clues);
}

BookedFlightDialog::BookedFlightDialog(Workspace &workspace, Itinerary trip, std::size_t leg,
                                       FixedLegIndex fixed, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)
    , m_trip(std::move(trip))
    , m_leg(leg)
    , m_fixed(fixed)
    , m_price(new DecimalBox)
    , m_reference(new QLineEdit)
    , m_mistake(new Note(&Colours::error))
{
    setWindowTitle(isTyped() || m_trip.legs[leg].isFlight() ? tr("A Booked Flight") : tr("A Booked Ticket"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_price->setObjectName("bookedPrice");
    m_reference->setObjectName("bookedReference");
    QStringList flights;
    Money price(0, m_workspace.state().request().currency);
    if (!isTyped()) {
        const Ticket &ticket = m_trip.ticketOf(leg);
        const Purchase whole = ticket.part ? m_trip.purchaseOf(leg) : static_cast<const Purchase &>(ticket);
        // What was paid stays in its own currency.
        price = whole.isBooked() ? whole.statedPrice() : whole.sellersPrice();
        if (whole.bagFee) {
            m_includesBags = new QCheckBox(tr("That includes the &bags"));
            m_includesBags->setObjectName("bookedBags");
        }
        m_reference->setText(QString::fromStdString(whole.reference));
        for (const std::size_t index : ticket.legs)
            flights.append(RuleText::fixedLeg(m_trip.legs[index]));
    }
    m_currency = price.currency();
    showAmount(m_price, price);

    auto *layout = new QFormLayout(this);
    auto *heading = new Note;
    heading->say(!isTyped() ? flights.join(u'\n')
                            : tr("The rest of the trip is planned around it. Times are local."));
    layout->addRow(heading);
    if (isTyped())
        addFlightRows(*layout);
    layout->addRow(tr("&Paid for everyone"), m_price);
    if (m_includesBags)
        layout->addRow(QString(), m_includesBags);
    layout->addRow(tr("&Reference"), m_reference);
    layout->addRow(m_mistake);
    auto *buttons = dialogButtons(this);
    layout->addRow(buttons);
    chainTabsInLayoutOrder(this);
    (isTyped() ? m_from : m_reference)->setFocus();
}

void BookedFlightDialog::addFlightRows(QFormLayout &layout)
{
    const auto addLine = [&](const char *id, const QString &label, const QString &hint) {
        auto *line = new QLineEdit;
        line->setObjectName(id);
        line->setPlaceholderText(hint);
        layout.addRow(label, line);
        return line;
    };
    m_from = addLine("bookedFrom", tr("&From"), tr("Airport or city"));
    m_to = addLine("bookedTo", tr("&To"), tr("Airport or city"));
    m_date = new DatePicker;
    m_date->setObjectName("bookedDate");
    m_date->setDate(toQDate(m_workspace.state().request().start.first));
    layout.addRow(tr("&Date"), m_date);
    m_leaves = addLine("bookedLeaves", tr("&Leaves at"), QStringLiteral("17:40"));
    m_lands = addLine("bookedLands", tr("L&ands at"), tr("21:05, or 06:30+1"));
    m_flight = addLine("bookedFlight", tr("Flight &number"), {});
}

void BookedFlightDialog::fillIn(const TextClues &clues)
{
    m_from->setText(clues.airports.value(0));
    m_to->setText(clues.airports.value(1));
    m_leaves->setText(clues.times.value(0));
    m_lands->setText(clues.times.value(1));
    m_flight->setText(clues.flights.value(0));
    m_reference->setText(clues.reference);
    // A text also has the day of booking, and may have two readings of a date.
    const Date start = m_workspace.state().request().start.first;
    const auto daysOff = [&](Date date) { return date < start ? 2 * (start - date) : date - start; };
    if (!clues.dates.empty())
        m_date->setDate(toQDate(std::ranges::min(clues.dates, {}, daysOff)));
    if (clues.flights.size() > 1)
        m_mistake->say(tr("The text names several flights: %1. This is the first.")
                           .arg(clues.flights.join(QStringLiteral(", "))));
}

std::optional<Leg> BookedFlightDialog::typedFlight()
{
    const auto refuse = [&](QLineEdit *field, const QString &cause) {
        m_mistake->say(cause);
        field->setFocus();
        return std::nullopt;
    };
    TimeZones zones;
    std::vector<std::pair<Location, TimeZone *>> ends;
    for (QLineEdit *field : {m_from, m_to}) {
        const Location end = locate(field->text());
        const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(end.key);
        if (!entry)
            return refuse(field, end.key.kind == LocationKey::Kind::Other && !end.label.empty()
                                     ? PlaceText::unknown(field->text())
                                     : tr("Name an airport, or a city that has one."));
        ends.emplace_back(end, zones.find(entry->mainAirport().zone));
    }
    const Date date = toDate(m_date->date());
    const QString landing = m_lands->text().section(u'+', 0, 0).trimmed();
    const int daysLater = m_lands->text().section(u'+', 1).toInt();
    const std::optional<Timestamp> leaves =
        Timestamp::parseOn(date, m_leaves->text().trimmed().toStdString());
    const std::optional<Timestamp> lands =
        Timestamp::parseOn(date + std::clamp(daysLater, 0, limits::days), landing.toStdString());
    if (!leaves || !lands)
        return refuse(leaves ? m_lands : m_leaves, tr("Give a time such as 17:40."));
    const LegTimes times =
        settleTimes({*leaves, lands, daysLater == 0, std::nullopt, ends.front().second, ends.back().second});
    if (!times.isPossible())
        return refuse(m_lands, tr("No flight can land then."));
    return Leg{{.from = ends.front().first,
                .to = ends.back().first,
                .depart = times.depart,
                .arrive = times.arrive,
                .duration = times.duration,
                .flight = m_flight->text().trimmed().toStdString()}};
}

void BookedFlightDialog::accept()
{
    const std::optional<Leg> typed = isTyped() ? typedFlight() : std::nullopt;
    if (isTyped() && !typed)
        return;
    m_workspace.fixLegs(tr("Record Booking"), m_trip, [&](TripSpec &request) {
        FixedLegIndex fixed = m_fixed;
        if (typed)
            fixed = addInPlaceOfKept(request, *typed);
        else if (!fixed.isValid() || fixed.value() >= request.fixedLegs.count())
            fixed = keepTicket(request, m_trip, m_leg, {});
        recordBooking(
            request, fixed,
            typed && m_price->value() == 0 ? std::nullopt : Money::fromMajor(m_price->value(), m_currency),
            m_reference->text().trimmed().toStdString(), m_includesBags && m_includesBags->isChecked());
    });
    QDialog::accept();
}

} // namespace wayfare
