#pragma once

#include "ArcRow.h"
#include "Index.h"
#include "ResolvedTrip.h"

#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

namespace wayfare {

class ShortStays;

using SiteIndex = Index<struct SiteTag>;
using PlaceIndex = Index<struct PlaceTag>;
/// An *opening* is a first leg that is bought together with the last, so that it has last legs of its own. An
/// invalid one stands for the trips whose first and last legs are bought apart.
using OpeningIndex = Index<struct OpeningTag>;

inline constexpr SiteIndex originSite{0};
inline constexpr SiteIndex destinationSite{1};

/// One way to visit a stop. A stop has several where it offers a choice of places or towns, and where the
/// trip has phases.
struct Site
{
    /// Invalid for the origin and the destination.
    StopIndex stop;
    NightRange nights;
    Cost nightlyCost = 0;
    /// Trips that differ only in sites of one place are in the same order. Invalid if the stop tells the
    /// place.
    PlaceIndex place = {};
    /// It is the choice of a stop that may be anywhere.
    bool isDestination = false;
    /// A visit adds this to the set beside the stop, unless it is invalid. No trip has a mark twice.
    StopIndex mark = {};
    /// It cannot be visited once the set has one of these marks.
    std::vector<StopIndex> barredBy = {};
    /// A stay of fewer nights is subject to ShortStays.
    int safeNights = 0;

    /// What a path cannot come back to, as narrowly as one member of a set can say it.
    StopIndex identity() const { return isDestination && mark.isValid() ? mark : stop; }
};

/// What a problem leaves open beside the order and the sites. By default, nothing.
struct Choices
{
    struct OfStop
    {
        bool isOptional = false;
        /// Must be visited before this stop, unless it is invalid.
        StopIndex twinBefore;
    };

    /// May be empty.
    IndexedVector<StopIndex, OfStop> stops = {};
    /// How many of the optional stops a trip visits.
    StopCounts optionalCounts{0, 0};
    /// Marks are numbered after the stops, so that sets and multipliers hold both.
    int markCount = 0;
};

/// The positions in the trip that a stop may take. The origin has position 0.
struct PositionRange
{
    int first = 1;
    int last = 1;

    bool contains(int position) const { return first <= position && position <= last; }
};

/// The first and last arcs of an opening.
struct Opening
{
    std::map<std::pair<SiteIndex, SiteIndex>, std::vector<ArcRow>> rows;
    DaySpan start;
    /// Each of its last arcs costs at least this more than the same arc of Problem::anyOpening().
    Cost surcharge = 0;

    std::span<const ArcRow> arcRows(SiteIndex from, SiteIndex to) const
    {
        const auto found = rows.find({from, to});
        return found == rows.end() ? std::span<const ArcRow>() : found->second;
    }
    /// Visits each first arc, or each last, with its sites, its days and its cost.
    template <class Visit>
    void forEachArc(bool isFirst, Visit visit) const
    {
        for (const auto &[sites, ofPair] : rows) {
            for (const ArcRow &row :
                 (sites.first == originSite) == isFirst ? ofPair : std::span<const ArcRow>()) {
                for (Day day = row.days().first; day <= row.days().last; ++day) {
                    if (isReachable(*row.from(day)))
                        visit(sites.first, sites.second, day, day + row.shift(), *row.from(day));
                }
            }
        }
    }
};

using CostByStop = IndexedVector<StopIndex, Cost>;

/// Lagrangian multipliers: one for each stop and mark, in place of the rule that it is visited just once. A
/// relaxed path pays them all at the start, and gets a stop's back at each visit.
struct Multipliers : CostByStop
{
    using CostByStop::CostByStop;

    /// That of the limit on length. See LengthPrice.
    Cost perDay = 0;

    Cost sum() const { return std::accumulate(begin(), end(), Cost{0}); }
    /// What a visit gets back, for its stop and its mark.
    Cost rewardAt(const Site &site) const
    {
        return (site.stop.isValid() ? (*this)[site.stop] : 0) +
               (site.mark.isValid() ? (*this)[site.mark] : 0);
    }
};

struct Visit
{
    SiteIndex site;
    Day lands = 0;
    Day leaves = 0;

    bool operator==(const Visit &) const = default;
};

/// A trip through a Problem: the origin, one site of each stop that it visits, and the destination.
struct Path
{
    std::vector<Visit> visits;
    Cost cost = unreachable;
    OpeningIndex opening = {};

    int stopCount() const { return static_cast<int>(visits.size()) - 2; }
};

/// What the search solves: a time-expanded graph over (site, day) with one integer cost. It knows nothing of
/// money, clocks or places, and every rule of a request is in its arcs, its stays, its positions, its length,
/// its choices or its ShortStays.
class Problem
{
public:
    /// The first two sites are the origin and the destination. `length` limits the last landing day minus
    /// the first departure day. Throws TooLarge.
    Problem(int dayCount, IndexedVector<SiteIndex, Site> sites, IndexedVector<StopIndex, PositionRange> stops,
            std::optional<NightRange> length = std::nullopt, Choices choices = {});

    /// In bytes, for the problem and one relaxation of it.
    void setMemoryLimit(std::size_t limit) { m_memoryLimit = limit; }
    std::size_t memoryLimit() const { return m_memoryLimit; }
    /// Throws TooLarge unless so many more bytes are within that.
    void requireRoom(std::size_t more) const;
    /// Needed if a site has safe nights.
    void setShortStays(std::shared_ptr<const ShortStays> rule) { m_shortStays = std::move(rule); }
    /// Null if every stay has its time.
    const ShortStays *shortStays() const { return m_shortStays.get(); }

    /// Of arcs with the same sites and days, the cheapest counts. One with an opening leaves the origin or
    /// reaches the destination. Throws TooLarge.
    void addArc(SiteIndex from, SiteIndex to, Day departs, Day lands, Cost cost, OpeningIndex opening = {});
    /// To be called after the last arc of an opening is added. Makes anyOpening().
    void poolOpenings();

    DaySpan days() const { return {0, m_dayCount - 1}; }
    const IndexedVector<SiteIndex, Site> &sites() const { return m_sites; }
    const IndexedVector<StopIndex, PositionRange> &stops() const { return m_stops; }
    const std::optional<NightRange> &length() const { return m_length; }
    const Choices &choices() const { return m_choices; }
    /// The stops and the marks.
    int memberCount() const { return m_stops.count() + m_choices.markCount; }
    /// The stops that are not optional.
    int requiredCount() const { return m_requiredCount; }
    /// Every trip visits every stop, and there are no marks.
    bool isTour() const { return m_requiredCount == memberCount(); }
    std::span<const ArcRow> arcRows(SiteIndex from, SiteIndex to) const
    {
        return m_arcRows[pairIndex(from, to)];
    }

    /// For the trips with an opening.
    std::span<const ArcRow> arcRows(SiteIndex from, SiteIndex to, OpeningIndex opening) const
    {
        return opening.isValid() && (from == originSite || to == destinationSite)
                   ? m_openings[opening].arcRows(from, to)
                   : arcRows(from, to);
    }
    /// Without anyOpening().
    IndexRange<OpeningIndex> openings() const
    {
        return IndexRange<OpeningIndex>(std::max(0, m_openings.count() - 1));
    }
    const Opening &opening(OpeningIndex index) const { return m_openings[index]; }
    /// A relaxation of all the openings: no trip costs more with its arcs than with its own. Invalid if there
    /// are none.
    OpeningIndex anyOpening() const { return OpeningIndex(m_openings.count() - 1); }

    /// The days on which some arc leaves the origin.
    DaySpan startDays() const { return m_startDays; }
    /// No arc shifts the day further, in either direction.
    int largestShift() const { return m_largestShift; }
    /// 0, or less if an arc lands on an earlier day than it leaves.
    int leastShift() const { return m_leastShift; }
    /// For a rigid problem: the arc and the night after it. Unreachable, or a little more, without an arc.
    Cost rigidCost(SiteIndex from, SiteIndex to, Day day) const
    {
        const std::span<const ArcRow> only = arcRows(from, to);
        return only.empty() ? unreachable : *only.front().from(day) + m_sites[to].nightlyCost;
    }

    /// Whether there are two stops of which each must be reached before the other can be left. No trip exists
    /// then, and a search would take long to see it.
    bool hasClashingStops() const;
    /// Whether a stop that must be visited has no site.
    bool lacksSites() const;
    /// Where each stop is in a path; 0 for those that it leaves out.
    IndexedVector<StopIndex, int> positionsIn(const Path &path) const;
    /// For assertions: whether the path keeps every rule but ShortStays, and its arcs and stays cost no more
    /// than it claims.
    bool isTrip(const Path &path) const;
    /// Every trip costs less.
    Cost costCeiling() const;
    std::size_t bytes() const { return m_bytes; }

private:
    /// With room for the day.
    ArcRow &rowFor(std::vector<ArcRow> &rows, int shift, Day departs, bool isOfOpening);
    /// Of the landings at each stop, and of the departures from it.
    std::pair<IndexedVector<StopIndex, DaySpan>, IndexedVector<StopIndex, DaySpan>> daysAtStops() const;
    std::size_t pairIndex(SiteIndex from, SiteIndex to) const
    {
        return static_cast<std::size_t>(from.value()) * m_sites.size() + static_cast<std::size_t>(to.value());
    }

    int m_dayCount;
    IndexedVector<SiteIndex, Site> m_sites;
    IndexedVector<StopIndex, PositionRange> m_stops;
    std::optional<NightRange> m_length;
    Choices m_choices;
    int m_requiredCount;
    std::vector<std::vector<ArcRow>> m_arcRows;
    /// The last is anyOpening().
    IndexedVector<OpeningIndex, Opening> m_openings;
    std::shared_ptr<const ShortStays> m_shortStays;
    std::size_t m_bytes = 0;
    std::size_t m_memoryLimit = SIZE_MAX;
    DaySpan m_startDays;
    int m_largestShift = 0;
    int m_leastShift = 0;
    Cost m_dearestArc = 0;
};

} // namespace wayfare
