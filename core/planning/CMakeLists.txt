wayfare_library(planning
    SOURCES
        Downloader.cpp
        JobFactory.cpp
        Planner.cpp
        advice/Contradictions.cpp
        advice/Obstacles.cpp
        advice/Remedies.cpp
        advice/SecondVisit.cpp
        advice/TableSummary.cpp
    USES wayfare::background wayfare::live wayfare::samples
)
set_target_properties(wayfare_planning PROPERTIES AUTOMOC ON)
