# Installs the headers, the CMake package and the pkg-config file. The installed tree can be moved.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/mollier)
set(pkgconfig_dir ${CMAKE_INSTALL_DATADIR}/pkgconfig)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/mollier)

install(TARGETS mollier EXPORT mollier_targets)
install(EXPORT mollier_targets NAMESPACE mollier:: FILE mollierConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/mollierConfigVersion.cmake
    COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES ${PROJECT_BINARY_DIR}/mollierConfigVersion.cmake DESTINATION ${package_dir})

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
