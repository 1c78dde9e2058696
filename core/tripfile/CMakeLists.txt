wayfare_library(tripfile
    SOURCES
        ItineraryJson.cpp
        JsonValue.cpp
        KeyPath.cpp
        LegRulesJson.cpp
        LossText.cpp
        ObjectReader.cpp
        PlaceJson.cpp
        PlanJson.cpp
        PriceHistory.cpp
        PriceHistoryJson.cpp
        RequestJson.cpp
        TripFile.cpp
        TripFileLock.cpp
        TripVersions.cpp
    USES wayfare::tables
)
target_link_libraries(wayfare_tripfile PRIVATE nlohmann_json::nlohmann_json)
