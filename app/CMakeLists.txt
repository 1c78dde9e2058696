set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_definitions(WAYFARE_VERSION="${PROJECT_VERSION}")

add_executable(wayfare-cli cli/main.cpp cli/Console.cpp cli/ExportCommand.cpp cli/FaresCommand.cpp
               cli/GroundCommand.cpp cli/LiveArguments.cpp cli/PlacesCommand.cpp cli/PlanCommand.cpp
               cli/RefreshCommand.cpp cli/SaveArguments.cpp cli/SavedTrip.cpp cli/SearchArguments.cpp cli/SolveCommand.cpp
               cli/TableArguments.cpp)
target_link_libraries(wayfare-cli PRIVATE wayfare::planning wayfare::contest wayfare::export
                      wayfare::storage wayfare::translations)

if(WAYFARE_GUI)
    add_executable(wayfare WIN32 MACOSX_BUNDLE window/main.cpp)
    target_link_libraries(wayfare PRIVATE wayfare::ui)
endif()
