#include "Stretch.h"

#include "LandGrid.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

namespace {

/// Twice as far costs 1.7 times as much.
constexpr float fareTaper = 0.77F;

} // namespace

FareWeight FareWeight::ofEuros(float euros)
{
    return FareWeight(std::pow(euros, 1 / fareTaper));
}

float FareWeight::euros() const
{
    return std::pow(m_value, fareTaper);
}

Stretch stretchAtRates(const Spot &from, const Spot &to, float kilometres, Mode mode)
{
    Stretch stretch{.mode = mode};
    float euros = 0;
    for (const Spot *end : {&from, &to}) {
        const TravelRates::Rate &rate = mode == Mode::Train ? end->country->train : end->country->coach;
        stretch.minutes += kilometres / 2 * 60 / rate.kilometresPerHour * end->slowness;
        euros += rate.eurosFor100Kilometres / 2;
    }
    if (from.country != to.country)
        stretch.minutes += std::max(from.country->borderMinutes, to.country->borderMinutes);
    stretch.fare = FareWeight::ofEuros(euros) * (kilometres / 100);
    return stretch;
}

float localKilometres(const Spot &from, const Spot &to)
{
    constexpr float winding = 1.3F;
    constexpr float roundWater = 3;
    // The grid takes a coast for sea as often as not.
    const int seaCells = std::max(0, seaCellsBetween(from.point, to.point) - 1);
    return 1 + winding * from.point.kilometresTo(to.point) + roundWater * 5 * static_cast<float>(seaCells);
}

float Tally::minutesToBoard(const Stretch &next) const
{
    if (isEmpty() || (!m_last.isListed() && !next.isListed() && m_last.mode == next.mode))
        return 0;
    if (next.mode == Mode::Ferry || m_last.mode == Mode::Ferry)
        return 30;
    // Many of the trains that the tables list in parts run through.
    return next.mode == Mode::Train && m_last.mode == Mode::Train ? 10 : 20;
}

Tally Tally::operator+(const Stretch &next) const
{
    Tally sum = *this;
    const std::size_t slot = slotOf(next.mode);
    sum.m_minutes[slot] += next.minutes;
    sum.m_fares[slot] = m_fares[slot] + next.fare;
    sum.m_waiting += minutesToBoard(next);
    sum.m_atRates += next.isListed() ? 0 : next.minutes;
    sum.m_byNight += next.isNight() ? next.minutes : 0;
    sum.m_hasListedTrain |= next.isListed() && next.mode == Mode::Train;
    sum.m_last = next;
    return sum;
}

Tally Tally::operator+(const Tally &rest) const
{
    Tally sum = *this;
    for (std::size_t slot = 0; slot < m_minutes.size(); ++slot) {
        sum.m_minutes[slot] += rest.m_minutes[slot];
        sum.m_fares[slot] = m_fares[slot] + rest.m_fares[slot];
    }
    sum.m_waiting += rest.m_waiting + (rest.isEmpty() ? 0 : minutesToBoard(rest.m_last));
    sum.m_atRates += rest.m_atRates;
    sum.m_byNight += rest.m_byNight;
    sum.m_hasListedTrain |= rest.m_hasListedTrain;
    return sum;
}

Mode Tally::mainMode() const
{
    return static_cast<Mode>(std::ranges::max_element(m_minutes) - m_minutes.begin() + 1);
}

WayEstimate Tally::estimate() const
{
    constexpr std::array toStations{10.0F, 5.0F, 20.0F};
    const float atEnds = toStations.at(slotOf(mainMode()));
    WayEstimate way =
        roughly(mainMode(), minutes() + atEnds, m_fares[0].euros() + m_fares[1].euros() + m_fares[2].euros());
    way.isOvernight = isOvernight();
    return way;
}

WayEstimate roughly(Mode mode, float minutes, float euros)
{
    const std::int64_t wholeEuros = euros > 0 ? std::max(1LL, std::llround(euros)) : 0;
    return {mode, Minutes(5 * std::max(1, static_cast<int>(std::lround(minutes / 5)))),
            Money(wholeEuros * Currency().minorUnitsPerMajor(), Currency())};
}

} // namespace wayfare
