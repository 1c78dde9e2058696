#pragma once

#include "LegTimes.h"
#include "Query.h"
#include "http/Reply.h"

#include <functional>

namespace wayfare {

/// A flight, or several in a row, as a reply states it.
struct StatedJourney
{
    QString from;
    QString to;
    /// Local clock times. The airport's zone is trusted above a stated offset, which can be out of date,
    /// unless its rules have changed lately.
    QString depart = {};
    QString arrive = {};
    /// Is trusted above the zones, as far as a change of their rules could explain.
    std::optional<Minutes> duration = {};
    QString airline = {};
    QString flight = {};
};

/// A fare as a reply states it.
struct StatedFare : StatedJourney
{
    std::optional<double> price = {};
    QString currency = {};
    /// The price is for one adult, and is taken for each seat.
    bool isPerAdult = false;
    std::optional<int> changes = {};
    /// A direct flight needs none.
    std::vector<StatedJourney> segments = {};
    QString url = {};
    std::optional<KnownBags> bags = {};
    /// Empty if the price is live.
    std::optional<Instant> seen = {};
    bool isSelfTransfer = false;
    QString offer = {};
    bool isEstimate = false;
    /// For a return ticket, one: its second journey.
    std::vector<StatedFare> back = {};

    /// Gives it the airlines and the flight numbers of its segments.
    void nameFlights();
};

/// Turns the rows of a reply into an answer. It skips malformed rows, and drops those for other dates, places
/// or kinds of ticket than were asked for.
class AnswerBuilder
{
public:
    AnswerBuilder(const Query &query, Instant now)
        : m_answer{query, now}
    {
    }

    void add(const StatedFare &stated);
    /// Notes a row that rightly holds no fare.
    void addBlank() { ++m_soundRows; }
    /// Throws ReplyError if there were rows and none could be read, or none is near what was asked for.
    /// That must not pass for "no flights".
    Answer finish(bool isCutShort = false);

private:
    /// Empty, and notes the flaw, if it is malformed.
    std::optional<QuotedFare> readJourney(const StatedFare &stated);
    /// `before` is the segment that it follows, if any.
    std::optional<LegTimes> readTimes(const StatedJourney &journey, const Segment *before = nullptr);
    /// By a test of each airport against its end of the route.
    bool fitsRoute(const QuotedFare &fare, bool (PlaceList::*test)(const std::string &) const) const;
    std::vector<Segment> readSegments(const StatedFare &stated, const QuotedFare &fare);

    Answer m_answer;
    TimeZones m_zones;
    int m_soundRows = 0;
    /// Of those: for other dates or kinds of ticket, far from the route, or without a real price.
    int m_strayRows = 0;
    /// What was wrong with the last malformed row.
    const char *m_flaw = nullptr;
};

} // namespace wayfare
