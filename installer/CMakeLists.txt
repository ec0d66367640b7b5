include(GNUInstallDirs)

set(manual share/doc/sparwatch)
if(WIN32)
    set(manual manual)
    set(CMAKE_INSTALL_BINDIR .)
endif()

install(TARGETS sparwatch sparwatch-cli)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${manual})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual})
# The programs have these built in. The copies are for the manual's links, and to start a study from.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples ${PROJECT_SOURCE_DIR}/resources/types
    DESTINATION ${manual}/resources)

set(CPACK_PACKAGE_NAME sparwatch)
set(CPACK_STRIP_FILES ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    include(linux.cmake)
elseif(MINGW AND CMAKE_CROSSCOMPILING)
    include(windows/package.cmake)
endif()
