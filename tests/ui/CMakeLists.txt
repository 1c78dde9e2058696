wayfare_library(windowdriver SOURCES WindowDriver.cpp USES wayfare::ui wayfare::testfiles Qt6::Test)
add_executable(ui-tests main.cpp AdviceTest.cpp AfterPlanningTest.cpp
    EditingTest.cpp EstimatesTest.cpp FilesTest.cpp FixedLegsTest.cpp
               LivePricesTest.cpp MapTest.cpp PeopleTest.cpp PlacesTest.cpp ResultsTest.cpp SavingTest.cpp WholePriceTest.cpp
               WholeTasksTest.cpp WorkspaceTest.cpp)
target_link_libraries(ui-tests PRIVATE wayfare::windowdriver)
target_compile_definitions(ui-tests PRIVATE WAYFARE_CLI="$<TARGET_FILE:wayfare-cli>")
add_dependencies(ui-tests wayfare-cli)
# The QTRY macros of Qt 6.8 narrow a duration.
target_compile_options(ui-tests PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-Wno-conversion>)
set_target_properties(wayfare_windowdriver ui-tests PROPERTIES AUTOMOC ON)

foreach(area Advice AfterPlanning Editing Estimates Files FixedLegs
        LivePrices Map People Places Results Saving WholePrice WholeTasks Workspace)
    add_test(NAME ui.${area} COMMAND ui-tests ${area})
    # These are long, so they start first.
    set_tests_properties(ui.${area} PROPERTIES TIMEOUT 900 COST 100
                         ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_QUICK_BACKEND=software;QT_ASSUME_STDERR_HAS_CONSOLE=1")
endforeach()
add_test(NAME ui.ScaleFactor2 COMMAND ui-tests Results followsThePaletteAndTheScale)
set_tests_properties(ui.ScaleFactor2 PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_SCALE_FACTOR=2")

# The street map's source is declared where it cannot run too, for the linter to see.
if(NOT WAYFARE_STREET_MAP AND TARGET Qt6::QuickWidgets)
    add_library(street_map_for_lint OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/ui/map/QuickStreetMap.cpp)
    target_link_libraries(street_map_for_lint PRIVATE wayfare::ui Qt6::QuickWidgets)
endif()
