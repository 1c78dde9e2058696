#pragma once

#include "Clock.h"
#include "Deadline.h"
#include "OptionStore.h"
#include "Rivals.h"

#include <algorithm>
#include <array>
#include <memory>

namespace wayfare {

class JourneysByPair;
struct Itinerary;

/// What building a graph may use.
struct GraphMeans
{
    /// 0 for one on each core.
    int threads = 0;
    /// In bytes.
    std::size_t memoryLimit = SIZE_MAX;

    std::size_t roomBeside(std::size_t bytes) const { return memoryLimit - std::min(memoryLimit, bytes); }
    /// Throws TooLarge.
    void requireRoom(std::size_t bytes) const
    {
        if (bytes > memoryLimit)
            throw TooLarge(TooLarge::Cause::Memory);
    }
};

/// The fares, links and fixed legs that matter to a request. A leg option is left out if it breaks a rule by
/// itself, or if another on the same dates is no dearer, no slower and leaves the stays at its ends as much
/// time. With companions, a first or a last option stands for the journeys of all groups: see Company.
class LegOptions
{
public:
    /// The request and the fares must outlive it. Throws Interrupted, TooLarge, and as checkSolvable() does.
    LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
               GraphMeans means = {});

    LegOptions(const LegOptions &) = delete;
    LegOptions &operator=(const LegOptions &) = delete;
    ~LegOptions();

    const FareTable &fares() const { return m_fares; }
    /// Holds the two days of every option.
    DateRange dates() const { return m_dates; }
    const IndexedVector<WaypointIndex, Waypoint> &waypoints() const { return m_waypoints; }
    IndexRange<LegOptionIndex> indices() const { return IndexRange<LegOptionIndex>(count()); }
    int count() const { return m_store.count() + static_cast<int>(m_joint.size()); }
    std::size_t bytes() const;
    [[gnu::always_inline]] LegOption operator[](LegOptionIndex index) const
    {
        if (isJoint(index)) [[unlikely]]
            return m_joint[jointSlot(index)];
        return m_store[index];
    }
    Date leavingDate(LegOptionIndex index) const
    {
        return isJoint(index) ? m_joint[jointSlot(index)].leaves : m_store.leavingDate(index);
    }

    template <class Test>
    bool hasAny(Test test) const
    {
        int index = 0;
        while (index < count() && !test((*this)[LegOptionIndex(index)]))
            ++index;
        return index < count();
    }

    // Of a first or last option, these four tell of the journey of the request's own party.

    /// With its transfers, and its own dates and minutes.
    PricedLeg leg(const LegOption &option) const;
    const Party &partyOn(const LegOption &option) const { return ownerOf(option).m_request.party; }
    /// What the ticket of two halves saves against one-way fares on its days, if anything.
    std::optional<Money> savingOf(const LegOption &out, const LegOption &back) const;
    DoorTimes times(LegOptionIndex index) const;

    /// Whether a test holds for the times of each group that could make the stay at one end too short.
    template <class Test>
    bool holdsAtDoor(LegOptionIndex index, bool isLanding, Test test) const
    {
        return isJoint(index) ? std::ranges::all_of(tightTimes(index, isLanding), test) : test(times(index));
    }
    /// Whether everyone has the time that a stop asks for, on a stay of so many nights.
    bool leavesTime(LegOptionIndex in, LegOptionIndex out, int nights) const;

    /// Those of the companions, on a trip with this first and last option.
    std::vector<Itinerary> ownJourneys(LegOptionIndex first, LegOptionIndex last) const;
    /// One for which no first or no last leg fits at all; mostly invalid.
    CompanionIndex strandedCompanion() const;

private:
    class Company;
    class ConnectionFinder;
    class PairCollector;
    class TicketCollector;

    /// A journey, and the transfers at its ends.
    struct Passage
    {
        Timestamp depart;
        Timestamp arrive;
        std::optional<Minutes> duration;
        Doors::Access before;
        Doors::Access after;
        bool isFlight = true;
        DoorTimes::Timing timing = DoorTimes::Timing::Fare;
    };

    /// What one end of a passage adds to it.
    struct DoorEnd
    {
        /// In minor units.
        std::int64_t price;
        Minutes duration;
        /// At the door.
        Timestamp time;
        /// As in LegOption.
        Date day;
    };

    /// Those of one group's own legs, among the stops of the options for all.
    LegOptions(ResolvedTrip group, const LegOptions &shared, DateRange dates, const Deadline &deadline,
               GraphMeans means);

    bool isJoint(LegOptionIndex index) const { return index.value() >= m_firstJoint; }
    std::size_t jointSlot(LegOptionIndex index) const
    {
        return static_cast<std::size_t>(index.value() - m_firstJoint);
    }
    const LegOptions &ownerOf(const LegOption &option) const;
    std::vector<DoorTimes> tightTimes(LegOptionIndex index, bool isLanding) const;
    /// From door to door. Empty if no one-way fare joins the waypoints of an option on its true dates.
    std::optional<Money> cheapestOneWay(const LegOption &option) const;

    void weighShortStays(const JourneysByPair &journeys);
    void collect(Joins::Legs legs, const Deadline &deadline, GraphMeans means);
    /// Those that are no half of a ticket and leave on a date. They come first, in this order.
    std::vector<LegOptionIndex> singles(WaypointIndex from, WaypointIndex to, Date leaves) const;
    /// The one at an end of an option that is neither a link nor a fixed leg.
    const Fare &fareAt(const LegOption &option, bool isLanding) const;
    /// Of such an option.
    Passage passageOf(const LegOption &option) const;
    Passage passageOf(const Fare &fare, WaypointIndex from, WaypointIndex to) const
    {
        const bool isFlight = fare.mode == Mode::Flight;
        return {fare.depart,
                fare.arrive,
                fare.duration,
                m_doors.at(from, fare.from, isFlight),
                m_doors.at(to, fare.to, isFlight),
                isFlight,
                fare.isPlaceholder ? DoorTimes::Timing::Placeholder : DoorTimes::Timing::Fare};
    }
    Passage passageOf(const Leg &leg, WaypointIndex from, WaypointIndex to) const;

    [[gnu::always_inline]] DoorEnd leavingEnd(WaypointIndex from, const Doors::Access &access,
                                              const Timestamp &depart, bool isLong,
                                              DoorTimes::Timing timing) const
    {
        const Minutes duration =
            access.duration + (access.takesAirportTime ? m_airportTimes[isLong ? 1 : 0].before : Minutes(0));
        const Timestamp leave = depart - duration;
        return {timing == DoorTimes::Timing::Placeholder ? access.price : access.priceFrom(leave), duration,
                leave, from == originWaypoint ? leave.date() : checkOutBefore(leave)};
    }
    [[gnu::always_inline]] DoorEnd landingEnd(WaypointIndex to, const Doors::Access &access,
                                              const Timestamp &arrive, bool isLong,
                                              DoorTimes::Timing timing) const
    {
        const Minutes atAirport = access.takesAirportTime ? m_airportTimes[isLong ? 1 : 0].after : Minutes(0);
        const Timestamp reach = arrive + (atAirport + access.duration);
        return {m_waypoints[to].entryCost + (timing == DoorTimes::Timing::Placeholder
                                                 ? access.price
                                                 : access.priceFrom(arrive + atAirport)),
                atAirport + access.duration, reach,
                to == destinationWaypoint ? reach.date() : checkInAfter(reach)};
    }
    /// Completes an option that has only its ends, its source and its own price.
    [[gnu::always_inline]] void addDoors(TimedOption &option, const Passage &passage) const
    {
        const bool isLong = passage.duration >= longFlight;
        const DoorEnd before =
            leavingEnd(option.from, passage.before, passage.depart, isLong, passage.timing);
        const DoorEnd after = landingEnd(option.to, passage.after, passage.arrive, isLong, passage.timing);
        option.times = {before.time, after.time, passage.timing};
        option.leaves = before.day;
        option.lands = after.day;
        option.price = Money(option.price.minorUnits() + before.price + after.price, m_currency);
        option.duration = passage.duration
                              ? std::optional(before.duration + *passage.duration + after.duration)
                              : std::nullopt;
        option.leavesEarly = isTight(m_waypoints[option.from], option.times, false);
        option.landsLate = isTight(m_waypoints[option.to], option.times, true);
        option.hasOnlyDates =
            passage.timing == DoorTimes::Timing::Fare && !before.time.hasTime() && !after.time.hasTime();
        if (m_weighsComfort) {
            option.oddHours = static_cast<std::uint8_t>(
                passage.timing == DoorTimes::Timing::Placeholder ? 0 : oddHours(before.time, after.time));
            option.flights = passage.isFlight ? 1 : 0;
        }
    }
    TimedOption doorToDoor(const LegOption &bare, const Passage &passage) const
    {
        TimedOption option{bare};
        addDoors(option, passage);
        return option;
    }
    TimedOption doorToDoor(const LegOption &bare) const { return doorToDoor(bare, passageOf(bare)); }
    /// By the calendar's rules at both its ends.
    bool fitsDates(const TimedOption &option) const
    {
        return m_waypoints[option.from].leavingDates.contains(option.times.leave.date()) &&
               m_waypoints[option.to].landingDates.contains(option.times.reach.date()) && isInRange(option) &&
               (!m_hasCommitments || keepsCommitments(option));
    }

    bool keepsCommitments(const TimedOption &option) const
    {
        const std::optional<Presence> &before = m_waypoints[option.from].presence;
        const std::optional<Presence> &after = m_waypoints[option.to].presence;
        const bool isPlaceholder = option.times.timing == DoorTimes::Timing::Placeholder;
        return option.leaves >= m_waypoints[option.from].bookedBed.last &&
               option.lands <= m_waypoints[option.to].bookedBed.first &&
               (!before || before->allowsDeparture(option.times.leave, isPlaceholder)) &&
               (!after || after->allowsArrival(option.times.reach, isPlaceholder));
    }
    bool isInRange(const LegOption &option) const
    {
        return m_dates.contains(option.leaves) && m_dates.contains(option.lands);
    }
    /// What the balanced trip adds for these, in minor units.
    std::int64_t worthOf(int oddHours, int flights) const
    {
        return oddHours * m_worthOfOddHour + flights * m_worthOfFlight;
    }
    Rivals::Merits meritsOf(const LegOption &option) const
    {
        return {option.price.minorUnits(), worthOf(option.oddHours, option.flights),
                option.duration.value_or(Minutes::max()), option.lands};
    }
    [[gnu::always_inline]] static bool isTight(const Waypoint &waypoint, const DoorTimes &times,
                                               bool isLanding)
    {
        if (waypoint.shortStayRisk <= Minutes(0) || times.timing == DoorTimes::Timing::Placeholder)
            return false;
        const Timestamp &time = isLanding ? times.reach : times.leave;
        if (!time.hasTime())
            return waypoint.allowsDayTrip;
        return (isLanding ? wholeDay - (time - endOfNight).timeOfDay() : (time - bedtime).timeOfDay()) <
               waypoint.shortStayRisk;
    }

    /// With companions: the request of all, or of one group.
    std::unique_ptr<const ResolvedTrip> m_derived;
    const ResolvedTrip &m_request;
    const FareTable &m_fares;
    Currency m_currency = m_request.currency;
    /// Whether odd hours and flights count for anything.
    bool m_weighsComfort =
        m_request.objective == Objective::Balanced && (m_request.oddHourValue || m_request.flightValue);
    std::int64_t m_worthOfOddHour = m_weighsComfort ? m_request.worthOfAvoiding(1, 0).minorUnits() : 0;
    std::int64_t m_worthOfFlight = m_weighsComfort ? m_request.worthOfAvoiding(0, 1).minorUnits() : 0;
    bool m_hasCommitments = std::ranges::any_of(
        m_request.stops, [](const Stop &stop) { return stop.booking || !stop.appointments.empty(); });
    /// For a short flight, and for a long one.
    std::array<AirportTimes, 2> m_airportTimes{m_request.airportTimes({}),
                                               m_request.airportTimes(longFlight)};
    DateRange m_dates;
    IndexedVector<WaypointIndex, Waypoint> m_waypoints;
    Doors m_doors{m_request.party, m_fares, m_waypoints};
    OptionStore m_store{m_dates.first, m_currency};
    int m_singleCount = 0;
    /// Null without companions.
    std::unique_ptr<const Company> m_company;
    /// Its options, which are numbered after those of the store.
    std::span<const LegOption> m_joint;
    int m_firstJoint = std::numeric_limits<int>::max();
};

} // namespace wayfare
