wayfare_library(text
    SOURCES
        FlightText.cpp
        Formatting.cpp
        ItineraryTable.cpp
        ItineraryText.cpp
        LayoverText.cpp
        LiveText.cpp
        MistakeText.cpp
        OrderText.cpp
        PlaceText.cpp
        PlanText.cpp
        RuleText.cpp
        TicketText.cpp
        TipText.cpp
    USES wayfare::places
)
