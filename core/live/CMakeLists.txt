wayfare_library(live
    SOURCES
        Allowance.cpp
        Challenge.cpp
        Discovery.cpp
        Download.cpp
        Guesses.cpp
        LiveFares.cpp
        LiveGaps.cpp
        PriceChecker.cpp
        Questions.cpp
        RouteKnowledge.cpp
        SourceTerms.cpp
        Steering.cpp
        UsableLegs.cpp
        Verdict.cpp
    USES wayfare::requests wayfare::solver wayfare::sources
)
