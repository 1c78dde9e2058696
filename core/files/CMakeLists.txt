wayfare_library(files
    SOURCES
        CsvReader.cpp
        FareTableReader.cpp
        Formatting.cpp
        ItineraryJson.cpp
        ItineraryText.cpp
        JsonValue.cpp
        LegTimes.cpp
        PlanJson.cpp
        PriceText.cpp
        RequestJson.cpp
        TextFile.cpp
        TripFile.cpp
    USES wayfare::solver wayfare::places
)
target_link_libraries(wayfare_files PRIVATE nlohmann_json::nlohmann_json)
