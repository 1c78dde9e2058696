wayfare_library(tables
    FOLDERS cells formats grid layout mapping rows
    SOURCES
        FareTableReader.cpp
        FareTableWriter.cpp
        TableFile.cpp
        TableLoading.cpp
        UsualModes.cpp
        cells/CellValues.cpp
        cells/Moment.cpp
        cells/PriceText.cpp
        cells/WrittenDay.cpp
        formats/Csv.cpp
        formats/JsonDocument.cpp
        formats/JsonLists.cpp
        formats/Markdown.cpp
        formats/NumberFormat.cpp
        formats/Ods.cpp
        formats/Xlsx.cpp
        formats/ZipArchive.cpp
        grid/Column.cpp
        grid/Grid.cpp
        layout/Header.cpp
        layout/HeaderRows.cpp
        layout/Looks.cpp
        layout/Matrix.cpp
        layout/NumberedColumns.cpp
        layout/Pairs.cpp
        layout/Table.cpp
        layout/Vocabulary.cpp
        mapping/Doubts.cpp
        mapping/Draft.cpp
        mapping/FieldRules.cpp
        mapping/PriceNotation.cpp
        mapping/TableQuestion.cpp
        mapping/Suggester.cpp
        mapping/TimeNotations.cpp
        replies/Amadeus.cpp
        replies/Kiwi.cpp
        replies/Replies.cpp
        replies/SerpApi.cpp
        replies/Skyscanner.cpp
        rows/FareRows.cpp
        rows/LatestPrices.cpp
        rows/RowJourney.cpp
        rows/RowNotes.cpp
        rows/RowPrices.cpp
        rows/RowTimes.cpp
        rows/TablePlaces.cpp
        rows/Via.cpp
    USES wayfare::text wayfare::tripfile Threads::Threads
)
wayfare_optimise_when_sanitized(wayfare_tables)
# Debian's CMake package for libzip fails unless its command-line tools are installed too.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
find_path(LIBCSV_INCLUDE_DIR csv.h REQUIRED)
find_library(LIBCSV_LIBRARY csv REQUIRED)
target_include_directories(wayfare_tables SYSTEM PRIVATE ${LIBCSV_INCLUDE_DIR} ${LIBZIP_INCLUDE_DIR})
target_link_libraries(wayfare_tables PRIVATE ${LIBCSV_LIBRARY} ${LIBZIP_LIBRARY} nlohmann_json::nlohmann_json)
