#include "PrivateHire.h"

namespace wayfare {

bool needsHire(std::optional<Mode> mode, Minutes duration, const Timestamp &begins)
{
    using namespace std::chrono_literals;
    constexpr Minutes longestAirportLine = 150min;
    if (!mode || mode == Mode::Flight || !begins.hasTime())
        return false;
    const Minutes start = begins.timeOfDay();
    const bool isLong = duration > longestAirportLine;
    if (mode == Mode::Ferry)
        return start < 6h || start > (isLong ? 14h : 21h) || start + duration > wholeDay;
    if (isLong)
        return start < 5h || start + duration > wholeDay + 1h;
    return mode == Mode::Train && start >= 30min && start < 5h;
}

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
