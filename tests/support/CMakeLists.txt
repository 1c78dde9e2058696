wayfare_library(timetable SOURCES BruteForce.cpp PlainTrip.cpp RandomTrip.cpp Timetable.cpp USES wayfare::solver)
wayfare_library(testfiles SOURCES FakeIgnav.cpp FakeServices.cpp LoopbackServer.cpp TestFiles.cpp
                USES wayfare::planning wayfare::storage wayfare::tables wayfare::translations)
target_compile_definitions(wayfare_testfiles PRIVATE WAYFARE_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
wayfare_library(testmain SOURCES TestMain.cpp USES wayfare::testfiles wayfare::timetable GTest::gmock)
wayfare_optimise_when_sanitized(wayfare_timetable)
wayfare_library(workbooks SOURCES Workbooks.cpp USES Qt6::Core ${LIBZIP_LIBRARY})
target_include_directories(wayfare_workbooks SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
