#pragma once

#include "GuessedFlights.h"
#include "Questions.h"

namespace wayfare {

/// Fills the gaps in the real fares with guesses, so that the solver can tell which gaps matter.
class Guesses
{
public:
    enum class Outlook {
        /// Dear, so that a trip is completed with the fares held.
        Cautious,
        /// Only up to this are return tickets and connections guessed.
        Likely,
        /// These two step down to the floors, so that the likelier gains are found first.
        Lucky,
        VeryLucky,
        /// The best that each day could offer at any hour, of those that can still be asked for.
        Hopeful,
        /// The same, of every day whose fares have not all been seen.
        Unseen,
    };
    enum class Returns { Any, WithoutOpenJaws };

    /// All arguments must outlive it.
    Guesses(const LiveFares &live, const Questions &questions, const FareTable &real, Objective objective,
            Outlook outlook);

    Objective objective() const { return m_objective; }
    Outlook outlook() const { return m_outlook; }

    /// The real fares and the guesses.
    FareTable table(Returns returns = Returns::Any) const;
    /// What a ticket of a trip from that table stands for. Nothing if it is real.
    std::vector<Gap> gapsOf(const Ticket &ticket, const Itinerary &trip) const;

private:
    /// A placeholder at its one-way price, with the days of the beds at its two ends.
    struct LikelyFlight
    {
        Fare fare;
        Date checkOut;
        Date checkIn;
    };
    using Tickets = std::vector<std::pair<Fare, Fare>>;

    /// Without its price, on the day that Date() is.
    std::vector<Fare> placeholdersOn(const UsableLeg &leg, const LiveRoute &route, Minutes quickest,
                                     FareTable &table) const;
    bool needsGuess(const LiveLeg &liveLeg, const LiveRoute &route, Date date) const;
    Money priceFor(const LiveRoute &route, Date date, Outlook outlook) const;
    Minutes durationFor(const LiveRoute &route, Date date) const;
    /// Its seats against those of the request's own party.
    double partyFactor(const Party &party) const;
    /// What a flight of this length usually costs a party, at this outlook.
    Money usualPrice(double kilometres, const Party &party) const;
    /// Of a day's cheapest one-way fare: that which is held, or else a guess.
    Money likelyPrice(const LiveRoute &route, Date date) const;
    /// For each day, the cheapest that is held for any two days of beds, and a guess unless one leaves by
    /// day.
    std::vector<LikelyFlight> likelyFlights(const LiveRoute &route, DateRange dates, FareTable &table) const;

    // The rest guess what takes two routes, and are in PairedGuesses.cpp.
    void addReturns(FareTable &table, Returns returns) const;
    double shareOfOneWays() const;
    /// By their one-way fares and transfers, the cheapest first.
    std::vector<const ReturnProspect *> likeliestReturns(Returns returns) const;
    Tickets ticketsOn(const ReturnProspect &prospect, double share, bool takesOddNights,
                      FareTable &table) const;
    void addConnections(const Hub &hub, FareTable &table) const;
    std::vector<Gap> gapsOfReturn(const Leg &out, const Leg &back, Source source, const Party &party) const;
    std::vector<Gap> gapsOfConnection(const Leg &leg, const Party &party) const;

    const LiveFares &m_live;
    const Questions &m_questions;
    const FareTable &m_real;
    Objective m_objective;
    Outlook m_outlook;
    /// What the cheapest flights of the routes seen so far cost, in minor units.
    double m_pricePerKilometre = 1;
};

} // namespace wayfare
