#pragma once

#include "Avoidance.h"
#include "Conversion.h"
#include "Index.h"
#include "Limits.h"
#include "Money.h"
#include "Party.h"
#include "Place.h"
#include "Provenance.h"
#include "Segment.h"
#include "Timestamp.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

using FareIndex = Index<struct FareTag>;
using ReturnIndex = Index<struct ReturnTag>;
using LocationIndex = Index<struct LocationTag>;
using TermsIndex = Index<struct TermsTag>;
using SegmentsIndex = Index<struct SegmentsTag>;
using TextIndex = Index<struct TextTag>;

/// The least and the most that a leg's landing date lies after its departure date.
struct DayShifts
{
    int least = 0;
    int most = 0;
};

/// What few fares have, or many share. Like a fare's price, it is for one adult unless that is for the party.
struct FareTerms
{
    /// Of a downloaded fare.
    std::optional<Provenance> provenance = {};
    std::optional<Conversion> conversion = {};
    KnownBags bags = {};
    std::optional<Cabin> cabin = {};
    /// As in Purchase. Those of a return are on its way out, for both directions.
    std::optional<Money> bagFee = {};
    std::optional<Money> airportChange = {};
    bool isApproximate = false;
    /// Whom a fare that is for a party was asked for. Empty for that of the request.
    std::optional<Party> party = {};

    bool operator==(const FareTerms &) const = default;
};

/// One bookable journey, perhaps with changes on the way. Its indices refer to its table.
struct Fare
{
    LocationIndex from;
    LocationIndex to;
    Timestamp depart;
    Timestamp arrive;
    Money price;
    /// True elapsed time, layovers included.
    std::optional<Minutes> duration;
    std::optional<std::uint8_t> changes;
    // Bits, since a table may have millions of fares.
    /// The price is for the whole party that it was asked for, not for one adult.
    bool isForParty : 1 = false;
    /// It stands for the unseen fares of its route and day, so it has whatever hours and airline would suit.
    /// Its times, if it has any, only tell the dates at the doors and of the beds.
    bool isPlaceholder : 1 = false;
    /// The traveller is known to have to check in again at a change.
    bool isSelfTransfer : 1 = false;
    bool isLandingEstimate : 1 = false;
    Mode mode = Mode::Flight;
    TextIndex airline;
    TextIndex flight;
    TextIndex url;
    TermsIndex terms;
    /// Valid if they are known.
    SegmentsIndex segments;

    /// What its price and its terms are multiplied by.
    int timesFor(const Party &party) const { return isForParty ? 1 : party.seats(); }
    Money priceFor(const Party &party) const { return price * timesFor(party); }
    /// What a limit goes by, since an estimate cannot show that it is kept.
    std::optional<Minutes> statedDuration() const { return isLandingEstimate ? std::nullopt : duration; }
    Timestamp statedArrival() const { return isLandingEstimate ? Timestamp(arrive.date()) : arrive; }
    /// It is a flight with a time of departure, but with none of landing.
    bool lacksLanding() const
    {
        return mode == Mode::Flight && depart.hasTime() && !arrive.hasTime() && !duration && !isPlaceholder;
    }
};

/// One ticket for two journeys: a return, or an open jaw.
struct ReturnFare
{
    /// Has the ticket's price and link.
    Fare out;
    /// Costs nothing.
    Fare back;
    /// The one-way fares that were added to its table before it.
    int faresBefore = 0;
};

/// Sample fares are invented. A table holds one kind, so the two never mix.
enum class FareKind { Real, Sample };

/// Marks sample prices in files. It is data, so it is not translated.
inline constexpr const char *sampleNotice = "sample prices, not bookable";

class FareTable
{
public:
    explicit FareTable(FareKind kind = FareKind::Real)
        : m_kind(kind)
    {
    }

    FareKind kind() const { return m_kind; }

    /// Equal locations share an index.
    LocationIndex addLocation(const Location &location);
    TextIndex addText(std::string_view text);
    TermsIndex addTerms(const FareTerms &terms);
    SegmentsIndex addSegments(const std::vector<Segment> &segments)
    {
        return segments.empty() ? SegmentsIndex() : m_segments.add(segments);
    }
    void add(const Fare &fare);
    /// Adds a return ticket at the price of `out`.
    void add(const Fare &out, Fare back);
    void append(const FareTable &other);
    /// A table to which this one's fares can be added as they are.
    FareTable withoutFares() const;
    void reserve(std::size_t fareCount) { m_fares.reserve(fareCount); }

    /// The one-way fares.
    const IndexedVector<FareIndex, Fare> &fares() const { return m_fares; }
    const IndexedVector<ReturnIndex, ReturnFare> &returns() const { return m_returns; }
    /// Of both kinds.
    int ticketCount() const { return m_fares.count() + m_returns.count(); }
    /// Of the tickets alone.
    std::size_t bytes() const
    {
        return m_fares.size() * sizeof(Fare) + m_returns.size() * sizeof(ReturnFare);
    }
    /// Of the ticket that was added first. The table must not be empty.
    const Fare &firstJourney() const
    {
        return m_returns.empty() || m_returns.front().faresBefore > 0 ? m_fares.front()
                                                                      : m_returns.front().out;
    }
    /// Visits the one-way fares, and both halves of each return.
    template <class Visit>
    void forEachJourney(Visit visit) const
    {
        for (const Fare &fare : m_fares)
            visit(fare);
        for (const ReturnFare &ticket : m_returns) {
            visit(ticket.out);
            visit(ticket.back);
        }
    }
    /// Of the tickets, those with a journey that passes a test.
    template <class Test>
    int countTickets(Test test) const
    {
        const auto eitherWay = [&](const ReturnFare &ticket) {
            return test(ticket.out) || test(ticket.back);
        };
        return static_cast<int>(std::ranges::count_if(m_fares, test) +
                                std::ranges::count_if(m_returns, eitherWay));
    }
    const IndexedVector<LocationIndex, Location> &locations() const { return m_locations; }
    /// Empty for an invalid index.
    std::string_view view(TextIndex index) const;
    std::string text(TextIndex index) const { return std::string(view(index)); }
    /// Empty for an invalid index.
    const FareTerms &terms(TermsIndex index) const;
    const IndexedVector<TermsIndex, FareTerms> &allTerms() const { return m_terms; }
    const IndexedVector<SegmentsIndex, std::vector<Segment>> &allSegments() const { return m_segments; }
    /// Empty for an invalid index.
    const std::vector<Segment> &segments(SegmentsIndex index) const;

    bool isPricedFor(const Fare &fare, const Party &party) const
    {
        return terms(fare.terms).party.value_or(party) == party;
    }
    Routing routing(const Fare &fare) const
    {
        return {view(fare.airline), view(fare.flight), fare.changes, segments(fare.segments),
                fare.isSelfTransfer};
    }

    /// From the earliest to the latest date of any departure or landing. Empty without fares.
    DateRange dates() const { return m_dates; }
    DayShifts shifts() const { return m_shifts; }
    /// Whether some fare has the time of its departure or its landing.
    bool hasTimes() const { return m_hasTimes; }
    bool lacksLandings() const { return m_lacksLandings; }
    const std::vector<Currency> &currencies() const { return m_currencies; }
    /// The ends of the trains, coaches and ferries.
    const std::set<std::pair<LocationIndex, LocationIndex>> &groundRoutes() const { return m_groundRoutes; }
    /// Whether the price, duration or dates of some fare lie beyond the limits.
    bool hasImpossibleFare() const { return m_hasImpossibleFare; }

private:
    void measure(const Fare &fare);

    FareKind m_kind;
    IndexedVector<FareIndex, Fare> m_fares;
    IndexedVector<ReturnIndex, ReturnFare> m_returns;
    IndexedVector<LocationIndex, Location> m_locations;
    std::map<Location, LocationIndex> m_locationIndices;
    /// All the texts in a row, and where each ends.
    std::string m_texts;
    IndexedVector<TextIndex, std::size_t> m_textEnds;
    /// By hash, the latest text that had it.
    std::vector<TextIndex> m_recentTexts;
    IndexedVector<TermsIndex, FareTerms> m_terms;
    IndexedVector<SegmentsIndex, std::vector<Segment>> m_segments;
    DateRange m_dates{Date() + 1, Date()};
    DayShifts m_shifts;
    bool m_hasTimes = false;
    bool m_lacksLandings = false;
    std::vector<Currency> m_currencies;
    std::set<std::pair<LocationIndex, LocationIndex>> m_groundRoutes;
    bool m_hasImpossibleFare = false;
};

} // namespace wayfare
