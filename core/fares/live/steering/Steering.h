#pragma once

#include "Deadline.h"
#include "Guesses.h"

namespace wayfare {

/// Decides what to ask for next. It fills the gaps in the fares with guesses, solves, and asks about the
/// guesses that the winning trip uses. docs/developers/live-prices.md gives the method.
class Steering
{
public:
    /// Replies take seconds, so a short search steers as well as a long one would.
    static constexpr Seconds usualTimeToSolve{0.3};

    struct Advice
    {
        std::vector<Question> questions;
        /// Without questions: a search ran out of time, so there may be some.
        bool isInDoubt = false;
        /// The best on real fares of the last search that it made.
        std::optional<Itinerary> trip = {};
        /// The questions serve another objective than the request's.
        bool isForFrontier = false;
    };

    /// `live` and `tables`, which may be null, must outlive it.
    Steering(const LiveFares &live, const FareTable *tables, Questions::Permissions permissions);
    Q_DISABLE_COPY_MOVE(Steering)
    ~Steering() = default;

    /// For the request's own objective first, then for the extras. No questions if no answer could improve
    /// them.
    Advice next(Extras extras, Seconds timeToSolve, const Deadline &deadline);
    /// Of the request's own objective on real fares, once next() has run.
    const std::optional<Itinerary> &best() const { return m_best; }
    const Questions &questions() const { return m_questions; }

private:
    /// The request, with another objective, start date or choice of stops that an extra needs.
    struct Variant
    {
        ResolvedTrip request;
        /// Asks until nothing unknown could be better, not just until nothing is likely to be.
        bool isThorough = false;
        bool isForFrontier = false;
    };

    std::vector<Variant> variants(Extras extras) const;
    Advice pursue(const Variant &variant, Seconds timeToSolve, const Deadline &deadline);
    std::vector<Question> pursueSecondVisit(Seconds timeToSolve, const Deadline &deadline) const;
    std::vector<Question> questionsAbout(const Itinerary &trip, const Guesses &guesses) const;

    const ResolvedTrip &m_request;
    const LiveFares &m_live;
    Questions m_questions;
    FareTable m_real;
    std::optional<Itinerary> m_best;
};

} // namespace wayfare
