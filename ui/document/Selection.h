#pragma once

#include "PlanSession.h"

namespace wayfare {

/// The trip that the itinerary and the map show, and the leg that is pointed at. It follows the best trip
/// until the user picks one, and again after the next edit.
class Selection : public QObject
{
    Q_OBJECT

public:
    enum class Origin { Best, Picked, Saved };

    Selection(const TripDocument &document, const PlanSession &session, QObject *parent = nullptr);

    const std::optional<Itinerary> &trip() const { return m_held ? m_held : m_session.solution().best; }
    /// Best also for a picked or saved trip that is as good as the best.
    Origin origin() const;
    /// A pinned trip may belong to an earlier request.
    bool meetsRequest() const { return !m_held || m_heldMeetsRequest; }

    void pick(const Itinerary &trip) { hold(trip, Origin::Picked); }
    void followBest() { hold(std::nullopt, Origin::Best); }

    std::optional<std::size_t> pointedLeg() const { return m_pointedLeg; }
    void pointAt(std::optional<std::size_t> leg);

signals:
    /// Also whenever the plan changes.
    void changed();
    void pointedLegChanged();

private:
    void hold(std::optional<Itinerary> trip, Origin origin);
    void followPlan();

    const TripDocument &m_document;
    const PlanSession &m_session;
    Request m_request;
    bool m_isNewDocument = false;
    std::optional<Itinerary> m_held;
    Origin m_origin = Origin::Best;
    bool m_heldMeetsRequest = true;
    std::optional<std::size_t> m_pointedLeg;
};

} // namespace wayfare
