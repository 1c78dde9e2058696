wayfare_library(export
    SOURCES
        CalendarExport.cpp
        CsvExport.cpp
        PdfExport.cpp
        TripExport.cpp
    USES wayfare::map wayfare::tables
)
target_link_libraries(wayfare_export PRIVATE PkgConfig::libical)
