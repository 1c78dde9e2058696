wayfare_library(network
    SOURCES
        ExchangeRates.cpp
        FareCache.cpp
        FareFetcher.cpp
        FareStore.cpp
        NetworkSettings.cpp
        PlaceFinder.cpp
        RecordJson.cpp
        ServiceClient.cpp
        TokenStore.cpp
        replies/KiwiReply.cpp
        replies/ReplyReading.cpp
        replies/RyanairReply.cpp
        replies/TravelpayoutsReply.cpp
        sources/FareSource.cpp
        sources/KiwiSource.cpp
        sources/RyanairSource.cpp
        sources/TravelpayoutsSource.cpp
    USES wayfare::files Qt6::Network
)
set_target_properties(wayfare_network PROPERTIES AUTOMOC ON)
target_link_libraries(wayfare_network PRIVATE Qt6::Sql Qt6Keychain::Qt6Keychain)
target_compile_definitions(wayfare_network PRIVATE WAYFARE_VERSION="${PROJECT_VERSION}")
