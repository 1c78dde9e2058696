#include "PrivateHire.h"

namespace wayfare {

bool needsHire(const Leg &leg, bool isAfterLanding)
{
    const std::optional<Transfer> &transfer = isAfterLanding ? leg.after : leg.before;
    return transfer && !leg.isPlaceholder() &&
           needsHire(transfer->mode, transfer->duration,
                     isAfterLanding ? leg.arrive + transfer->atAirport : leg.leave());
}

Money priceOfHire(Mode mode, Money fare, int seats)
{
    constexpr int seatsInVehicle = 4;
    constexpr int faresForTaxi = 7;
    constexpr int faresForBoat = 12;
    return fare * (mode == Mode::Ferry ? faresForBoat : faresForTaxi) *
           ((seats + seatsInVehicle - 1) / seatsInVehicle);
}

} // namespace wayfare
