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
        TicketText.cpp
    USES wayfare::places
)
