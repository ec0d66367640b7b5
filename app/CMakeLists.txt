sparwatch_sources(cli_sources cli)
add_executable(sparwatch-cli ${cli_sources})
target_link_libraries(sparwatch-cli PRIVATE ui_report CLI11::CLI11)
sparwatch_batch(sparwatch-cli)
target_compile_options(sparwatch-cli PRIVATE ${light_optimisation})

add_executable(sparwatch WIN32 desktop/main.cpp)
target_link_libraries(sparwatch PRIVATE ui_shell)

set_target_properties(sparwatch sparwatch-cli PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(WIN32)
    include(${PROJECT_SOURCE_DIR}/installer/windows/resources.cmake)
endif()
