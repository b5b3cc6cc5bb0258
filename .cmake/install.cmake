# Installs the headers, the CMake package and the pkg-config file. The installed tree can be moved.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/mollier)
set(pkgconfig_dir ${CMAKE_INSTALL_DATADIR}/pkgconfig)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/mollier)

install(TARGETS mollier EXPORT mollier_targets)
install(EXPORT mollier_targets NAMESPACE mollier:: FILE mollierTargets.cmake DESTINATION ${package_dir})
configure_file(${CMAKE_CURRENT_LIST_DIR}/mollierConfig.cmake.in ${PROJECT_BINARY_DIR}/package/mollierConfig.cmake @ONLY)
set(architectures ARCH_INDEPENDENT)
if(MOLLIER_BUILD_COMPILED)
    set(architectures "")
endif()
write_basic_package_version_file(${PROJECT_BINARY_DIR}/mollierConfigVersion.cmake
    COMPATIBILITY SameMajorVersion ${architectures})
install(FILES ${PROJECT_BINARY_DIR}/package/mollierConfig.cmake ${PROJECT_BINARY_DIR}/mollierConfigVersion.cmake
    ${CMAKE_CURRENT_LIST_DIR}/compiled.cmake DESTINATION ${package_dir})

# No -std flag here: it would override the newer standard of a consumer.
file(RELATIVE_PATH headers_from_pkgconfig
    ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/mollier.pc @ONLY CONTENT [[
includedir=${pcfiledir}/@headers_from_pkgconfig@

Name: mollier
Description: @PROJECT_DESCRIPTION@
Version: @PROJECT_VERSION@
Cflags: -I${includedir}
]])
install(FILES ${PROJECT_BINARY_DIR}/mollier.pc DESTINATION ${pkgconfig_dir})

if(NOT MOLLIER_BUILD_COMPILED)
    return()
endif()

install(TARGETS mollier_compiled EXPORT mollier_compiled_targets)
install(EXPORT mollier_compiled_targets NAMESPACE mollier:: FILE mollierCompiledTargets.cmake
    DESTINATION ${package_dir})

file(RELATIVE_PATH headers_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/mollier_compiled.pc @ONLY CONTENT [[
libdir=${pcfiledir}/..
includedir=${pcfiledir}/@headers_from_pkgconfig@

Name: mollier_compiled
Description: Properties of water and steam, every model compiled behind a run-time interface
Version: @PROJECT_VERSION@
Cflags: -I${includedir}
Libs: -L${libdir} -lmollier_compiled
]])
install(FILES ${PROJECT_BINARY_DIR}/mollier_compiled.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
