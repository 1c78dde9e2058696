wayfare_library(tables
    FOLDERS cells columns rows
    SOURCES
        FareTableReader.cpp
        FareTableWriter.cpp
        TableLoading.cpp
        cells/CellValues.cpp
        cells/CsvReader.cpp
        cells/DateRanges.cpp
        cells/Moment.cpp
        cells/MomentReader.cpp
        cells/PriceText.cpp
        columns/ColumnCheck.cpp
        columns/ColumnFit.cpp
        columns/ColumnProfile.cpp
        columns/ColumnRecognition.cpp
        columns/DerivedColumns.cpp
        columns/Leftovers.cpp
        columns/NumberedColumns.cpp
        columns/PartyPrices.cpp
        columns/PlaceCountries.cpp
        columns/TableHeader.cpp
        columns/TableLayout.cpp
        formats/JsonShapes.cpp
        formats/JsonTable.cpp
        formats/MergedCells.cpp
        formats/NumberFormat.cpp
        formats/Ods.cpp
        formats/RowShortcut.cpp
        formats/Sheet.cpp
        formats/TableText.cpp
        formats/Xlsx.cpp
        formats/ZipArchive.cpp
        rows/Conventions.cpp
        rows/FareRowReader.cpp
        rows/LatestPrices.cpp
        rows/PriceMarks.cpp
        rows/RowNotes.cpp
        rows/RowTerms.cpp
        rows/RowTimes.cpp
        rows/TablePlaces.cpp
        rows/Via.cpp
    USES wayfare::text wayfare::tripfile Threads::Threads
)
wayfare_optimise_when_sanitized(wayfare_tables)
# Debian's CMake package for libzip fails unless its command-line tools are installed too.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
target_include_directories(wayfare_tables SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(wayfare_tables PRIVATE ${LIBZIP_LIBRARY} nlohmann_json::nlohmann_json)
