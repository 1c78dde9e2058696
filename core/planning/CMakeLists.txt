wayfare_library(planning
    SOURCES
        ExampleTrip.cpp
        Obstacles.cpp
        Planner.cpp
        Remedies.cpp
        RequestReview.cpp
        SampleCurrency.cpp
        SampleFares.cpp
    USES wayfare::files
)
set_target_properties(wayfare_planning PROPERTIES AUTOMOC ON)
