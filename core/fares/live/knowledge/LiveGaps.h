#pragma once

#include "LiveFares.h"
#include "Plan.h"

namespace wayfare {

/// Counts what is known of a request's route-days, and puts what is not into words.
class LiveGaps
{
    Q_DECLARE_TR_FUNCTIONS(LiveGaps)

public:
    /// `tables` may be null. `live` must outlive it.
    LiveGaps(const LiveFares &live, const FareTable *tables);

    Coverage coverage() const;
    /// Which legs have failed, and which have not been asked for. Empty if all have an answer.
    QString describe() const;
    /// Those that no source, table or link serves on any usable day; empty if there are none.
    QString describeEmptyLegs() const;

private:
    using State = int Coverage::*;

    State stateOf(const LiveLeg &liveLeg, Date date) const;
    /// Those of the legs that have a day in one of these states, and with `unpricedOnly`, no priced day.
    QStringList namesOfLegs(std::initializer_list<State> states, bool unpricedOnly) const;
    QString describeFailure() const;
    QString describeLimits() const;

    const LiveFares &m_live;
    /// The days on which a table or a link joins two places.
    std::map<std::pair<const Place *, const Place *>, std::set<Date>> m_ownDays;
};

} // namespace wayfare
