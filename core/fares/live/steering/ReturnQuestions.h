#pragma once

#include "Guesses.h"

namespace wayfare {

/// What is worth asking about return tickets. It guesses them at a share of their two one-way fares, so that
/// the solver can tell which a trip would use.
class ReturnQuestions
{
public:
    /// For one request's dates, while the answers are fresh.
    static constexpr int mostRequests = 24;

    /// All arguments must outlive it.
    ReturnQuestions(const LiveFares &live, const Questions &questions, const Guesses &guesses);

    /// For a plain return trip: those of its routes that have not been asked for at all.
    std::vector<Question> opening(Objective objective) const;
    /// Adds guessed tickets on the likeliest prospects. False if there are none.
    bool addGuesses(FareTable &table, bool areOnlyPlain) const;
    /// About the guessed tickets that a trip uses.
    std::vector<Question> about(const Itinerary &trip) const;
    /// For those of a trip's tickets whose price is old.
    std::vector<Question> confirmations(const Itinerary &trip) const;

private:
    bool mayAskMore() const;
    double shareOfOneWays() const;
    /// By their one-way fares and transfers, the cheapest first.
    std::vector<const ReturnProspect *> likeliest(bool areOnlyPlain) const;
    std::vector<std::pair<Fare, Fare>> guessesOn(const ReturnProspect &prospect, double share,
                                                 FareTable &table) const;
    std::optional<Question> about(const ReturnProspect &prospect, Date date, int nights) const;

    const LiveFares &m_live;
    const Questions &m_questions;
    const Guesses &m_guesses;
};

/// A rough count, which is 0 once any have been asked for.
int expectedReturnRequests(const LiveFares &live);

} // namespace wayfare
