#pragma once

#include "PlanSession.h"

#include <deque>

namespace wayfare {

/// The trip that the itinerary and the map show, and the leg that is pointed at. It follows the best trip
/// until the user picks one, and again after the next edit. Undoing that edit brings the pick back.
class Selection : public QObject
{
    Q_OBJECT

public:
    enum class Origin {
        Best,
        Picked,
        Saved,
        /// Its prices have been asked for again.
        Refreshed,
        /// Asking again showed that one of its flights is gone.
        Unbookable,
    };

    Selection(TripDocument &document, const PlanSession &session, QObject *parent = nullptr);

    const std::optional<Itinerary> &trip() const
    {
        return m_held.trip ? m_held.trip : m_session.solution().best;
    }
    /// While an edit needs prices that are not held, and so has no trip: the last one shown. It is only to
    /// look at.
    const Itinerary *lastTrip() const;
    /// Best also for a picked or saved trip that is as good as the best.
    Origin origin() const;
    /// A pinned trip may belong to an earlier request.
    bool meetsRequest() const { return !m_held.trip || m_heldMeetsRequest; }
    /// A picked trip may outlive the fares that it was made of.
    bool isOutdated() const;

    /// For looking at a trip.
    void pick(const Itinerary &trip);
    void followBest() { hold({}); }
    /// Fixes a leg of a trip in the request, in place of `replaced` if that is valid. The rest is planned
    /// around it,
    /// unless the user has picked the trip shown.
    void keep(const QString &description, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced);
    /// Likewise for any change that fixes or books legs of a trip, which may be empty.
    void fixLegs(const QString &description, Itinerary trip, const std::function<void(TripSpec &)> &change);
    /// For changing the trip shown, which can be undone.
    void revise(const QString &description, const Itinerary &trip, Origin origin = Origin::Picked);

    std::optional<std::size_t> pointedLeg() const { return m_pointedLeg; }
    void pointAt(std::optional<std::size_t> leg);

signals:
    /// Also whenever the plan changes.
    void changed();
    void pointedLegChanged();

private:
    class Revision;

    struct Held
    {
        /// Empty while following the best.
        std::optional<Itinerary> trip = {};
        Origin origin = Origin::Best;
    };

    void hold(Held held);
    void followPlan();
    /// Puts aside what is held for the request before an edit, and returns what was for the one after.
    Held exchangeOnEdit(const TripSpec &before, const TripSpec &after);

    TripDocument &m_document;
    const PlanSession &m_session;
    TripSpec m_request;
    bool m_isNewDocument = false;
    Held m_held;
    bool m_heldMeetsRequest = true;
    /// On live prices.
    std::optional<Itinerary> m_lastTrip;
    /// The latest first.
    std::deque<std::pair<TripSpec, Held>> m_heldEarlier;
    std::optional<std::size_t> m_pointedLeg;
};

} // namespace wayfare
