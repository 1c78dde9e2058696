set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Visible functions could be replaced at load time, so the compiler would not inline them.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

# Parsing Qt's headers takes most of the time, so sources are compiled several at once. Names in unnamed
# namespaces must therefore differ within a target.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
endif()

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# The moc of Qt 6.4 cannot parse GCC's <concepts>, and has no need to.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj /permissive-)
else()
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wno-missing-field-initializers)
endif()

if(LINUX)
    # Each program links the whole core, and uses only part of it.
    add_compile_options(-ffunction-sections)
    add_link_options(-Wl,--gc-sections)
endif()

if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC cannot align the stack of Windows for AVX (its bug 54412), so no instruction may count on that.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-muse-unaligned-vector-move>)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" OR CMAKE_CXX_COMPILER_ID STREQUAL "AppleClang")
    # Before release 20, libc++ has std::jthread only on request.
    add_compile_definitions(_LIBCPP_ENABLE_EXPERIMENTAL)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 warns wrongly of an overlap in "text" + std::string.
    add_compile_options(-Wno-restrict)
endif()

if(WAYFARE_SANITIZE)
    add_compile_options(-fsanitize=${WAYFARE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${WAYFARE_SANITIZE})
endif()

# For the targets in which the tests spend their time: under a sanitizer, optimising them pays many times over.
function(wayfare_optimise_when_sanitized target)
    if(WAYFARE_SANITIZE)
        target_compile_options(${target} PRIVATE -O1)
    endif()
endfunction()

# wayfare_library(NAME [FOLDERS folders...] SOURCES files... [USES targets...])
#
# Only a library's own folder and its FOLDERS are on its include path, and only what it USES adds more. Including a
# header against the direction of the dependencies therefore fails to compile.
function(wayfare_library name)
    cmake_parse_arguments(PARSE_ARGV 1 library "" "" "FOLDERS;SOURCES;USES")
    add_library(wayfare_${name} STATIC ${library_SOURCES})
    add_library(wayfare::${name} ALIAS wayfare_${name})
    target_include_directories(wayfare_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${library_FOLDERS})
    target_link_libraries(wayfare_${name} PUBLIC ${library_USES})
endfunction()
