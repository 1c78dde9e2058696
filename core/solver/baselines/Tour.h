#pragma once

#include "Deadline.h"
#include "Random.h"
#include "problem/Problem.h"

#include <memory>
#include <optional>
#include <vector>

namespace wayfare {

/// The sites in the order of a trip, from the origin to the destination. The baselines search these,
/// and leave the dates to a TourPricer.
using Tour = std::vector<SiteIndex>;

/// A change to the positions from `first` to `last`.
struct Move
{
    enum class Kind {
        /// The two ends trade places, and may change to other sites of their stops.
        Swap,
        /// 2-opt.
        Reverse,
        /// The stops from `middle` on move to the front. With one stop on either side this is an insertion,
        /// with more it is or-opt.
        Rotate,
    };

    Kind kind = Kind::Swap;
    int first = 1;
    int middle = 1;
    int last = 1;
    /// For a swap.
    SiteIndex newFirst = {};
    SiteIndex newLast = {};

    /// What the tour would have at a position.
    SiteIndex siteAfter(const Tour &tour, int position) const
    {
        if (position < first || position > last)
            return tour[position];
        if (kind == Kind::Swap && position == first)
            return newFirst;
        if (kind == Kind::Swap)
            return position == last ? newLast : tour[position];
        if (kind == Kind::Reverse)
            return tour[first + last - position];
        const int source = position + middle - first;
        return tour[source <= last ? source : source - (last - first + 1)];
    }
};

/// Prices tours under every rule of a problem. Each broken rule adds a penalty, so that a search can pass
/// through tours that are no trips. It remembers one tour, to price changes to it quickly.
class TourPricer
{
public:
    struct Price
    {
        Cost cost = 0;
        bool isValid = true;
    };

    explicit TourPricer(const Problem &problem);
    virtual ~TourPricer() = default;
    /// For another thread.
    virtual std::unique_ptr<TourPricer> clone() const = 0;

    /// The price up to a position, given that those before it have been placed.
    virtual Price place(const Tour &tour, int position) = 0;
    /// The price after a move, given that the whole tour has been placed. It may stop early with anything
    /// above `ceiling`.
    virtual Cost priceMove(const Tour &tour, const Move &move, Cost ceiling) = 0;
    /// For a valid tour.
    /// Prices ignore ShortStays. Under that rule the trip may cost more, or there may be none.
    virtual std::optional<Path> path(const Tour &tour) const = 0;

    /// Places the positions from `first` on.
    Price placeAll(Tour &tour, int first = 1);
    Price apply(Tour &tour, const Move &move);
    Move randomMove(const Tour &tour, Random &random) const;

    const Problem &problem() const { return m_problem; }
    int stopCount() const { return m_problem.stops().count(); }
    StopIndex stopOf(SiteIndex site) const { return m_problem.sites()[site].stop; }
    const std::vector<SiteIndex> &sitesOf(StopIndex stop) const { return m_sitesOf[stop]; }
    /// The stops as listed.
    Tour listedTour() const;

protected:
    Cost penalty() const { return m_penalty; }
    bool mayStandAt(SiteIndex site, int position) const
    {
        return !stopOf(site).isValid() || m_problem.stops()[stopOf(site)].contains(position);
    }

private:
    const Problem &m_problem;
    IndexedVector<StopIndex, std::vector<SiteIndex>> m_sitesOf;
    Cost m_penalty;
    Tour m_moved;
};

} // namespace wayfare
