#pragma once

#include "Terrain.h"
#include "Ways.h"

namespace wayfare {

/// A fare grows more slowly than the distance, so fares of one mode do not add up. Their weights do.
class FareWeight
{
public:
    FareWeight() = default;
    static FareWeight ofEuros(float euros);

    float euros() const;
    FareWeight operator+(FareWeight other) const { return FareWeight(m_value + other.m_value); }
    FareWeight operator*(float factor) const { return FareWeight(m_value * factor); }

private:
    explicit FareWeight(float value)
        : m_value(value)
    {
    }

    float m_value = 0;
};

/// A ride between two neighbours in the network.
struct Stretch
{
    enum class Source : std::uint8_t { Rates, Corridor, NightCorridor, Transfer };

    float minutes = 0;
    FareWeight fare;
    Mode mode = Mode::Coach;
    Source source = Source::Rates;

    bool isListed() const { return source != Source::Rates; }
    bool isNight() const { return source == Source::NightCorridor; }
};

/// So many kilometres by coach or by regional train, at the rates of the countries at its ends.
Stretch stretchAtRates(const Spot &from, const Spot &to, float kilometres, Mode mode);

/// The length of a road between two points close by, which the network does not have.
float localKilometres(const Spot &from, const Spot &to);

/// The sum of the stretches of a way.
class Tally
{
public:
    /// The wait before a stretch. None on the same road.
    float minutesToBoard(const Stretch &next) const;
    Tally operator+(const Stretch &next) const;
    /// Continues with a way that was tallied from its far end.
    Tally operator+(const Tally &rest) const;

    bool isEmpty() const { return m_last.minutes == 0; }
    float minutes() const { return m_minutes[0] + m_minutes[1] + m_minutes[2] + m_waiting; }
    float minutesBy(Mode mode) const { return m_minutes.at(slotOf(mode)); }
    float minutesAtRates() const { return m_atRates; }
    bool hasListedTrain() const { return m_hasListedTrain; }
    Mode mainMode() const;
    bool isOvernight() const { return 2 * m_byNight > minutes(); }

    /// With the walk to the station and from it.
    WayEstimate estimate() const;

private:
    static std::size_t slotOf(Mode mode) { return static_cast<std::size_t>(mode) - 1; }

    /// By train, coach and ferry.
    std::array<float, 3> m_minutes{};
    std::array<FareWeight, 3> m_fares{};
    float m_waiting = 0;
    float m_atRates = 0;
    float m_byNight = 0;
    Stretch m_last;
    bool m_hasListedTrain = false;
};

/// Rounded to five minutes and to whole euros, so as not to look exact.
WayEstimate roughly(Mode mode, float minutes, float euros);

} // namespace wayfare
