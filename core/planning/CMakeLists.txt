wayfare_library(planning
    SOURCES
        Downloader.cpp
        JobFactory.cpp
        Planner.cpp
        Trials.cpp
        advice/BudgetAdvice.cpp
        advice/ClockObstacles.cpp
        advice/Contradictions.cpp
        advice/DateGrid.cpp
        advice/Loosenings.cpp
        advice/Obstacles.cpp
        advice/Remedies.cpp
        advice/SecondVisit.cpp
        advice/TableSummary.cpp
        advice/Tips.cpp
    USES wayfare::background wayfare::live wayfare::samples
)
set_target_properties(wayfare_planning PROPERTIES AUTOMOC ON)
