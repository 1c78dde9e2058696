#pragma once

#include "Itinerary.h"
#include "RequestCheck.h"

#include <QStringList>

#include <vector>

namespace wayfare {

struct FieldMessage
{
    Field field;
    QString text;
    bool isUnknownPlace = false;
};

/// What the user must change before a request is planned, and should know.
struct RequestReview
{
    std::vector<FieldMessage> mistakes;
    /// Things that may surprise, such as fares that will not be used.
    QStringList warnings;
};

/// `fares` holds the fare tables, if any. `liveAt` is the present, if live prices are used. With neither, the
/// request is for sample fares.
RequestReview reviewRequest(const ResolvedTrip &request, const FareTable *fares,
                            std::optional<Instant> liveAt = {});

/// Whether a request has no mistakes, and the trip keeps all its rules.
bool meets(const ResolvedTrip &request, const Itinerary &trip);

} // namespace wayfare
