find_package(GTest REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libical REQUIRED IMPORTED_TARGET libical)
if(WAYFARE_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
endif()
include(GoogleTest)

if(WAYFARE_GUI AND NOT WAYFARE_SANITIZE)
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
    SOURCES model/ItineraryCheckTest.cpp model/RequestCheckTest.cpp model/ValueTypesTest.cpp
    USES wayfare::timetable GTest::gmock_main
)
wayfare_test(solver
    SOURCES solver/KernelsTest.cpp solver/LongTripsTest.cpp solver/PropertyTest.cpp
            solver/RulesTest.cpp solver/StreamingTest.cpp
    USES wayfare::solver wayfare::timetable GTest::gmock_main
)
wayfare_test(places
    SOURCES places/PlacesTest.cpp
    USES wayfare::testmain
)
wayfare_test(files
    SOURCES files/ContestTest.cpp files/ExportTest.cpp files/FareTableReaderTest.cpp files/ImportDoubtsTest.cpp
            files/ImportTest.cpp files/ItineraryTextTest.cpp files/TripFileTest.cpp
    USES wayfare::testmain PkgConfig::libical
)
wayfare_test(network
    SOURCES network/CacheTest.cpp network/FetcherTest.cpp network/RepliesTest.cpp
    USES wayfare::testmain Qt6::Sql
)
wayfare_test(planning
    SOURCES planning/DownloadTest.cpp planning/NoTripTest.cpp planning/PlannerTest.cpp planning/PriceCheckTest.cpp
            planning/SampleFaresTest.cpp planning/UsableLegsTest.cpp
    USES wayfare::testmain
)
wayfare_test(cli
    SOURCES cli/ImportExportTest.cpp cli/LivePricesTest.cpp cli/PlanCommandTest.cpp cli/RealFaresTest.cpp
            cli/SolveCommandTest.cpp
    USES wayfare::testmain
)
target_compile_definitions(cli-tests PRIVATE WAYFARE_CLI="$<TARGET_FILE:wayfare-cli>")
add_dependencies(cli-tests wayfare-cli)

add_subdirectory(fuzz)
if(WAYFARE_GUI)
    add_subdirectory(ui)
endif()
