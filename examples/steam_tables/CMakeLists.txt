find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)

# The only files that compile the library's models.
file(GLOB sources CONFIGURE_DEPENDS fluids/*.cpp)
add_library(mollier_cli_fluids STATIC ${sources})
target_include_directories(mollier_cli_fluids PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(mollier_cli_fluids PUBLIC mollier::mollier PRIVATE mollier_warnings)

# Everything else but main(), for the program and its fuzzers.
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp diagram/*.cpp log/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(mollier_cli_core STATIC ${sources})
target_link_libraries(mollier_cli_core PUBLIC mollier_cli_fluids fmt::fmt PRIVATE Iconv::Iconv mollier_warnings)
# As one file it compiles in a fifth of the time.
set_target_properties(mollier_cli_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")

add_executable(mollier-cli main.cpp)
target_compile_definitions(mollier-cli PRIVATE MOLLIER_VERSION="${PROJECT_VERSION}")
target_link_libraries(mollier-cli PRIVATE mollier_cli_core CLI11::CLI11 mollier_warnings)
# CLI11 is slow to optimise and runs once. Not -O0: the linker would take this file's std::string for all others.
target_compile_options(mollier-cli PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)

if(MOLLIER_INSTALL)
    install(PROGRAMS $<TARGET_FILE:mollier-cli> TYPE BIN RENAME mollier)
endif()
