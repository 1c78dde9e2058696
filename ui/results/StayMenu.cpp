#include "StayMenu.h"

#include "BookingText.h"
#include "dialogs/BookedStayDialog.h"
#include "widgets/Browser.h"

namespace wayfare {

StayMenu::StayMenu(Workspace &workspace, const Itinerary &trip, std::size_t stay, QWidget *parent)
    : QMenu(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    if (const QUrl search = BookingText::bedSearch(trip, stay); search.isValid())
        addAction(tr("&Look for Beds at %1").arg(search.host()), this,
                  [parent, search] { openInBrowser(parent, search); });

    const Stay &shown = trip.stays[stay];
    const auto isCurrent = [&workspace, trip] {
        return workspace.state().shown.isChosen() && workspace.state().shown.trip == trip;
    };
    addAction(shown.booking ? tr("&Edit the Booking…") : tr("I &Booked a Bed…"), this,
              [&workspace, trip, stay, parent, isCurrent] {
                  if (isCurrent())
                      (new BookedStayDialog(workspace, trip, stay, parent))->open();
              })
        ->setEnabled(isCurrent() && shown.nights > 0);
    if (shown.booking) {
        addAction(tr("&Remove the Booking"), this, [&workspace, stop = shown.stop, isCurrent] {
            if (isCurrent())
                workspace.edit(tr("Remove Booking"),
                               [&](TripSpec &request) { request.stops[stop].booking.reset(); });
        })->setEnabled(isCurrent());
    }
}

} // namespace wayfare
