find_package(Qt6 REQUIRED COMPONENTS Test)

sparwatch_layer(support ui_shell Qt6::Test)
target_compile_definitions(tests_support PUBLIC
    SPARWATCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SPARWATCH_CLI="$<TARGET_FILE:sparwatch-cli>")
target_precompile_headers(tests_support PRIVATE <QtCore> <QtWidgets> <QSqlQuery> <QtConcurrentRun> <QTest>)
# Test code is long and runs once, so optimising it would only slow the build.
target_compile_options(tests_support PUBLIC $<$<NOT:$<BOOL:${MSVC}>>:-O0 -fPIC>)

# Each *test.cpp is one Qt Test suite.
file(GLOB_RECURSE suites CONFIGURE_DEPENDS *test.cpp)
foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    add_executable(${name} ${suite})
    target_link_libraries(${name} PRIVATE tests_support)
    target_precompile_headers(${name} REUSE_FROM tests_support)
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    add_dependencies(${name} sparwatch-cli)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8")
endforeach()

find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
    return()
endif()
file(GLOB benchmarks CONFIGURE_DEPENDS benchmarks/*.cpp benchmarks/*.h)
add_executable(sparwatch-benchmarks ${benchmarks})
target_link_libraries(sparwatch-benchmarks PRIVATE ui_shell benchmark::benchmark)
