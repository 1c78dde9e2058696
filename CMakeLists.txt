cmake_minimum_required(VERSION 3.25)
project(Wayfare VERSION 0.1.0 LANGUAGES CXX)

option(WAYFARE_GUI "Build the window" ON)
option(WAYFARE_TESTS "Build the tests and benchmarks" OFF)
set(WAYFARE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(cmake/BuildSettings.cmake)

find_package(Threads REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui LinguistTools Network Positioning Sql)
find_package(Qt6Keychain REQUIRED)

add_subdirectory(translations)
add_subdirectory(core)
if(WAYFARE_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts)
    # Qt 6.4 has no Location module; the built-in map serves without it.
    find_package(Qt6 QUIET OPTIONAL_COMPONENTS Location QuickWidgets)
    if(TARGET Qt6::Location AND TARGET Qt6::QuickWidgets)
        set(WAYFARE_STREET_MAP ON)
    endif()
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(WAYFARE_GUI)
    add_subdirectory(packaging)
endif()

if(WAYFARE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
