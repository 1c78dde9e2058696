#pragma once

#include <algorithm>
#include <optional>

namespace wayfare {

/// Tells when a download's further requests are unlikely to change the trip.
class Patience
{
public:
    // Judgements, tried on seeds 1 to 6 of the steering benchmark and on the Indian fares.
    static constexpr int mostFruitless = 36;
    /// So many settle most small trips for certain, which is worth the wait. A larger one would need
    /// hundreds.
    static constexpr int leastForSmallTrip = 90;
    static constexpr int mostStopsOfSmallTrip = 5;
    static constexpr int mostForFrontier = 24;

    explicit Patience(int stopCount)
        : m_least(stopCount <= mostStopsOfSmallTrip ? leastForSmallTrip : 0)
    {
    }

    /// Of the best trip so far; the lower is better.
    void noteScore(std::optional<double> score)
    {
        constexpr double leastGain = 0.002;
        if (score && (!m_score || *score < *m_score * (1 - leastGain))) {
            m_score = score;
            m_fruitless = 0;
        }
    }
    void spend(int requests)
    {
        m_spent += requests;
        m_fruitless += requests;
    }
    void spendOnFrontier(int requests) { m_forFrontier += requests; }

    /// For days that are unlikely to give a better trip.
    int left() const { return std::max({0, mostFruitless - m_fruitless, m_least - m_spent}); }
    int leftForFrontier() const { return std::max(0, mostForFrontier - m_forFrontier); }

private:
    int m_least;
    std::optional<double> m_score;
    int m_spent = 0;
    int m_fruitless = 0;
    int m_forFrontier = 0;
};

} // namespace wayfare
