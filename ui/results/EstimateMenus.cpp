#include "EstimateMenus.h"

#include "BookingLink.h"
#include "EstimateEdits.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "Limits.h"
#include "PlaceText.h"
#include "WayText.h"
#include "dialogs/WayDialog.h"
#include "widgets/Browser.h"
#include "widgets/Labels.h"

#include <QMenu>

namespace wayfare {

EstimateMenus::EstimateMenus(Workspace &workspace, int seats, QWidget *owner)
    : m_workspace(workspace)
    , m_seats(seats)
    , m_owner(owner)
    , m_request(workspace.state().shown.meetsRequest ? workspace.state().plan().request : nullptr)
{
}

void EstimateMenus::addTo(QMenu *menu, Workspace &workspace, const Itinerary &trip, std::size_t leg)
{
    const EstimateMenus menus(workspace, trip.partyOn(leg).seats(), menu->parentWidget());
    menus.addForLeg(menu, trip.legs[leg], trip.ticketOf(leg).price);
    for (const bool isBefore : {true, false})
        menus.addForTransfer(menu, trip.legs[leg], isBefore);
    menu->addSeparator();
}

void EstimateMenus::addForLeg(QMenu *menu, const Leg &leg, Money price) const
{
    if (!leg.isEstimate() || !m_request)
        return;
    addCorrection(menu, joined({ItineraryText::places(leg), WayText::mode(leg)}), price,
                  leg.duration.value_or(Minutes(0)), limits::legDuration,
                  [resolved = m_request, leg](TripSpec &request, Money priceEach, Minutes duration) {
                      correctEstimate(request, *resolved, leg, priceEach, duration);
                  });
    addStrike(menu, tr("&No Train, Coach or Ferry Here"),
              [resolved = m_request, leg](TripSpec &request) { strikeOutEstimate(request, *resolved, leg); });
}

void EstimateMenus::addForTransfer(QMenu *parent, const Leg &leg, bool isBefore) const
{
    const std::optional<Transfer> &taken = isBefore ? leg.before : leg.after;
    if (!taken || (!taken->isEstimate && !taken->isPriceEstimate))
        return;
    const Transfer &transfer = *taken;
    const Location &end = isBefore ? leg.from : leg.to;
    const bool isFlight = isBefore ? leg.takesOff() : leg.lands();
    const QString place = PlaceText::name(transfer.place, end);
    const QString town = transfer.town.empty() ? place : PlaceText::name(transfer.town, end);
    const QString far = isFlight ? PlaceText::endWithCode(end) : PlaceText::town(end);
    const QString way = joined(
        {town + QStringLiteral(" – ") + far, transfer.mode ? WayText::mode(*transfer.mode) : QString()});
    QMenu *menu = parent->addMenu(plainMenuText(tr("Estimated: %1").arg(way)));

    if (const QUrl link = bookingLink(transfer.url); link.isValid())
        menu->addAction(tr("&Directions at %1").arg(plainMenuText(link.host())), m_owner,
                        [owner = m_owner, link] { openInBrowser(owner, link); });
    if (m_request && !isCrossing(*m_request, transfer, isFlight)) {
        addCorrection(menu, way, transfer.price, transfer.duration, limits::transferDuration,
                      [resolved = m_request, transfer](TripSpec &request, Money priceEach, Minutes duration) {
                          priceTransfer(request, *resolved, transfer, priceEach, duration);
                      });
    }
    if (const auto narrowing = m_request ? narrowingAgainst(*m_request, transfer, isFlight) : std::nullopt) {
        const QStringList commands{tr("Do &Not Use %1").arg(plainMenuText(far)),
                                   tr("Use &Only the Airports of %1").arg(plainMenuText(place)),
                                   tr("Visit &Only %1").arg(plainMenuText(town))};
        addStrike(
            menu, commands.at(static_cast<int>(narrowing->kind)),
            [resolved = m_request, narrowing](TripSpec &request) { narrow(request, *resolved, *narrowing); });
    }
    menu->setEnabled(!menu->isEmpty());
}

void EstimateMenus::addCorrection(QMenu *menu, const QString &way, Money price, Minutes duration,
                                  Minutes longest, const Correction &correction) const
{
    const Money priceEach(price.minorUnits() / m_seats, price.currency());
    // The dialog outlasts the menu.
    const auto apply = [&workspace = m_workspace, correction](Money newPrice, Minutes newDuration) {
        workspace.edit(tr("Correct Estimate"),
                       [&](TripSpec &request) { correction(request, newPrice, newDuration); });
    };
    menu->addAction(tr("&Correct the Price and Time…"), m_owner, [=, owner = m_owner] {
        (new WayDialog(way, priceEach, duration, longest, apply, owner))->open();
    });
}

void EstimateMenus::addStrike(QMenu *menu, const QString &command,
                              const std::function<void(TripSpec &)> &change) const
{
    menu->addAction(command, m_owner, [&workspace = m_workspace, change] {
        workspace.edit(tr("Strike Out Estimate"), change);
    });
}

} // namespace wayfare
