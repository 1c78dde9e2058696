#pragma once

#include "Confirmation.h"
#include "TripSpec.h"

namespace wayfare {

/// What confirmations make of a request.
struct BookingImport
{
    Q_DECLARE_TR_FUNCTIONS(BookingImport)

public:
    TripSpec request;
    /// A line for each leg and stay that is now booked in it.
    QStringList booked = {};
    /// What was left out, and what else had to change.
    QStringList notes = {};

    /// Flights that only meet at a change become one leg, and the legs of one reference one ticket. A leg
    /// takes the place of a fixed one between the same places that is only kept, or is the same booking.
    static BookingImport into(const TripSpec &request, const Confirmation &found);
};

} // namespace wayfare
