wayfare_library(sources
    SOURCES
        AnswerBuilder.cpp
        FareFetcher.cpp
        FareSource.cpp
        JsonPart.cpp
        LinkFinder.cpp
        ListQuery.cpp
        NetworkSettings.cpp
        PlaceList.cpp
        Query.cpp
        SourceList.cpp
        SourceQueue.cpp
        TokenStore.cpp
        cache/FareCache.cpp
        cache/FareStore.cpp
        cache/PrivateFiles.cpp
        cache/RecordJson.cpp
        cache/RequestLedger.cpp
        cache/SqliteFile.cpp
        geocoder/PlaceFinder.cpp
        http/Http.cpp
        http/Reply.cpp
        http/ServiceClient.cpp
        ignav/IgnavReply.cpp
        ignav/IgnavSource.cpp
        kiwi/KiwiReply.cpp
        kiwi/KiwiSource.cpp
        kiwi/McpMessages.cpp
        kiwi/McpSession.cpp
        rates/RateService.cpp
        ryanair/RyanairReply.cpp
        ryanair/RyanairRoutes.cpp
        ryanair/RyanairSource.cpp
        travelpayouts/AviasalesLink.cpp
        travelpayouts/TravelpayoutsReply.cpp
        travelpayouts/TravelpayoutsSource.cpp
    USES wayfare::text wayfare::user Qt6::Network
)
set_target_properties(wayfare_sources PROPERTIES AUTOMOC ON)
target_link_libraries(wayfare_sources PRIVATE Qt6::Sql Qt6Keychain::Qt6Keychain nlohmann_json::nlohmann_json)
target_compile_definitions(wayfare_sources PRIVATE WAYFARE_VERSION="${PROJECT_VERSION}")
