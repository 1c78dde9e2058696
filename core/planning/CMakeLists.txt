wayfare_library(planning
    SOURCES
        BackgroundWork.cpp
        ExampleTrip.cpp
        Obstacles.cpp
        OtherFlights.cpp
        Planner.cpp
        Remedies.cpp
        RequestEdits.cpp
        RequestReview.cpp
        SampleCurrency.cpp
        SampleFares.cpp
        TableSummary.cpp
        live/Download.cpp
        live/Downloader.cpp
        live/LaneKnowledge.cpp
        live/LiveFares.cpp
        live/PriceChecker.cpp
        live/Steering.cpp
        live/UsableLegs.cpp
    USES wayfare::network
)
set_target_properties(wayfare_planning PROPERTIES AUTOMOC ON)
