#pragma once

#include "Itinerary.h"
#include "LegOptions.h"

#include <map>

namespace wayfare {

/// The first and last legs of a trip with companions. Each group has options of its own. A *joint* option is
/// one of each group's, for the same waypoint and the same day of bed, so the search sees a single traveller.
/// Where some group has a return ticket, the first and last joint options are the halves of one ticket.
class LegOptions::Company
{
public:
    /// `shared` must outlive it. Throws Interrupted and TooLarge.
    Company(const ResolvedTrip &request, const LegOptions &shared, const Deadline &deadline,
            GraphMeans means);

    /// Each is the option of the request's own party, with the price, the minutes and the counts of all.
    std::span<const LegOption> options() const { return m_options; }
    std::size_t bytes() const;
    const LegOptions &ofOwnParty() const { return *m_groups.front().options; }
    CompanionIndex stranded() const;

    // These take positions among the options.
    DoorTimes timesOfOwnParty(std::size_t joint) const;
    std::vector<DoorTimes> tightTimes(std::size_t joint, bool isLanding) const;
    std::vector<Itinerary> ownJourneys(std::size_t first, std::size_t last) const;

private:
    /// Where the groups meet or part, and the day of the check-in or the check-out.
    using Meeting = std::pair<WaypointIndex, Date>;
    /// Either may be left open.
    using Meetings = std::pair<std::optional<Meeting>, std::optional<Meeting>>;

    /// A group's options. One is invalid where it is left open, or the group is at home.
    struct Choice
    {
        LegOptionIndex first;
        LegOptionIndex last;
    };

    struct Group
    {
        std::unique_ptr<const LegOptions> options;
        std::map<Meetings, std::vector<Choice>> choices = {};

        bool livesAt(WaypointIndex waypoint) const;
    };

    /// The choices of some groups, and their sums.
    struct Combination
    {
        std::array<Choice, limits::companions + 1> choices = {};
        std::int64_t price = 0;
        /// The most for an unknown one.
        Minutes duration{0};
        int oddHours = 0;
        int flights = 0;
        bool hasTicket = false;
        bool isTight = false;
    };

    void addGroup(ResolvedTrip request, DateRange dates, const Deadline &deadline, GraphMeans means);
    std::vector<Choice> choicesOf(std::size_t group, const Meetings &meetings) const;
    Combination extended(Combination sum, std::size_t group, Choice choice) const;
    std::vector<DoorTimes> tightTimes(std::span<const Choice> choices, bool isLanding) const;
    bool standsIn(const Combination &one, const Combination &other) const;
    void join(const Meetings &meetings);
    void add(const Combination &sum, bool isFirst);
    std::span<const Choice> choicesIn(std::size_t joint) const;

    const LegOptions &m_shared;
    /// The request's own party first.
    std::vector<Group> m_groups;
    std::vector<LegOption> m_options;
    /// For each option in turn, those of all groups.
    std::vector<Choice> m_choices;
};

} // namespace wayfare
