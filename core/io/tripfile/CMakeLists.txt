wayfare_library(tripfile
    SOURCES
        FieldJson.cpp
        ItineraryJson.cpp
        JsonValue.cpp
        LegJson.cpp
        RequestJson.cpp
        TableReference.cpp
        TableSettings.cpp
        TripFile.cpp
        Upgrade.cpp
    USES wayfare::files wayfare::model
)
wayfare_optimise_when_sanitized(wayfare_tripfile)
target_link_libraries(wayfare_tripfile PRIVATE nlohmann_json::nlohmann_json)
