#include "Company.h"

#include <set>

namespace wayfare {

LegOptions::Company::Company(const ResolvedTrip &request, const LegOptions &shared, const Deadline &deadline,
                             GraphMeans means)
    : m_shared(shared)
{
    means.memoryLimit = means.roomBeside(shared.bytes());
    addGroup(requestOfGroup(request, {}), shared.dates(), deadline, means);
    // Another group's way home may end later than any trip of the request's own party.
    const DateRange longer{shared.dates().first,
                           shared.dates().last +
                               daysCovering(limits::legDuration + 2 * limits::transferDuration) +
                               limits::dateLineDays};
    for (const CompanionIndex group : request.companions.indices())
        addGroup(requestOfGroup(request, group), longer, deadline, means);

    std::set<Meetings> all;
    for (const Group &group : m_groups) {
        for (const auto &[meetings, choices] : group.choices)
            all.insert(meetings);
    }
    for (const Meetings &meetings : all) {
        deadline.check();
        means.requireRoom(bytes());
        join(meetings);
    }
}

void LegOptions::Company::addGroup(ResolvedTrip request, DateRange dates, const Deadline &deadline,
                                   GraphMeans means)
{
    means.memoryLimit = means.roomBeside(bytes());
    Group &group = m_groups.emplace_back(Group{std::unique_ptr<const LegOptions>(
        new LegOptions(std::move(request), m_shared, dates, deadline, means))});
    const LegOptions &options = *group.options;
    for (const LegOptionIndex index : options.indices()) {
        const LegOption option = options[index];
        const Meeting meeting{option.to, option.lands};
        const Meeting parting{option.from, option.leaves};
        if (option.half == LegOption::Half::Opening) {
            const LegOptionIndex next(index.value() + 1);
            group.choices[{meeting, Meeting{options[next].from, options[next].leaves}}].push_back(
                {index, next});
        } else if (option.from == originWaypoint) {
            group.choices[{meeting, {}}].push_back({index, {}});
        } else if (option.half == LegOption::Half::None) {
            group.choices[{{}, parting}].push_back({{}, index});
        }
    }
}

std::size_t LegOptions::Company::bytes() const
{
    std::size_t total = m_options.capacity() * sizeof(LegOption) + m_choices.capacity() * sizeof(Choice);
    for (const Group &group : m_groups)
        total += group.options->bytes();
    return total;
}

bool LegOptions::Company::Group::livesAt(WaypointIndex waypoint) const
{
    return options->m_request.from.overlaps(*options->waypoints()[waypoint].place);
}

CompanionIndex LegOptions::Company::stranded() const
{
    for (std::size_t group = 1; group < m_groups.size(); ++group) {
        for (const bool isFirst : {true, false}) {
            bool isNeeded = false;
            bool isPossible = false;
            for (const auto &[meetings, choices] : m_groups.front().choices) {
                if (meetings.first.has_value() != isFirst || meetings.second.has_value() == isFirst)
                    continue;
                isNeeded = true;
                isPossible = isPossible || !choicesOf(group, meetings).empty();
            }
            const auto isTicket = [](const auto &entry) { return entry.first.first && entry.first.second; };
            if (isNeeded && !isPossible && std::ranges::none_of(m_groups[group].choices, isTicket))
                return CompanionIndex(group - 1);
        }
    }
    return {};
}

// One-way journeys come first, so that a ticket must be better to take their place.
std::vector<LegOptions::Company::Choice> LegOptions::Company::choicesOf(std::size_t group,
                                                                        const Meetings &meetings) const
{
    const auto &[meeting, parting] = meetings;
    std::vector<Choice> choices;
    if (meeting && parting) {
        const std::vector<Choice> lasts = choicesOf(group, {{}, parting});
        for (const Choice first : choicesOf(group, {meeting, {}})) {
            for (const Choice last : lasts)
                choices.push_back({first.first, last.last});
        }
    } else if (group > 0 && m_groups[group].livesAt((meeting ? meeting : parting)->first)) {
        choices.emplace_back();
    }
    if (const auto own = m_groups[group].choices.find(meetings); own != m_groups[group].choices.end())
        choices.insert(choices.end(), own->second.begin(), own->second.end());
    return choices;
}

LegOptions::Company::Combination LegOptions::Company::extended(Combination sum, std::size_t group,
                                                               Choice choice) const
{
    sum.choices.at(group) = choice;
    for (const LegOptionIndex index : {choice.first, choice.last}) {
        if (!index.isValid())
            continue;
        const LegOption option = (*m_groups[group].options)[index];
        sum.price += option.price.minorUnits();
        sum.duration = option.duration && sum.duration != Minutes::max() ? sum.duration + *option.duration
                                                                         : Minutes::max();
        sum.oddHours += option.oddHours;
        sum.flights += option.flights;
        sum.hasTicket = sum.hasTicket || option.ticket.isValid();
        sum.isTight = sum.isTight || option.landsLate || option.leavesEarly;
    }
    return sum;
}

std::vector<DoorTimes> LegOptions::Company::tightTimes(std::span<const Choice> choices, bool isLanding) const
{
    std::vector<DoorTimes> times;
    for (std::size_t group = 0; group < m_groups.size(); ++group) {
        const LegOptions &options = *m_groups[group].options;
        const LegOptionIndex index = isLanding ? choices[group].first : choices[group].last;
        if (index.isValid() && (isLanding ? options[index].landsLate : options[index].leavesEarly))
            times.push_back(options.times(index));
    }
    return times;
}

bool LegOptions::Company::standsIn(const Combination &one, const Combination &other) const
{
    if (one.price > other.price || one.duration > other.duration ||
        m_shared.worthOf(one.oddHours, one.flights) > m_shared.worthOf(other.oddHours, other.flights))
        return false;
    // The rules of the whole trip look at the days of its own party, and at the legs that it must take.
    const auto roleOf = [&](LegOptionIndex index) {
        const LegOption option = index.isValid() ? ofOwnParty()[index] : LegOption();
        return std::tuple(option.leaves, option.lands, option.fixed, option.link);
    };
    const auto leavesAsMuchTime = [&](bool isLanding) {
        const std::vector<DoorTimes> theirs = tightTimes(other.choices, isLanding);
        return std::ranges::all_of(tightTimes(one.choices, isLanding), [&](const DoorTimes &mine) {
            return std::ranges::any_of(
                theirs, [&](const DoorTimes &each) { return isNoTighter(mine, each, isLanding); });
        });
    };
    return roleOf(one.choices.front().first) == roleOf(other.choices.front().first) &&
           roleOf(one.choices.front().last) == roleOf(other.choices.front().last) &&
           (!one.isTight || (leavesAsMuchTime(true) && leavesAsMuchTime(false)));
}

void LegOptions::Company::join(const Meetings &meetings)
{
    std::vector<Combination> sums(1);
    for (std::size_t group = m_groups.size(); group-- > 0 && !sums.empty();) {
        std::vector<Combination> kept;
        for (const Choice choice : choicesOf(group, meetings)) {
            for (const Combination &sum : sums) {
                const Combination next = extended(sum, group, choice);
                if (std::ranges::any_of(kept,
                                        [&](const Combination &rival) { return standsIn(rival, next); }))
                    continue;
                std::erase_if(kept, [&](const Combination &rival) { return standsIn(next, rival); });
                kept.push_back(next);
            }
        }
        sums = std::move(kept);
    }
    for (const Combination &sum : sums) {
        if (meetings.first && (sum.hasTicket || !meetings.second))
            add(sum, true);
        if (meetings.second && (sum.hasTicket || !meetings.first))
            add(sum, false);
    }
}

void LegOptions::Company::add(const Combination &sum, bool isFirst)
{
    const auto indexOf = [&](std::size_t group) {
        return isFirst ? sum.choices.at(group).first : sum.choices.at(group).last;
    };
    LegOption joint = ofOwnParty()[indexOf(0)];
    for (std::size_t group = 1; group < m_groups.size(); ++group) {
        if (!indexOf(group).isValid())
            continue;
        const LegOption own = (*m_groups[group].options)[indexOf(group)];
        joint.leavesEarly = joint.leavesEarly || own.leavesEarly;
        joint.landsLate = joint.landsLate || own.landsLate;
        joint.hasOnlyDates = joint.hasOnlyDates && own.hasOnlyDates;
    }
    const Combination &borne = sum.hasTicket && isFirst ? Combination() : sum;
    joint.price = Money(borne.price, m_shared.m_currency);
    joint.duration = borne.duration == Minutes::max() ? std::nullopt : std::optional(borne.duration);
    joint.oddHours = static_cast<std::uint8_t>(borne.oddHours);
    joint.flights = static_cast<std::uint8_t>(borne.flights);
    if (sum.hasTicket)
        joint.half = isFirst ? LegOption::Half::Opening : LegOption::Half::Closing;
    m_options.push_back(joint);
    m_choices.insert(m_choices.end(), sum.choices.begin(), sum.choices.begin() + std::ssize(m_groups));
}

std::span<const LegOptions::Company::Choice> LegOptions::Company::choicesIn(std::size_t joint) const
{
    return std::span(m_choices).subspan(joint * m_groups.size(), m_groups.size());
}

DoorTimes LegOptions::Company::timesOfOwnParty(std::size_t joint) const
{
    const Choice choice = choicesIn(joint).front();
    return ofOwnParty().times(m_options[joint].from == originWaypoint ? choice.first : choice.last);
}

std::vector<DoorTimes> LegOptions::Company::tightTimes(std::size_t joint, bool isLanding) const
{
    return tightTimes(choicesIn(joint), isLanding);
}

std::vector<Itinerary> LegOptions::Company::ownJourneys(std::size_t first, std::size_t last) const
{
    std::vector<Itinerary> journeys;
    for (std::size_t group = 1; group < m_groups.size(); ++group) {
        const LegOptions &options = *m_groups[group].options;
        const ResolvedTrip &request = options.m_request;
        const Choice choice{choicesIn(first)[group].first, choicesIn(last)[group].last};
        std::vector<PricedLeg> legs;
        for (const LegOptionIndex index : {choice.first, choice.last}) {
            if (index.isValid())
                legs.push_back(options.leg(options[index]));
        }
        if (legs.size() == 2 && options[choice.last].ticket.isValid()) {
            legs.front().ticket = legs.back().ticket = 0;
            legs.front().purchase.saving = options.savingOf(options[choice.first], options[choice.last]);
        }
        Itinerary &own = journeys.emplace_back(Itinerary{.price = Money(0, request.currency),
                                                         .fareKind = options.fares().kind(),
                                                         .party = request.party,
                                                         .bagsAsked = request.bags,
                                                         .home = request.from.label,
                                                         .joinsAtHome = !choice.first.isValid()});
        own.setLegs(std::move(legs));
        own.addUp();
    }
    return journeys;
}

} // namespace wayfare
