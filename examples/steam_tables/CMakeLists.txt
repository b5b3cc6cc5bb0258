find_package(CLI11 REQUIRED)
find_package(ICU REQUIRED COMPONENTS i18n uc)
find_package(nlohmann_json 3.11 REQUIRED)
set(gcc_like $<CXX_COMPILER_ID:GNU,Clang,AppleClang>)

add_subdirectory(../common ../common)

# The rest but main(), for the program and its fuzzers.
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp log/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(mollier_cli_core OBJECT ${sources})
target_include_directories(mollier_cli_core PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(mollier_cli_core PUBLIC mollier_common
    PRIVATE mollier_warnings nlohmann_json::nlohmann_json ICU::i18n ICU::uc)
target_compile_options(mollier_cli_core PRIVATE $<$<AND:$<CONFIG:Release>,${gcc_like}>:-O2>)
# As one file it compiles in a fifth of the time.
set_target_properties(mollier_cli_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")

# CLI11 is slow to optimise and runs once. The linker keeps the first copy of each function of std::string, so
# this file is in an archive, which it reads after the optimised code.
add_library(mollier_cli_main STATIC main.cpp)
target_compile_features(mollier_cli_main PRIVATE cxx_std_20)
target_include_directories(mollier_cli_main PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_compile_definitions(mollier_cli_main PRIVATE MOLLIER_VERSION="${PROJECT_VERSION}")
target_link_libraries(mollier_cli_main PRIVATE CLI11::CLI11 mollier_warnings)
target_compile_options(mollier_cli_main PRIVATE $<${gcc_like}:-O0>)

add_executable(mollier-cli)
target_link_libraries(mollier-cli PRIVATE mollier_cli_core mollier_cli_main)

if(MOLLIER_INSTALL)
    install(PROGRAMS $<TARGET_FILE:mollier-cli> TYPE BIN RENAME mollier)
endif()
