wayfare_library(text
    SOURCES
        Formatting.cpp
        ItineraryText.cpp
        LayoverText.cpp
        LiveText.cpp
        MistakeText.cpp
        PlaceText.cpp
        PlanText.cpp
        RuleText.cpp
    USES wayfare::places
)
