find_package(benchmark REQUIRED)

add_executable(wayfare-benchmarks ContestBenchmarks.cpp GroundBenchmarks.cpp ImportBenchmarks.cpp LiveBenchmarks.cpp PlanningBenchmarks.cpp
               RequestBenchmarks.cpp UnprunedProgramme.cpp WindowBenchmarks.cpp Workloads.cpp)
target_link_libraries(wayfare-benchmarks PRIVATE wayfare::timetable wayfare::windowdriver wayfare::workbooks
                      benchmark::benchmark)
target_compile_definitions(wayfare-benchmarks PRIVATE WAYFARE_CLI="$<TARGET_FILE:wayfare-cli>"
                           WAYFARE_GENERATOR="${CMAKE_CURRENT_SOURCE_DIR}/synthetic_trip.py")
add_dependencies(wayfare-benchmarks wayfare-cli)
