wayfare_library(requests
    SOURCES
        ExampleTrip.cpp
        RequestEdits.cpp
        RequestReview.cpp
        RequestWarnings.cpp
    USES wayfare::text
)
