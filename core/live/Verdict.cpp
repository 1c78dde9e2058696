#include "Verdict.h"

#include "Challenge.h"
#include "Guesses.h"

namespace wayfare {

Completeness judgeCompleteness(const LiveFares &live, const FareTable &real,
                               const std::optional<Itinerary> &best, const Deadline &deadline)
{
    const Request &request = live.request();
    if (!live.discoveries().empty())
        return Completeness::Open;
    const Questions questions(live, {});
    const Guesses guesses(live, questions, real);
    const auto survives = [&](Guesses::Outlook outlook, const Deadline &until) {
        const Challenge result =
            challenge(request, guesses.table(request.objective, outlook), best, Sought::AnyBetter, until);
        return result.isDecided && !result.winner;
    };
    // A city that was not considered could always be better.
    if (survives(Guesses::Outlook::Unseen, deadline.share(0.6)))
        return request.goesAnywhere() ? Completeness::Hidden : Completeness::Complete;
    return survives(Guesses::Outlook::Hopeful, deadline) ? Completeness::Hidden : Completeness::Open;
}

FareTable withUnseenFares(const LiveFares &live, const FareTable &real)
{
    const Questions questions(live, {});
    return Guesses(live, questions, real).table(live.request().objective, Guesses::Outlook::Unseen);
}

} // namespace wayfare
