# What the programs need beside them, the installer and the portable zip.

set(prefix $ENV{SPARWATCH_WINDOWS_PREFIX})
foreach(library Qt6Core Qt6Gui Qt6Widgets Qt6Sql Qt6PrintSupport libQCustomPlotQt6 libpq libssl-3-x64 libcrypto-3-x64)
    install(FILES ${prefix}/bin/${library}.dll DESTINATION .)
endforeach()
foreach(library libstdc++-6 libgcc_s_seh-1 libwinpthread-1 zlib1)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library}.dll
        OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(REAL_PATH ${path} path)
    install(FILES ${path} DESTINATION .)
endforeach()
install(CODE "file(GLOB libraries \"\${CMAKE_INSTALL_PREFIX}/*.dll\")
    execute_process(COMMAND ${CMAKE_STRIP} \${libraries} COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${prefix}/plugins/platforms/qwindows.dll DESTINATION plugins/platforms)
install(FILES ${prefix}/plugins/sqldrivers/qsqlite.dll ${prefix}/plugins/sqldrivers/qsqlpsql.dll DESTINATION plugins/sqldrivers)
install(FILES /usr/share/qt6/translations/qtbase_es.qm /usr/share/qt6/translations/qtbase_pt_BR.qm DESTINATION translations)
install(FILES /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf /usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf
    DESTINATION fonts)
# Qt then looks for those folders beside the programs, and nowhere else.
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/qt.conf "[Paths]\nPrefix = .\n")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/qt.conf DESTINATION .)

install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION licences RENAME sparwatch.txt)
install(DIRECTORY ${prefix}/licences DESTINATION .)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_FILE_NAME sparwatch-${PROJECT_VERSION}-windows)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_MUI_ICON ${PROJECT_BINARY_DIR}/sparwatch.ico)
# For our NSIS.template.in. CPack's own installs for all users, as an administrator.
set(CPACK_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
include(CPack)
