wayfare_library(requests
    SOURCES
        ChangeEdits.cpp
        EstimateEdits.cpp
        ExampleTrip.cpp
        FixedLegEdits.cpp
        RequestEdits.cpp
        RequestWarnings.cpp
        TripLength.cpp
        Worths.cpp
    USES wayfare::places
)
