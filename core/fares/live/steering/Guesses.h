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
        Likely,
        /// These two step down to the floors, so that the likelier gains are found first.
        Lucky,
        VeryLucky,
        /// The best that each day could offer at any hour, of those that can still be asked for.
        Hopeful,
        /// The same, of every day whose fares have not all been seen.
        Unseen,
    };

    /// A placeholder at its one-way price, with the days of the beds at its two ends.
    struct LikelyFlight
    {
        Fare fare;
        Date checkOut;
        Date checkIn;
    };

    /// All arguments must outlive it.
    Guesses(const LiveFares &live, const Questions &questions, const FareTable &real);

    /// The real fares and the guesses.
    FareTable table(Objective objective, Outlook outlook) const;
    /// Of a leg from that table. Null for a real one.
    const LiveRoute *routeOf(const Leg &leg, const Purchase &guess, Objective objective,
                             Outlook outlook) const;

    /// Of a day's cheapest one-way fare: that which is held, or else a guess.
    Money likelyPrice(const LiveRoute &route, Date date) const;
    /// For each day, the cheapest that is held for any two days of beds, and a guess unless one leaves by
    /// day.
    std::vector<LikelyFlight> likelyFlights(const LiveRoute &route, DateRange dates, FareTable &table) const;
    /// What a flight of this length usually costs the party.
    Money usualPrice(double kilometres) const;

private:
    /// Without its price, on the day that Date() is.
    std::vector<Fare> placeholdersOn(const UsableLeg &leg, const LiveRoute &route, Objective objective,
                                     Minutes quickest, GuessedHours hours, FareTable &table) const;
    bool needsGuess(const LiveLeg &liveLeg, const LiveRoute &route, Date date, Objective objective,
                    Outlook outlook) const;
    Money priceFor(const LiveRoute &route, Date date, Outlook outlook) const;
    Minutes durationFor(const LiveRoute &route, Date date, Outlook outlook) const;

    const LiveFares &m_live;
    const Questions &m_questions;
    const FareTable &m_real;
    /// What the cheapest flights of the routes seen so far cost, in minor units.
    double m_pricePerKilometre = 1;
};

} // namespace wayfare
