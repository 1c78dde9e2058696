find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_executable(ui-tests WindowDriver.cpp WindowTest.cpp)
set_target_properties(ui-tests PROPERTIES AUTOMOC ON)
target_link_libraries(ui-tests PRIVATE wayfare::ui wayfare::testfiles Qt6::Test)
add_test(NAME ui.Window COMMAND ui-tests -platform offscreen)
set_tests_properties(ui.Window PROPERTIES TIMEOUT 600)
