#pragma once

#include "LegOption.h"

#include <algorithm>
#include <vector>

namespace wayfare {

/// The options between two waypoints that no other can stand in for. Most that are offered lose, so that is
/// quick to tell.
class Rivals
{
public:
    /// What options of the same two days compete on, beside their times.
    struct Merits
    {
        std::int64_t price;
        /// What the balanced trip adds to that.
        std::int64_t discomfort;
        /// The most for an unknown one.
        Minutes duration;
        Date lands;

        bool areAsGood(const Merits &other) const
        {
            return price <= other.price && duration <= other.duration && discomfort <= other.discomfort &&
                   lands == other.lands;
        }
    };

    explicit Rivals(DateRange dates)
        : m_firstDate(dates.first)
        , m_slots(static_cast<std::size_t>(dates.dayCount()) * slotsPerDay)
        , m_lastWinners(m_slots.size(), nobody)
    {
    }

    /// Whether an option would lose whatever its times. It must leave within the dates.
    bool beat(Date leaves, const Merits &merits)
    {
        const std::size_t slot = slotOf(leaves, merits.lands);
        if (m_lastWinners[slot].areAsGood(merits))
            return true;
        const auto winner = std::ranges::find_if(m_slots[slot], [&](const Entry &rival) {
            return rival.merits.areAsGood(merits) && !rival.isTight;
        });
        if (winner == m_slots[slot].end())
            return false;
        m_lastWinners[slot] = winner->merits;
        return true;
    }

    /// Of equals, the first stays.
    void offer(const TimedOption &option, const Merits &merits)
    {
        std::vector<Entry> &slot = m_slots[slotOf(option.leaves, option.lands)];
        for (const Entry &rival : slot) {
            if (rival.merits.areAsGood(merits) &&
                (!rival.isTight || leavesAsMuchTime(m_options[rival.option], option)))
                return;
        }
        std::erase_if(slot, [&](const Entry &rival) {
            return merits.areAsGood(rival.merits) && leavesAsMuchTime(option, m_options[rival.option]);
        });
        keep(option, merits);
    }

    /// Whatever the others are, so only after the last offer.
    void keep(const TimedOption &option, const Merits &merits)
    {
        m_slots[slotOf(option.leaves, option.lands)].push_back(
            {merits, static_cast<std::uint32_t>(m_options.size()), option.leavesEarly || option.landsLate});
        m_options.push_back(option);
    }

    /// Visits them by the day of leaving, and forgets them.
    template <class Visit>
    void drain(Visit visit)
    {
        if (m_options.empty())
            return;
        for (std::vector<Entry> &slot : m_slots) {
            for (const Entry &entry : slot)
                visit(m_options[entry.option]);
            slot.clear();
        }
        std::ranges::fill(m_lastWinners, nobody);
        m_options.clear();
    }

    static bool leavesAsMuchTime(const TimedOption &one, const TimedOption &other)
    {
        return (!one.leavesEarly || isNoTighter(one.times, other.times, false)) &&
               (!one.landsLate || isNoTighter(one.times, other.times, true));
    }

private:
    static constexpr unsigned slotsPerDay = 4;

    static constexpr Merits nobody{INT64_MAX, 0, {}, {}};

    struct Entry
    {
        Merits merits;
        std::uint32_t option;
        bool isTight;
    };

    std::size_t slotOf(Date leaves, Date lands) const
    {
        return static_cast<std::size_t>(leaves - m_firstDate) * slotsPerDay +
               static_cast<unsigned>(lands - leaves) % slotsPerDay;
    }

    Date m_firstDate;
    std::vector<std::vector<Entry>> m_slots;
    /// For each slot: what has beaten one offer mostly beats the next.
    std::vector<Merits> m_lastWinners;
    /// Those that have lost since are among them.
    std::vector<TimedOption> m_options;
};

} // namespace wayfare
