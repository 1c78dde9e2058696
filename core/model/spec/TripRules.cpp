#include "TripRules.h"

namespace wayfare {

std::optional<Presence> StayRules::datedPresence() const
{
    std::optional<Presence> all;
    for (const Appointment &appointment : appointments) {
        if (appointment.date)
            all = appointment.on(*appointment.date).including(all);
    }
    return all;
}

std::optional<DateRange> StayRules::datesToBeThere() const
{
    const std::optional<Presence> dated = datedPresence();
    if (!dated)
        return beThere;
    const DateRange dates = dated->dates();
    const DateRange there = beThere.value_or(dates);
    return DateRange{std::min(there.first, dates.first), std::max(there.last, dates.last)};
}

// docs/reference/estimates.md states these figures for users.
AirportTimes TripRules::airportTimes(std::optional<Minutes> flight) const
{
    constexpr AirportTimes forShortFlight{Minutes(90), Minutes(25)};
    constexpr AirportTimes forLongFlight{Minutes(135), Minutes(45)};
    constexpr AirportTimes forCheckedBags{Minutes(30), Minutes(15)};

    AirportTimes usual;
    if (isDoorToDoor) {
        usual = flight >= longFlight ? forLongFlight : forShortFlight;
        if (bags.checked > 0)
            usual = {usual.before + forCheckedBags.before, usual.after + forCheckedBags.after};
    }
    return {ownAirportTimes.before.value_or(usual.before), ownAirportTimes.after.value_or(usual.after)};
}

} // namespace wayfare
