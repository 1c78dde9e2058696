# Debian wants these at gzip's best compression, and without a time stamp.
function(install_compressed file destination)
    cmake_path(GET file FILENAME name)
    set(compressed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    execute_process(COMMAND gzip -9n INPUT_FILE ${file} OUTPUT_FILE ${compressed} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${compressed} DESTINATION ${destination})
endfunction()

# Debian requires an address. The project has none, so this is one that is reserved for examples.
set(CPACK_PACKAGE_CONTACT "The Wayfare project <wayfare@example.org>" CACHE STRING "The package's maintainer")
string(TIMESTAMP package_date "%a, %d %b %Y 00:00:00 +0000" UTC)
configure_file(linux/changelog.in changelog @ONLY)
install_compressed(${CMAKE_CURRENT_BINARY_DIR}/changelog ${docs})
install_compressed(${CMAKE_CURRENT_LIST_DIR}/wayfare.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(${CMAKE_CURRENT_LIST_DIR}/wayfare-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME wayfare)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "planner for trips through several cities")
set(CPACK_PACKAGE_DESCRIPTION "Wayfare finds the order, dates and flights that cost least, take least time
or balance the two, on live prices or on your own fare tables.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which the linker does not know of.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, tzdata (>= 2026f), ca-certificates, fonts-dejavu-core")
if(WAYFARE_STREET_MAP)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-location-plugins, qml6-module-qtlocation"
           ", qml6-module-qtpositioning, qml6-module-qtquick, qml6-module-qtquick-shapes")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "libkitinerary-bin | libkpimitinerary-bin, qt6-translations-l10n, qt6-wayland, xdg-utils")
include(CPack)
