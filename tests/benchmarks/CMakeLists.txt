find_package(benchmark REQUIRED)

add_executable(wayfare-benchmarks PlanningBenchmarks.cpp Workloads.cpp)
target_link_libraries(wayfare-benchmarks PRIVATE wayfare::testfiles benchmark::benchmark_main)
