#include "Verdict.h"

#include "Challenge.h"
#include "HubQuestions.h"

namespace wayfare {

namespace {

/// For a trip that no fare of its own legs that can still be asked for could beat.
Completeness exhaustion(const LiveFares &live, const Questions &questions, const Guesses &guesses,
                        const std::optional<Itinerary> &best, const Deadline &deadline)
{
    if (live.connections().hubs().empty())
        return Completeness::Hidden;
    FareTable table = guesses.table(live.request().objective, Guesses::Outlook::Likely);
    const bool hasHope = HubQuestions(live, questions, guesses).addGuesses(table) &&
                         challenge(live.request(), table, best, Sought::AnyBetter, deadline).winner;
    return hasHope ? Completeness::Open : Completeness::Hidden;
}

} // namespace

Completeness judgeCompleteness(const LiveFares &live, const FareTable &real,
                               const std::optional<Itinerary> &best, const Deadline &deadline)
{
    const ResolvedTrip &request = live.request();
    if (!live.discoveries().empty())
        return Completeness::Open;
    const Questions questions(live, {});
    const Guesses guesses(live, questions, real);
    const auto survives = [&](Guesses::Outlook outlook, const Deadline &until) {
        const Challenge result =
            challenge(request, guesses.table(request.objective, outlook), best, Sought::AnyBetter, until);
        return result.isDecided && !result.winner;
    };
    // A city or an airport that was not considered, or a connection at another, could always be better.
    if (survives(Guesses::Outlook::Unseen, deadline.share(0.6)))
        return request.goesAnywhere() || request.connections || !live.hasFurtherRoutes()
                   ? exhaustion(live, questions, guesses, best, deadline)
                   : Completeness::Complete;
    return survives(Guesses::Outlook::Hopeful, deadline)
               ? exhaustion(live, questions, guesses, best, deadline)
               : Completeness::Open;
}

FareTable withUnseenFares(const LiveFares &live, const FareTable &real)
{
    const Questions questions(live, {});
    return Guesses(live, questions, real).table(live.request().objective, Guesses::Outlook::Unseen);
}

} // namespace wayfare
