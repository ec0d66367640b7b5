# Gives both programs their icon, version and manifest.

find_program(icotool icotool REQUIRED)
set(drawing ${PROJECT_SOURCE_DIR}/resources/icons/sparwatch.svg)
foreach(side 16 24 32 48 256)
    add_custom_command(OUTPUT icon${side}.png DEPENDS ${drawing}
        COMMAND ${rsvg_convert} --width ${side} -o icon${side}.png ${drawing})
    list(APPEND sizes icon${side}.png)
endforeach()
set(icon ${PROJECT_BINARY_DIR}/sparwatch.ico)
add_custom_command(OUTPUT ${icon} DEPENDS ${sizes} COMMAND ${icotool} --create -o ${icon} ${sizes})
add_custom_target(icon DEPENDS ${icon})

set(manifest ${CMAKE_CURRENT_LIST_DIR}/sparwatch.manifest)
configure_file(${CMAKE_CURRENT_LIST_DIR}/sparwatch.rc.in sparwatch.rc @ONLY)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/sparwatch.rc PROPERTIES OBJECT_DEPENDS "${icon};${manifest}")
# On its own, since the resource compiler does not take the programs' options.
add_library(windows_resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/sparwatch.rc)
add_dependencies(windows_resources icon)
target_link_libraries(sparwatch PRIVATE windows_resources)
target_link_libraries(sparwatch-cli PRIVATE windows_resources)
