#include "Verdict.h"

#include "Challenge.h"
#include "Confirmations.h"
#include "Guesses.h"

namespace wayfare {

Completeness judgeCompleteness(const LiveFares &live, const FareTable &real,
                               const std::optional<Itinerary> &best, const Deadline &deadline)
{
    const ResolvedTrip &request = live.request();
    if (!live.discoveries().empty())
        return Completeness::Open;
    const Questions questions(live, {});
    if (best && !confirmations(*best, live, questions, request.objective).empty())
        return Completeness::Open;
    const auto against = [&](Guesses::Outlook outlook, const Deadline &until) {
        return challenge(request, Guesses(live, questions, real, request.objective, outlook).table(), best,
                         Sought::AnyBetter, until);
    };
    const auto survives = [&](Guesses::Outlook outlook, const Deadline &until) {
        const Challenge result = against(outlook, until);
        return result.isDecided && !result.winner;
    };
    if (survives(Guesses::Outlook::Unseen, deadline.share(0.6))) {
        // A city or an airport that was not considered, or a connection at another, could always be better.
        if (!request.goesAnywhere() && !request.connections && live.hasFurtherRoutes())
            return Completeness::Complete;
    } else if (!survives(Guesses::Outlook::Hopeful, deadline)) {
        return Completeness::Open;
    }
    return !live.hubs().empty() && against(Guesses::Outlook::Likely, deadline).winner ? Completeness::Open
                                                                                      : Completeness::Hidden;
}

FareTable withUnseenFares(const LiveFares &live, const FareTable &real)
{
    const Questions questions(live, {});
    return Guesses(live, questions, real, live.request().objective, Guesses::Outlook::Unseen).table();
}

} // namespace wayfare
