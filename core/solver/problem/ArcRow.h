#pragma once

#include "DaySpan.h"
#include "Kernels.h"

#include <vector>

namespace wayfare {

/// The cheapest arc of each day among those that join two sites and land the same number of days later.
class ArcRow
{
public:
    /// It has room for the `expected` days, and grows for others.
    ArcRow(int shift, DaySpan expected)
        : m_shift(shift)
        , m_firstHeld(expected.first - kernelOverrun)
        , m_costs(expected.size() + 2 * kernelOverrun, unreachable)
    {
    }

    int shift() const { return m_shift; }
    /// No arc leaves outside these days.
    DaySpan days() const { return m_days; }
    /// By day of departure, unreachable where there is no arc. Kernels may overrun either end of the days.
    const Cost *from(Day day) const { return m_costs.data() + (day - m_firstHeld); }
    std::span<const Cost> costs() const
    {
        return {from(m_days.first), static_cast<std::size_t>(m_days.size())};
    }
    Cost on(Day day) const { return m_days.contains(day) ? *from(day) : unreachable; }
    std::size_t bytes() const { return sizeof(ArcRow) + m_costs.capacity() * sizeof(Cost); }

    bool hasRoomFor(Day day) const
    {
        return day - m_firstHeld >= kernelOverrun && day - m_firstHeld + kernelOverrun < std::ssize(m_costs);
    }
    void makeRoomFor(Day day)
    {
        const int missing = std::max(0, m_firstHeld + kernelOverrun - day);
        m_costs.insert(m_costs.begin(), missing, unreachable);
        m_firstHeld -= missing;
        m_costs.resize(std::max<std::size_t>(m_costs.size(), day - m_firstHeld + kernelBlock), unreachable);
    }
    /// It must have room for the day.
    void lower(Day day, Cost cost)
    {
        m_days.include({day, day});
        Cost &held = m_costs[day - m_firstHeld];
        held = std::min(held, cost);
    }

private:
    int m_shift;
    Day m_firstHeld;
    DaySpan m_days;
    std::vector<Cost> m_costs;
};

} // namespace wayfare
