find_package(GTest REQUIRED)
if(WAYFARE_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
endif()
include(GoogleTest)

if(WAYFARE_GUI AND NOT WAYFARE_SANITIZE AND NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(benchmarks)
endif()

# The tests' own code gains nothing from the slowest optimisations.
if(NOT MSVC AND NOT WAYFARE_SANITIZE)
    add_compile_options($<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()

add_subdirectory(support)

# wayfare_test(NAME SOURCES files... [USES targets...])
function(wayfare_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "" "" "SOURCES;USES")
    add_executable(${name}-tests ${test_SOURCES})
    target_link_libraries(${name}-tests PRIVATE ${test_USES})
    gtest_discover_tests(${name}-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_PREFIX ${name}.
                         PROPERTIES TIMEOUT 600)
endfunction()

wayfare_test(model
    SOURCES base/DeadlineTest.cpp model/ItineraryCheckTest.cpp model/LegRulesTest.cpp model/RequestCheckTest.cpp
            model/PriceHistoryTest.cpp model/TripDatesTest.cpp model/ValueTypesTest.cpp
    USES wayfare::timetable GTest::gmock_main
)
wayfare_test(solver
    SOURCES solver/FewRoutesTest.cpp solver/InputCheckTest.cpp solver/KernelsTest.cpp solver/LimitsTest.cpp
            solver/NeighbourhoodTest.cpp solver/OptimalityTest.cpp solver/PathSearchTest.cpp solver/PruningTest.cpp
            solver/PriceOfLengthTest.cpp solver/RelatedRequestsTest.cpp solver/RulesTest.cpp
            solver/SiftingTest.cpp solver/StreamingTest.cpp
    USES wayfare::solver wayfare::timetable GTest::gmock_main
)
wayfare_test(threads
    SOURCES threads/BackgroundWorkTest.cpp threads/FareStoreTest.cpp threads/TableThreadsTest.cpp threads/main.cpp
    USES wayfare::background wayfare::sources wayfare::tables GTest::gmock
)
wayfare_test(places
    SOURCES places/AreasTest.cpp places/CostsTest.cpp places/DirectoryTest.cpp places/GroundTableCheck.cpp
            places/GroundTablesTest.cpp places/LinksTest.cpp places/NamesTest.cpp places/TransfersTest.cpp
            places/WaysTest.cpp places/ZonesTest.cpp
    USES wayfare::testmain
)
# Folders with few tests share a program, which is quicker to build and to lint.
wayfare_test(formats
    SOURCES confirmations/ConfirmationTest.cpp
            contest/ContestTest.cpp export/CalendarExportTest.cpp export/ExportTest.cpp
            tables/CellValuesTest.cpp tables/EncodingsTest.cpp tables/JsonListsTest.cpp tables/KeptByHandTest.cpp
            tables/NotationsTest.cpp tables/RepliesTest.cpp tables/SuggesterTest.cpp
            tables/FareTableReaderTest.cpp tables/FileKindsTest.cpp tables/HistoriesTest.cpp
            tables/ReturnColumnsTest.cpp tables/ReturnRowsTest.cpp tables/TableChangesTest.cpp
            tables/TableDatesTest.cpp tables/TableHeadersTest.cpp tables/TablePlacesTest.cpp
            tables/TablePricesTest.cpp tables/TableReadingTest.cpp tables/TableTermsTest.cpp tables/TableTimesTest.cpp
            text/DoorToDoorTextTest.cpp text/ItineraryTextTest.cpp
            tripfile/StoredFilesTest.cpp tripfile/TripFileTest.cpp
    USES wayfare::testmain wayfare::confirmations wayfare::contest wayfare::export wayfare::workbooks PkgConfig::libical
)
wayfare_test(sources
    SOURCES sources/AnswerBuilderTest.cpp sources/FareFetcherTest.cpp sources/FareStoreTest.cpp
            sources/IgnavReplyTest.cpp sources/JsonPartTest.cpp sources/KiwiReplyTest.cpp sources/McpSessionTest.cpp
            sources/NetworkSettingsTest.cpp sources/PlaceFinderTest.cpp
            sources/RateServiceTest.cpp sources/RequestLedgerTest.cpp sources/RyanairReplyTest.cpp
            sources/TokenStoreTest.cpp sources/TravelpayoutsReplyTest.cpp
    USES wayfare::testmain Qt6::Sql nlohmann_json::nlohmann_json
)
# On Windows, the user's folders are private already.
if(UNIX)
    target_sources(sources-tests PRIVATE sources/PrivateFilesTest.cpp)
endif()
wayfare_test(planning
    SOURCES live/CompletenessTest.cpp live/DownloadTest.cpp live/FurtherAirportsTest.cpp live/GuessesTest.cpp
            live/IgnavTest.cpp live/ListQueriesTest.cpp live/LiveRulesTest.cpp live/OddRepliesTest.cpp live/SmallHoursTest.cpp
            live/LiveTicketsTest.cpp live/LiveTransfersTest.cpp live/PriceCheckerTest.cpp live/UsableLegsTest.cpp
            planning/CurrencyChangeTest.cpp planning/DateGridTest.cpp planning/DiagnosticTextTest.cpp
            planning/ObstaclesAndRemediesTest.cpp planning/PlannerTest.cpp planning/StreamedVerdictTest.cpp
            planning/FareCostsTest.cpp samples/SampleFaresTest.cpp
    USES wayfare::testmain
)
wayfare_test(cli
    SOURCES cli/AfterPlanningTest.cpp cli/BudgetTest.cpp
            cli/DoorToDoorTest.cpp cli/FixedLegsTest.cpp cli/GroundTest.cpp cli/LegRulesTest.cpp cli/LivePricesTest.cpp
            cli/PeopleTest.cpp cli/PlacesTest.cpp cli/PlanCommandTest.cpp cli/RealFaresTest.cpp cli/RequestMessagesTest.cpp
            cli/SavingTest.cpp cli/SolveCommandTest.cpp cli/StopRulesTest.cpp cli/TablesTest.cpp
            cli/GroundCommandTest.cpp cli/TicketsTest.cpp cli/TipsTest.cpp cli/UserFilesTest.cpp
    USES wayfare::testmain
)
target_compile_definitions(cli-tests PRIVATE WAYFARE_CLI="$<TARGET_FILE:wayfare-cli>")
add_dependencies(cli-tests wayfare-cli)

add_executable(stand-in packages/StandIn.cpp)
target_link_libraries(stand-in PRIVATE wayfare::testfiles)

add_subdirectory(fuzz)
if(WAYFARE_GUI)
    add_subdirectory(ui)
endif()
