wayfare_library(tables
    SOURCES
        CellValues.cpp
        ColumnCheck.cpp
        ColumnFit.cpp
        ColumnProfile.cpp
        ColumnRecognition.cpp
        Conventions.cpp
        CsvReader.cpp
        DateRanges.cpp
        DerivedColumns.cpp
        FareRowReader.cpp
        FareTableReader.cpp
        FareTableWriter.cpp
        LatestPrices.cpp
        Leftovers.cpp
        Moment.cpp
        MomentReader.cpp
        NumberedColumns.cpp
        PartyPrices.cpp
        PlaceCountries.cpp
        PriceMarks.cpp
        PriceText.cpp
        RowNotes.cpp
        RowTimes.cpp
        TableHeader.cpp
        TableLayout.cpp
        TableLoading.cpp
        TablePlaces.cpp
        TableReference.cpp
        Via.cpp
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
    USES wayfare::files Threads::Threads
)
# Debian's CMake package for libzip fails unless its command-line tools are installed too.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
target_include_directories(wayfare_tables SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(wayfare_tables PRIVATE ${LIBZIP_LIBRARY} nlohmann_json::nlohmann_json)
