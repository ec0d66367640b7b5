find_package(Qt6 REQUIRED COMPONENTS Test)

sparwatch_layer(support ui_shell Qt6::Test)
if(UNIX)
    find_package(Qt6 REQUIRED COMPONENTS Network)
    target_link_libraries(tests_support PUBLIC Qt6::Network)
endif()
if(CMAKE_CROSSCOMPILING)
    # Under Wine, whose drive Z: is this system, and beside the installed programs.
    target_compile_definitions(tests_support PUBLIC SPARWATCH_SOURCE_DIR="Z:${PROJECT_SOURCE_DIR}" SPARWATCH_CLI="sparwatch-cli")
else()
    target_compile_definitions(tests_support PUBLIC
        SPARWATCH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SPARWATCH_CLI="$<TARGET_FILE:sparwatch-cli>")
endif()
# The benchmarks link it, and the linker may take its copy of any inline function in the place of the product's.
target_compile_options(tests_support PRIVATE ${light_optimisation})

set(with_server bash ${CMAKE_CURRENT_SOURCE_DIR}/support/postgres.sh with)

function(add_suite name)
    add_test(NAME ${name} COMMAND ${ARGN})
    # The limits are only for a suite that hangs, and leave the slowest room on a busy machine.
    set_tests_properties(${name} PROPERTIES TIMEOUT 1200
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;QTEST_FUNCTION_TIMEOUT=1200000")
endfunction()

# Each *test.cpp is one Qt Test suite, whose class has the file's name. Each runs in a process of its own.
# Those in a folder called server need a PostgreSQL, and those of the store and of the layers above it run both with and without.
function(test_program program)
    add_executable(${program} main.cpp ${ARGN})
    target_link_libraries(${program} PRIVATE tests_support)
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    sparwatch_batch(${program})
    # Test code is long and runs once, so optimising it would only slow the build.
    target_compile_options(${program} PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
    # GCC takes the files of a batch for headers, in which a suite could not hold a type of its own file.
    target_compile_options(${program} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    add_dependencies(${program} sparwatch-cli)
    foreach(suite ${ARGN})
        get_filename_component(name ${suite} NAME_WE)
        string(REGEX REPLACE "_.*" "" name ${name})
        get_filename_component(folder ${suite} DIRECTORY)
        if(folder MATCHES "/server$")
            add_suite(${name} ${with_server} $<TARGET_FILE:${program}> ${name})
        else()
            add_suite(${name} ${program} ${name})
        endif()
        if(UNIX AND folder MATCHES "/core/(store|fleet|actions|imports|safekeeping|demos)$")
            add_suite(${name}-on-server ${with_server} $<TARGET_FILE:${program}> ${name})
        endif()
    endforeach()
endfunction()

foreach(folder app core ui)
    sparwatch_sources(suites ${folder})
    list(FILTER suites EXCLUDE REGEX mutationtest)
    test_program(${folder}-tests ${suites})
endforeach()
set_target_properties(core-tests PROPERTIES UNITY_BUILD_BATCH_SIZE 14)
test_program(sanitized-tests core/io/mutationtest.cpp)

list(JOIN lupdate_arguments " " lupdate_line)
target_compile_definitions(ui-tests PRIVATE
    SPARWATCH_LUPDATE="$<TARGET_FILE:Qt6::lupdate>" SPARWATCH_LUPDATE_ARGUMENTS="${lupdate_line}")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_test(NAME packagetest COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/installer/packagetest.sh ${PROJECT_BINARY_DIR})
    add_suite(serversetuptest ${with_server} bash ${CMAKE_CURRENT_SOURCE_DIR}/installer/serversetuptest.sh $<TARGET_FILE:sparwatch-cli>)
    # It runs run.sh, which works in the build folder of the checkout.
    if(PROJECT_BINARY_DIR STREQUAL "${PROJECT_SOURCE_DIR}/build")
        add_test(NAME checkouttest COMMAND bash tests/installer/checkouttest.sh WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(checkouttest PROPERTIES RUN_SERIAL ON)
    endif()
endif()

# These copies of the readers take the place of the libraries' own.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(core ${PROJECT_SOURCE_DIR}/core)
    file(GLOB readers CONFIGURE_DEPENDS ${core}/io/table/*.cpp ${core}/io/logbook/*.cpp ${core}/io/recorder/*.cpp)
    list(APPEND readers ${core}/io/files/textdecoding.cpp ${core}/loads/channelquality.cpp
        ${core}/loads/flightfinder.cpp ${core}/loads/touchdowns.cpp)
    set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    add_library(sanitized_readers OBJECT ${readers})
    target_link_libraries(sanitized_readers PRIVATE core_io_logbook core_io_recorder)
    target_compile_options(sanitized_readers PRIVATE ${sanitizers} -O0)
    set_target_properties(sanitized_readers PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    sparwatch_batch(sanitized_readers)
    target_link_libraries(sanitized-tests PRIVATE sanitized_readers)
    target_link_options(sanitized-tests PRIVATE ${sanitizers} LINKER:--allow-multiple-definition)
endif()

find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
    return()
endif()
sparwatch_sources(benchmarks benchmarks)
add_executable(sparwatch-benchmarks ${benchmarks})
target_link_libraries(sparwatch-benchmarks PRIVATE ui_shell benchmark::benchmark tests_support)
add_dependencies(sparwatch-benchmarks sparwatch-cli)
sparwatch_batch(sparwatch-benchmarks)
