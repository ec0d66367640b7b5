sparwatch_layer(text core_imports core_safekeeping core_demos core_whatif)
sparwatch_layer(plots ui_text Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6)
if(WIN32)
    # Without it the library's signals have other addresses here, and connecting to them fails.
    target_compile_definitions(ui_plots PUBLIC QCUSTOMPLOT_USE_LIBRARY)
endif()
sparwatch_layer(report ui_plots)
sparwatch_layer(widgets ui_plots)
sparwatch_layer(session ui_widgets ui_report Qt6::Concurrent Qt6::PrintSupport)
sparwatch_layer(forms ui_session)
sparwatch_layer(usage ui_forms)
sparwatch_layer(aircraft ui_usage)
sparwatch_layer(fleet ui_aircraft)
sparwatch_layer(week ui_aircraft)
sparwatch_layer(library ui_forms)
sparwatch_layer(workbench ui_forms)
sparwatch_layer(imports ui_forms)
sparwatch_layer(outlook ui_forms)
sparwatch_layer(review ui_forms)
sparwatch_layer(record ui_forms)
sparwatch_layer(shell ui_week ui_record ui_outlook ui_review ui_imports ui_fleet ui_aircraft ui_library ui_workbench)
set_target_properties(ui_plots ui_widgets ui_session ui_forms ui_fleet ui_week ui_aircraft ui_library ui_workbench ui_imports
    ui_outlook ui_review ui_usage ui_shell PROPERTIES AUTOMOC ON)

# The screens wait for the user, so the optimiser's last effort would only slow the build.
foreach(screens ui_text ui_report ui_widgets ui_session ui_forms ui_week ui_fleet ui_aircraft ui_library ui_workbench ui_imports
        ui_outlook ui_review ui_usage ui_record ui_shell)
    target_compile_options(${screens} PRIVATE ${light_optimisation})
endforeach()

# Drawn once here, so that the program needs no SVG renderer.
find_program(rsvg_convert rsvg-convert REQUIRED)
file(GLOB drawings CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/line/*.svg)
foreach(drawing ${drawings})
    get_filename_component(name ${drawing} NAME_WE)
    add_custom_command(OUTPUT ${name}.png DEPENDS ${drawing} COMMAND ${rsvg_convert} --width 120 -o ${name}.png ${drawing})
    list(APPEND shapes ${CMAKE_CURRENT_BINARY_DIR}/${name}.png)
endforeach()
qt_add_resources(ui_widgets icons PREFIX /icons/line BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${shapes})

file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(ui_shell manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${pages} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE)

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)
qt_add_resources(ui_text translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

set(lupdate_arguments -no-obsolete -locations none -I .
    -tr-function-alias Q_DECLARE_TR_FUNCTIONS+=SPARWATCH_TRANSLATABLE app core ui -ts)
set(lupdate_arguments ${lupdate_arguments} PARENT_SCOPE)
add_custom_target(update_translations
    COMMAND Qt6::lupdate ${lupdate_arguments} ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
