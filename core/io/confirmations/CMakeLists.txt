wayfare_library(confirmations
    SOURCES
        BookingImport.cpp
        CalendarBookings.cpp
        Confirmation.cpp
        Extractor.cpp
        MailParts.cpp
        Reservations.cpp
        StatedPlaces.cpp
        TextClues.cpp
    USES wayfare::files wayfare::requests wayfare::text
)
target_link_libraries(wayfare_confirmations PRIVATE PkgConfig::libical PkgConfig::vmime nlohmann_json::nlohmann_json)
if(MINGW)
    target_compile_definitions(wayfare_confirmations PRIVATE VMIME_STATIC)
    target_link_libraries(wayfare_confirmations PRIVATE ws2_32)
endif()
# On Windows, VMime brings in headers that define common words as macros.
set_source_files_properties(MailParts.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
