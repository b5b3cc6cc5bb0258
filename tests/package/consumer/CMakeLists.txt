# A user's project. WAY says how it gets Mollier, FROM where, and COMPILED whether it links the library.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(WAY STREQUAL "find_package")
    find_package(mollier 1.0 REQUIRED PATHS ${FROM} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    # Another part of a project may ask again.
    find_package(mollier REQUIRED PATHS ${FROM} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
elseif(WAY STREQUAL "fetch_content")
    # The lines of the README.
    add_executable(solver main.cpp)
    include(${FROM})
else()
    add_subdirectory(${FROM} mollier)
endif()

if(CMAKE_BUILD_TYPE)
    message(FATAL_ERROR "Mollier has changed its user's build type")
endif()

if(COMPILED)
    add_executable(consumer any_model.cpp)
    target_link_libraries(consumer PRIVATE mollier::compiled)
    # It links into a shared library too.
    add_library(plugin SHARED any_model.cpp)
    target_link_libraries(plugin PRIVATE mollier::compiled)
else()
    add_executable(consumer main.cpp)
    target_link_libraries(consumer PRIVATE mollier::mollier)
endif()
