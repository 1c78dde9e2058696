#include "LegMenu.h"

#include "EstimateMenus.h"
#include "FixedLegEdits.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LayoverText.h"
#include "OtherFlights.h"
#include "TicketLinks.h"
#include "TicketText.h"
#include "dialogs/BookedFlightDialog.h"
#include "widgets/Browser.h"
#include "widgets/Labels.h"

namespace wayfare {

namespace {

/// `€47 + €6`, so that a flight from a far airport does not look cheaper than it is.
QString priceWithTransfers(const Itinerary &trip, const std::vector<std::size_t> &legs)
{
    Money ways(0, trip.price.currency());
    bool isEstimated = false;
    for (const std::size_t index : legs) {
        for (const Transfer &transfer : trip.legs[index].transfers()) {
            ways += transfer.price;
            isEstimated = isEstimated || transfer.isPriceEstimate;
        }
    }
    return joined({ItineraryText::price(trip, legs.front()),
                   ways.minorUnits() > 0 ? Format::money(ways, isEstimated) : QString()},
                  QStringLiteral(" + "));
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
    if (workspace.state().shown.meetsRequest)
        addKeeping();
    EstimateMenus::addTo(this, workspace, m_trip, leg);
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
        if (!hasLink(ticket) || std::ranges::count(ticket.legs, m_index) == 0)
            continue;
        const QString host = plainMenuText(linkTarget(ticket));
        QString command = (leg().isEstimate() ? tr("&Directions at %1") : tr("B&ook at %1")).arg(host);
        if (ticket.part || ticket.legs.size() > 1)
            command = tr("B&ook %1 at %2").arg(plainMenuText(TicketText::name(m_trip, ticket)), host);
        addAction(command, this,
                  [this, ticket] { useLink(ticket, openInBrowser, m_workspace, parentWidget()); });
    }
    addSeparator();
}

void LegMenu::addKeeping()
{
    const bool isOneFlight = leg().isFlight() && m_trip.ticketOf(m_index).legs.size() == 1;
    if (m_fixed.isValid()) {
        addAction(isOneFlight ? tr("&Release This Flight") : tr("&Release This Ticket"), this, [this] {
            m_workspace.edit(tr("Release Ticket"), [&](TripSpec &request) { releaseLeg(request, m_fixed); });
        });
    } else if (!leg().isLink()) {
        addAction(isOneFlight ? tr("&Keep This Flight") : tr("&Keep This Ticket"), this,
                  [this] { keep(tr("Keep Ticket"), m_trip); });
    }
    const bool isBooked = m_trip.purchaseOf(m_index).isBooked();
    // A sample flight does not exist.
    if (!leg().isLink() && (m_trip.fareKind == FareKind::Real || isBooked)) {
        addAction(isBooked ? tr("&Edit the Booking…") : tr("I &Booked This…"), this, [this] {
            (new BookedFlightDialog(m_workspace, m_trip, m_index, m_fixed, parentWidget()))->open();
        });
    }
    if (isBooked && m_fixed.isValid()) {
        addAction(tr("This Was &Cancelled"), this, [this] {
            m_workspace.edit(tr("Record Cancellation"),
                             [&](TripSpec &request) { cancelLeg(request, m_fixed); });
        });
    } else if (!leg().isLink()) {
        addAction(leg().isFlight() ? tr("&Not This Flight") : tr("&Not This Departure"), this, [this] {
            m_workspace.edit(tr("Rule Out a Departure"), [&](TripSpec &request) {
                if (m_fixed.isValid())
                    releaseLeg(request, m_fixed);
                excludeLeg(request, leg());
            });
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
        addAction(legs.size() > 1 ? tr("Other tickets for these days") : tr("Other departures of this day"))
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
                  this, [this, option] { keep(tr("Change Ticket"), option); });
    }
    if (options.empty() && !leg().isLink())
        addAction(legs.size() > 1 ? tr("No other ticket for these days fits")
                                  : tr("No other departure of this day fits"))
            ->setEnabled(false);
}

} // namespace wayfare
