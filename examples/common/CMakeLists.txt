# What the front ends share: units, names, columns and diagrams. It needs mollier::compiled and the headers of {fmt}
# and fast_float.
file(GLOB sources CONFIGURE_DEPENDS *.cpp diagram/*.cpp)
add_library(mollier_common STATIC ${sources})
target_include_directories(mollier_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(mollier_common PUBLIC mollier::compiled PRIVATE $<TARGET_NAME_IF_EXISTS:mollier_warnings>)
include(headers.cmake)
mollier_use_headers(mollier_common fmt/format.h libfmt-dev fmtlib/fmt 9.1.0)
mollier_use_headers(mollier_common fast_float/fast_float.h libfast-float-dev fastfloat/fast_float v3.9.0)
target_compile_options(mollier_common PRIVATE
    $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang,AppleClang>>:-O2> $<$<CXX_COMPILER_ID:MSVC>:/utf-8>)
# As one file it compiles in a fifth of the time.
set_target_properties(mollier_common PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)"
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
