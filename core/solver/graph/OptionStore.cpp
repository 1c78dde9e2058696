#include "OptionStore.h"

#include <cassert>
#include <utility>

namespace wayfare {

std::size_t OptionStore::bytes() const
{
    return m_packed.size() * sizeof(Packed) + m_compounds.size() * sizeof(Compound) +
           m_rides.size() * sizeof(Ride);
}

std::size_t OptionStore::bytesToAppend(const OptionStore &other) const
{
    const auto moved = [](const auto &list, const auto &more) {
        return (more.size() + (list.size() + more.size() > list.capacity() ? list.size() : 0)) *
               sizeof(list.front());
    };
    return moved(m_packed, other.m_packed) + moved(m_compounds, other.m_compounds) +
           moved(m_rides, other.m_rides);
}

void OptionStore::add(const TimedOption &option)
{
    // The limits on sites, days and legs keep these far below 32,768.
    const auto narrowed = [](int number) {
        assert(std::in_range<std::int16_t>(number));
        return static_cast<std::int16_t>(number);
    };
    assert(option.duration < Minutes(unknownMinutes));
    const auto minutes =
        static_cast<std::uint16_t>(option.duration.value_or(Minutes(unknownMinutes)).count());
    int source = option.fare.value();
    if (option.onward.isValid() || option.ticket.isValid()) {
        source = ~(2 * static_cast<int>(m_compounds.size()));
        m_compounds.push_back({option.fare, option.onward, option.ticket, option.half});
    } else if (!option.fare.isValid()) {
        source = ~(2 * static_cast<int>(m_rides.size()) + 1);
        m_rides.push_back({option.link, option.fixed, option.departs, option.times});
    }
    m_packed.push_back({option.price.minorUnits(), source, minutes, option.oddHours,
                        static_cast<std::uint8_t>(option.flights & 3U), option.leavesEarly, option.landsLate,
                        option.hasOnlyDates, narrowed(option.from.value()), narrowed(option.to.value()),
                        narrowed(option.leaves - m_firstDate), narrowed(option.lands - m_firstDate)});
}

void OptionStore::append(const OptionStore &other)
{
    for (Packed packed : other.m_packed) {
        if (packed.source < 0)
            packed.source -=
                2 * static_cast<int>(~packed.source % 2 == 1 ? m_rides.size() : m_compounds.size());
        m_packed.push_back(packed);
    }
    m_compounds.insert(m_compounds.end(), other.m_compounds.begin(), other.m_compounds.end());
    m_rides.insert(m_rides.end(), other.m_rides.begin(), other.m_rides.end());
}

} // namespace wayfare
