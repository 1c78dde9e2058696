wayfare_library(contest
    SOURCES
        Contest.cpp
        ContestText.cpp
        KiwiContests.cpp
        Tsplib.cpp
    USES wayfare::files wayfare::solver
)
