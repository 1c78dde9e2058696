#include "LegMenu.h"

#include "BookingLink.h"
#include "FixedLegEdits.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LayoverText.h"
#include "OtherFlights.h"
#include "PlaceText.h"
#include "RequestEdits.h"
#include "TicketText.h"
#include "dialogs/BookedFlightDialog.h"
#include "dialogs/WayDialog.h"
#include "widgets/Browser.h"
#include "widgets/Labels.h"

namespace wayfare {

namespace {

/// `€47 + €6`, so that a flight from a far airport does not look cheaper than it is.
QString priceWithTransfers(const Itinerary &trip, const std::vector<std::size_t> &legs)
{
    QString text = ItineraryText::price(trip, legs.front());
    for (const std::size_t index : legs) {
        for (const Transfer &transfer : trip.legs[index].transfers()) {
            if (transfer.price.minorUnits() > 0)
                text += QStringLiteral(" + ") + Format::money(transfer.price);
        }
    }
    return text;
}

} // namespace

LegMenu::LegMenu(Workspace &workspace, Itinerary trip, std::size_t leg, QWidget *parent)
    : QMenu(parent)
    , m_workspace(workspace)
    , m_trip(std::move(trip))
    , m_index(leg)
    , m_request(workspace.state().plan().request)
    , m_fixed(fixedLegOf(*m_request, m_trip, leg))
{
    setAttribute(Qt::WA_DeleteOnClose);
    addLinks();
    if (workspace.state().shown.meetsRequest) {
        addKeeping();
        addGroundActions();
    }
    if (!m_fixed.isValid() || !m_request->fixedLegs[m_fixed].purchase.isBooked())
        addOtherFlights();
}

void LegMenu::keep(const QString &description, const Itinerary &trip)
{
    m_workspace.fixLegs(description, trip,
                        [&](TripSpec &request) { keepTicket(request, trip, m_index, m_fixed); });
}

void LegMenu::addLinks()
{
    for (const Ticket &ticket : m_trip.tickets) {
        const QUrl link = bookingLink(ticket.url);
        if (!link.isValid() || std::ranges::count(ticket.legs, m_index) == 0)
            continue;
        const QString host = plainMenuText(link.host());
        QString command = (leg().isEstimate() ? tr("&Directions at %1") : tr("B&ook at %1")).arg(host);
        if (ticket.part || ticket.legs.size() > 1)
            command = tr("B&ook %1 at %2").arg(plainMenuText(TicketText::name(m_trip, ticket)), host);
        addAction(command, this, [this, link] { openInBrowser(parentWidget(), link); });
    }
    addSeparator();
}

void LegMenu::addKeeping()
{
    const bool isShared = m_trip.ticketOf(m_index).legs.size() > 1;
    if (m_fixed.isValid()) {
        addAction(isShared ? tr("&Release This Ticket") : tr("&Release This Flight"), this, [this] {
            m_workspace.edit(tr("Release Flight"), [&](TripSpec &request) { releaseLeg(request, m_fixed); });
        });
    } else if (!leg().isLink()) {
        addAction(isShared ? tr("&Keep This Ticket") : tr("&Keep This Flight"), this,
                  [this] { keep(tr("Keep Flight"), m_trip); });
    }
    const bool isBooked = m_trip.purchaseOf(m_index).isBooked();
    // A sample flight does not exist.
    if (!leg().isLink() && (m_trip.fareKind == FareKind::Real || isBooked)) {
        addAction(isBooked ? tr("&Edit the Booking…") : tr("I &Booked This…"), this, [this] {
            (new BookedFlightDialog(m_workspace, m_trip, m_index, m_fixed, parentWidget()))->open();
        });
    }
    addSeparator();
}

void LegMenu::addGroundActions()
{
    using Repricing = std::function<void(TripSpec &, Money, Minutes)>;
    const auto offer = [&](const QString &command, const QString &way, Money price, Minutes duration,
                           const Repricing &change) {
        const Money priceEach(price.minorUnits() / m_request->party.seats(), price.currency());
        // The dialog outlasts the menu.
        const auto apply = [&workspace = m_workspace, change](Money newPrice, Minutes newDuration) {
            workspace.edit(tr("Correct Estimate"),
                           [&](TripSpec &request) { change(request, newPrice, newDuration); });
        };
        addAction(command, this,
                  [=, this] { (new WayDialog(way, priceEach, duration, apply, parentWidget()))->open(); });
    };
    if (leg().isEstimate()) {
        offer(tr("&Correct the Price and Time…"), ItineraryText::places(leg()),
              m_trip.ticketOf(m_index).price, leg().duration.value_or(Minutes(0)),
              [resolved = m_request, estimate = leg()](TripSpec &request, Money price, Minutes duration) {
                  correctEstimate(request, *resolved, estimate, price, duration);
              });
        addAction(tr("&No Train or Bus Here"), this, [this] {
            m_workspace.edit(tr("Strike Out Estimate"),
                             [&](TripSpec &request) { strikeOutEstimate(request, *m_request, leg()); });
        });
    }
    for (const auto &[taken, airport] : {std::pair(leg().before, leg().from), {leg().after, leg().to}}) {
        if (!taken || !taken->isEstimate)
            continue;
        const QString way =
            PlaceText::name(taken->place, airport) + QStringLiteral(" – ") + PlaceText::end(airport);
        offer(plainMenuText(tr("Price the Way %1…").arg(way)), way, taken->price, taken->duration,
              [resolved = m_request, transfer = *taken](TripSpec &request, Money price, Minutes duration) {
                  priceTransfer(request, *resolved, transfer, price, duration);
              });
    }
    addSeparator();
}

void LegMenu::addOtherFlights()
{
    constexpr std::size_t mostFlights = 15;
    const std::shared_ptr<const FareTable> &fares = m_workspace.state().plan().fares;
    std::vector<Itinerary> options;
    if (fares && m_workspace.state().shown.meetsRequest)
        options = withOtherFlights(*m_request, *fares, m_trip, m_index);
    std::erase_if(options, [&](const Itinerary &option) { return option.hasSameFares(m_trip); });
    const std::vector<std::size_t> legs = m_trip.ticketOf(m_index).legs;
    if (!options.empty())
        addAction(legs.size() > 1 ? tr("Other tickets for these days") : tr("Other flights of this day"))
            ->setEnabled(false);
    // Beyond the cheapest few, only a quicker flight is of interest.
    std::optional<Minutes> quickest;
    std::size_t listed = 0;
    for (const Itinerary &option : options) {
        const Leg &other = option.legs[m_index];
        const bool isQuickest = other.duration && (!quickest || other.duration < quickest);
        quickest = isQuickest ? other.duration : quickest;
        if (++listed > mostFlights && !isQuickest)
            continue;
        QStringList parts;
        for (const std::size_t index : legs) {
            const Leg &journey = option.legs[index];
            parts << ItineraryText::route(journey) << ItineraryText::details(journey)
                  << LayoverText::brief(journey);
        }
        addAction(plainMenuText(joined(parts, QStringLiteral("   "))).trimmed() + u'\t' +
                      priceWithTransfers(option, legs),
                  this, [this, option] { keep(tr("Change Flight"), option); });
    }
    if (options.empty() && !leg().isEstimate())
        addAction(legs.size() > 1 ? tr("No other ticket for these days fits")
                                  : tr("No other flight of this day fits"))
            ->setEnabled(false);
}

} // namespace wayfare
