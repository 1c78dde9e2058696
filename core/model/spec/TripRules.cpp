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
    std::optional<DateRange> there = beThere;
    const auto include = [&](DateRange dates) {
        there = {std::min(there.value_or(dates).first, dates.first),
                 std::max(there.value_or(dates).last, dates.last)};
    };
    if (const std::optional<Presence> dated = datedPresence())
        include(dated->dates());
    // A bed may be reached in the small hours after its check-in.
    if (booking)
        include({booking->dates.first + 1, booking->dates.last});
    return there;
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
