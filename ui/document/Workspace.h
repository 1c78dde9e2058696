#pragma once

#include "PriceRecorder.h"
#include "Selection.h"
#include "Suggestions.h"

namespace wayfare {

/// The state behind one window. Each part watches those above it. Views watch these, and never each other.
struct Workspace
{
    TripDocument document;
    FareTables tables{document};
    LivePrices live{document, tables};
    PlanSession session{document, tables, live};
    Selection selection{document, session};
    Suggestions suggestions{session, live};
    PriceRecorder recorder{document, live, session};

    bool hasChosenTrip() const { return selection.meetsRequest() && selection.trip(); }
    /// The selected trip, if it meets the request.
    std::optional<Itinerary> chosenTrip() const
    {
        return selection.meetsRequest() ? selection.trip() : std::nullopt;
    }
    /// With what its names and its tables' dates meant when it was planned.
    TripFile tripToSave() const
    {
        TripFile trip = document.contents(chosenTrip());
        // Until the tables are read, it is not known which of two namesakes they reach.
        if (!tables.isReading())
            trip.request = session.plan().request->spec;
        trip.tables = tables.contents().withYearsSettled(trip.tables);
        return trip;
    }
};

} // namespace wayfare
