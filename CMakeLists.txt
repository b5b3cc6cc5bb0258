cmake_minimum_required(VERSION 3.21)
project(mollier VERSION 1.1.0 LANGUAGES CXX DESCRIPTION "Properties of water and steam, header-only C++20")

option(MOLLIER_BUILD_TESTS "Build the tests (needs Catch2 v2 or v3)" OFF)
option(MOLLIER_BUILD_BENCHMARKS "Build the benchmarks (needs Google Benchmark)" OFF)
option(MOLLIER_BUILD_EXAMPLES "Build the single-file examples" OFF)
option(MOLLIER_BUILD_CLI "Build the `mollier` command (needs CLI11)" OFF)
option(MOLLIER_BUILD_C_API "Build the library with the C interface" OFF)
option(MOLLIER_BUILD_COMPILED "Build and install mollier::compiled even if nothing here links it" OFF)
option(MOLLIER_WARNINGS_AS_ERRORS "Turn on the warnings of our own checks, as errors" OFF)
option(MOLLIER_INSTALL "Install the headers and package files" ${PROJECT_IS_TOP_LEVEL})

include(GNUInstallDirs)

add_library(mollier INTERFACE)
add_library(mollier::mollier ALIAS mollier)
target_compile_features(mollier INTERFACE cxx_std_20)
target_include_directories(mollier INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# The whole library as one file, single_header/mollier.hpp in the build folder.
add_custom_target(mollier_single_header
    COMMAND ${CMAKE_COMMAND} -DOUTPUT=${PROJECT_BINARY_DIR}/single_header/mollier.hpp
            -DVERSION=${PROJECT_VERSION} -P ${PROJECT_SOURCE_DIR}/.cmake/single_header.cmake
    BYPRODUCTS ${PROJECT_BINARY_DIR}/single_header/mollier.hpp
    VERBATIM)

# Everything below concerns this project's own libraries and programs; none of it reaches a consumer.
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# Empty in a user's build, which a newer compiler's warning must not stop.
add_library(mollier_warnings INTERFACE)
if(MOLLIER_WARNINGS_AS_ERRORS AND MSVC)
    target_compile_options(mollier_warnings INTERFACE $<$<COMPILE_LANGUAGE:C,CXX>:/W4 /WX>)
elseif(MOLLIER_WARNINGS_AS_ERRORS)
    target_compile_options(mollier_warnings INTERFACE
        $<$<COMPILE_LANGUAGE:C,CXX>:-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror>)
endif()

include(.cmake/compiled.cmake)
mollier_add_compiled(${PROJECT_SOURCE_DIR}/include)
target_link_libraries(mollier_compiled PRIVATE $<BUILD_INTERFACE:mollier_warnings>)
if(MOLLIER_BUILD_COMPILED)
    set_target_properties(mollier_compiled PROPERTIES EXCLUDE_FROM_ALL OFF)
endif()

if(MOLLIER_INSTALL)
    include(.cmake/install.cmake)
endif()

if(MOLLIER_BUILD_TESTS)
    enable_testing()
endif()
if(MOLLIER_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
if(MOLLIER_BUILD_CLI)
    add_subdirectory(examples/steam_tables)
endif()
if(MOLLIER_BUILD_C_API)
    enable_language(C)
    add_subdirectory(examples/c_api)
endif()
if(MOLLIER_BUILD_BENCHMARKS)
    add_subdirectory(bench)
endif()
if(MOLLIER_BUILD_TESTS)
    add_subdirectory(tests)
endif()
