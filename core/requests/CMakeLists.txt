wayfare_library(requests
    SOURCES
        ChangeEdits.cpp
        ExampleTrip.cpp
        FixedLegEdits.cpp
        RequestEdits.cpp
        RequestWarnings.cpp
        TripLength.cpp
    USES wayfare::places
)
