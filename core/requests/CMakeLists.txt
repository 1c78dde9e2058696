wayfare_library(requests
    SOURCES
        ExampleTrip.cpp
        FixedLegEdits.cpp
        RequestEdits.cpp
        RequestReview.cpp
        RequestWarnings.cpp
        TripLength.cpp
    USES wayfare::text
)
