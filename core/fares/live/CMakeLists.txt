wayfare_library(live
    FOLDERS knowledge steering
    SOURCES
        Allowance.cpp
        Discovery.cpp
        Download.cpp
        PriceChecker.cpp
        Verdict.cpp
        knowledge/LiveConnections.cpp
        knowledge/LiveFares.cpp
        knowledge/LiveGaps.cpp
        knowledge/LiveReturns.cpp
        knowledge/LiveRoute.cpp
        knowledge/RouteEnds.cpp
        knowledge/RouteKnowledge.cpp
        knowledge/SourceTerms.cpp
        knowledge/UsableLegs.cpp
        steering/Challenge.cpp
        steering/Confirmations.cpp
        steering/GuessedFlights.cpp
        steering/Guesses.cpp
        steering/PairedGuesses.cpp
        steering/Questions.cpp
        steering/Steering.cpp
    USES wayfare::requests wayfare::solver wayfare::sources
)
wayfare_optimise_when_sanitized(wayfare_live)
