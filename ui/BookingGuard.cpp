#include "BookingGuard.h"

#include "widgets/NoticeBar.h"

namespace wayfare {

void BookingGuard::announce(Workspace &workspace, const WindowState &before, NoticeBar &notices)
{
    constexpr auto topic = "restoreBooking";
    const WindowState &state = workspace.state();
    if (!state.hasNewRequest(before) || state.hasOtherTripOpen(before))
        return;
    const auto bookings = [](const TripSpec &request) {
        return std::ranges::count_if(request.fixedLegs,
                                     [](const FixedLeg &fixed) { return fixed.purchase.isBooked(); });
    };
    notices.withdraw(topic);
    if (bookings(state.request()) >= bookings(before.request()))
        return;
    notices.post(topic,
                 {tr("A booking has been taken out of the trip, with its reference and the price paid."),
                  false, tr("Put It Back"), [&workspace, legs = before.request().fixedLegs] {
                      workspace.edit(tr("Restore Booking"),
                                     [&](TripSpec &request) { request.fixedLegs = legs; });
                  }});
}

} // namespace wayfare
