set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
add_compile_definitions(WAYFARE_VERSION="${PROJECT_VERSION}")

# Gives a program its icon, version information and manifest.
function(wayfare_describe_to_windows program description)
    if(WIN32)
        configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/program.rc.in ${program}.rc @ONLY)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
        target_link_options(${program} PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/MANIFEST:NO>)
    endif()
endfunction()

add_executable(wayfare-cli cli/main.cpp cli/Console.cpp cli/ExportCommand.cpp cli/FaresCommand.cpp
               cli/GroundCommand.cpp cli/ImportCommand.cpp cli/LiveArguments.cpp cli/PlacesCommand.cpp cli/PlanCommand.cpp
               cli/RefreshCommand.cpp cli/SaveArguments.cpp cli/SavedTrip.cpp cli/SearchArguments.cpp cli/SolveCommand.cpp
               cli/StandardStreams.cpp cli/TableArguments.cpp)
# The headers of Windows define common words as macros.
set_source_files_properties(cli/StandardStreams.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(wayfare-cli PRIVATE wayfare::planning wayfare::confirmations wayfare::contest wayfare::export
                      wayfare::storage wayfare::translations)
wayfare_describe_to_windows(wayfare-cli "Wayfare command line")

if(WAYFARE_GUI)
    add_executable(wayfare WIN32 MACOSX_BUNDLE window/main.cpp)
    target_link_libraries(wayfare PRIVATE wayfare::ui)
    wayfare_describe_to_windows(wayfare Wayfare)
endif()
