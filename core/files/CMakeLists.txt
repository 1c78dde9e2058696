wayfare_library(files
    SOURCES
        Contest.cpp
        ContestText.cpp
        CsvReader.cpp
        FareTableReader.cpp
        Formatting.cpp
        ItineraryJson.cpp
        ItineraryText.cpp
        JsonValue.cpp
        KiwiContests.cpp
        LegTimes.cpp
        LiveText.cpp
        PlanJson.cpp
        PlanText.cpp
        PriceText.cpp
        RequestJson.cpp
        TextFile.cpp
        TripFile.cpp
        Tsplib.cpp
    USES wayfare::solver wayfare::places
)
target_link_libraries(wayfare_files PRIVATE nlohmann_json::nlohmann_json)
