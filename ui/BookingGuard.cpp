#include "BookingGuard.h"

#include "widgets/NoticeBar.h"

namespace wayfare {

BookingGuard::BookingGuard(TripDocument &document, NoticeBar *notices)
    : m_document(document)
    , m_notices(notices)
{
    connect(&document, &TripDocument::replaced, this, [this] { m_fixedLegs.clear(); });
    connect(&document, &TripDocument::requestChanged, this, &BookingGuard::follow);
}

void BookingGuard::follow()
{
    constexpr auto topic = "restoreBooking";
    const auto before = std::exchange(m_fixedLegs, m_document.request().fixedLegs);
    const auto isBooked = [](const FixedLeg &fixed) { return fixed.purchase.isBooked(); };
    m_notices->withdraw(topic);
    if (std::ranges::count_if(m_fixedLegs, isBooked) >= std::ranges::count_if(before, isBooked))
        return;
    m_notices->post(topic,
                    {tr("A booking has been taken out of the trip, with its reference and the price paid."),
                     false, tr("Put It Back"), [this, before] {
                         m_document.edit(tr("Restore Booking"),
                                         [&](TripSpec &request) { request.fixedLegs = before; });
                     }});
}

} // namespace wayfare
