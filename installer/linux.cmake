# The desktop files, and the Debian package.

install(FILES sparwatch.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES sparwatch.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES io.sparwatch.Sparwatch.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/sparwatch.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/sparwatch.png
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps)
install(FILES copyright DESTINATION ${manual})

# As Debian's policy has them: at the best compression, and with no time stamp.
function(install_compressed file destination)
    add_custom_command(OUTPUT ${file}.gz DEPENDS ${file}
        COMMAND gzip -9 --no-name --stdout ${CMAKE_CURRENT_SOURCE_DIR}/${file} > ${file}.gz)
    add_custom_target(compressed_${file} DEPENDS ${file}.gz)
    add_dependencies(sparwatch compressed_${file})
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${file}.gz DESTINATION ${destination})
endfunction()
install_compressed(sparwatch.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(sparwatch-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(changelog ${manual})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Sparwatch developers <sparwatch@example.invalid>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Sparwatch grows a crack through the missions that each aircraft flies, holds it
against the design curve, and says when to inspect or retire. It has a desktop
program and a command line. It supplements an approved maintenance programme,
and does not replace it.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6sql6-psql, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland")
include(CPack)
