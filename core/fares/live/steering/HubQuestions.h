#pragma once

#include "Guesses.h"

namespace wayfare {

/// What is worth asking about the airports at which two flights could connect. It guesses the connections, so
/// that the solver can tell which a trip would use.
class HubQuestions
{
public:
    /// All arguments must outlive it.
    HubQuestions(const LiveFares &live, const Questions &questions, const Guesses &guesses);

    /// False if there are none.
    bool addGuesses(FareTable &table) const;
    /// About the guessed connections that a trip uses.
    std::vector<Question> about(const Itinerary &trip) const;

private:
    using Hub = LiveConnections::Hub;
    using Feeder = LiveConnections::Feeder;

    bool isOpen(const Feeder &feeder, Date date) const;
    /// Held or guessed; empty if the day has no flight.
    std::optional<Money> priceOf(const Feeder &feeder, DateRange dates, double kilometres) const;

    const LiveFares &m_live;
    const Questions &m_questions;
    const Guesses &m_guesses;
};

} // namespace wayfare
