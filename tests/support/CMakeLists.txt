wayfare_library(timetable SOURCES Timetable.cpp USES wayfare::model)
wayfare_library(testfiles SOURCES TestFiles.cpp USES wayfare::planning)
target_compile_definitions(wayfare_testfiles PRIVATE WAYFARE_FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")
wayfare_library(testmain SOURCES TestMain.cpp USES wayfare::testfiles wayfare::timetable GTest::gmock)
