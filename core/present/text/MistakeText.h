#pragma once

#include "FareTable.h"
#include "RequestCheck.h"

#include <QCoreApplication>

namespace wayfare {

/// `Prague or Vienna`, or `anywhere in Italy`, for a resolved stop.
QString stopLabel(const Stop &stop);

/// The words for a request that cannot be planned as it is. All of it is plain text.
class MistakeText
{
    Q_DECLARE_TR_FUNCTIONS(MistakeText)

public:
    /// The request must be resolved.
    static QString describe(const Mistake &mistake, const ResolvedTrip &request);
    /// `fares` is the kind that the trip was to be planned on.
    static QString describe(const TooLarge &error, FareKind fares = FareKind::Real);

private:
    static QString describeMissing(const FieldKey *key);
    static QString describeReversed(const FieldKey *key);
    static QString describeFixedLeg(const Mistake &mistake, const ResolvedTrip &request);
};

} // namespace wayfare
