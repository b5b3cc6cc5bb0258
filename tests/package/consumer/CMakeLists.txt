# A user's project. WAY says how it gets Mollier, and FROM where.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(WAY STREQUAL "find_package")
    find_package(mollier 1.0 REQUIRED PATHS ${FROM} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
elseif(WAY STREQUAL "fetch_content")
    include(FetchContent)
    FetchContent_Declare(mollier GIT_REPOSITORY ${FROM} GIT_TAG main)
    FetchContent_MakeAvailable(mollier)
else()
    add_subdirectory(${FROM} mollier)
endif()

if(CMAKE_BUILD_TYPE)
    message(FATAL_ERROR "Mollier has changed its user's build type")
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE mollier::mollier)
