find_package(benchmark REQUIRED)

add_executable(wayfare-benchmarks ContestBenchmarks.cpp PlanningBenchmarks.cpp UnprunedProgramme.cpp WindowBenchmarks.cpp
               Workloads.cpp)
target_link_libraries(wayfare-benchmarks PRIVATE wayfare::windowdriver benchmark::benchmark)
target_compile_definitions(wayfare-benchmarks PRIVATE WAYFARE_CLI="$<TARGET_FILE:wayfare-cli>")
add_dependencies(wayfare-benchmarks wayfare-cli)
