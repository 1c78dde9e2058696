wayfare_library(export
    SOURCES
        CalendarExport.cpp
        CsvExport.cpp
        PageExport.cpp
        PdfExport.cpp
        PlanJson.cpp
        TripExport.cpp
    USES wayfare::map wayfare::tables
)
target_link_libraries(wayfare_export PRIVATE PkgConfig::libical nlohmann_json::nlohmann_json)
