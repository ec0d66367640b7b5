include(GNUInstallDirs)

install(TARGETS sparwatch sparwatch-cli)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/sparwatch)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/sparwatch)
# The programs have these built in. The copies are for the manual's links, and to start a study from.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples ${PROJECT_SOURCE_DIR}/resources/types
    DESTINATION share/doc/sparwatch/resources)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

install(FILES sparwatch.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES sparwatch.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES io.sparwatch.Sparwatch.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/sparwatch.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/sparwatch.png
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps)
install(FILES sparwatch.1 sparwatch-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES copyright DESTINATION share/doc/sparwatch)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sparwatch)
set(CPACK_PACKAGE_CONTACT "The Sparwatch developers <sparwatch@example.invalid>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Sparwatch grows a crack through the missions that each aircraft flies, holds it
against the design curve, and says when to inspect or retire. It has a desktop
program and a command line. It supplements an approved maintenance programme,
and does not replace it.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland")
include(CPack)
