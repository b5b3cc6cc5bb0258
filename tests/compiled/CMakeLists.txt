add_executable(test_compiled agreement.cpp contract.cpp derivatives.cpp process_batches.cpp processes.cpp
    published.cpp ranges.cpp reference.cpp saturation.cpp slopes.cpp traps.cpp two_phase.cpp uncertainty.cpp)
target_link_libraries(test_compiled PRIVATE mollier::compiled mollier_test_main mollier_warnings)
if(TARGET OpenMP::OpenMP_CXX)
    target_link_libraries(test_compiled PRIVATE OpenMP::OpenMP_CXX)
endif()
add_test(NAME compiled COMMAND test_compiled)

if(NOT UNIX OR CMAKE_CROSSCOMPILING)
    return()
endif()

function(add_package_test name)
    add_test(NAME package.compiled.${name} COMMAND ${PROJECT_SOURCE_DIR}/tests/package/check ${ARGN})
    set_tests_properties(package.compiled.${name} PROPERTIES ENVIRONMENT CXX=${CMAKE_CXX_COMPILER})
endfunction()

# The first two build the library in the user's project. The others install the one of this build.
add_package_test(fetch_content fetch_content compiled)
add_package_test(header_only_install find_package compiled)
if(MOLLIER_INSTALL)
    add_package_test(find_package find_package compiled ${PROJECT_BINARY_DIR})
    add_package_test(pkg_config pkg_config compiled ${PROJECT_BINARY_DIR})
endif()
