cmake_minimum_required(VERSION 3.22)
project(Sparwatch VERSION 0.1.0
    DESCRIPTION "Aircraft structural inspections, planned from real usage" LANGUAGES CXX)

option(SPARWATCH_BUILD_TESTS "Build the tests and benchmarks" ON)
option(SPARWATCH_BATCHES "Compile the files of each layer together" ON)
option(SPARWATCH_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Nothing is a shared library, and GCC does not inline a function that one could replace.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# -O3 mostly adds build time to Qt code.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(light_optimisation $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-O1>)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Sql Widgets PrintSupport LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy 1.0 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
if(MINGW)
    # There it is a static library.
    target_link_libraries(PkgConfig::zip INTERFACE z)
endif()
pkg_check_modules(xxHash REQUIRED IMPORTED_TARGET libxxhash>=0.8)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

add_library(sparwatch_options INTERFACE)
target_include_directories(sparwatch_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(sparwatch_options INTERFACE SPARWATCH_VERSION="${PROJECT_VERSION}")
if(MSVC)
    target_compile_options(sparwatch_options INTERFACE /W4 /utf-8)
else()
    # Designated initialisers leave members at their defaults on purpose, and Qt counts with signed integers.
    target_compile_options(sparwatch_options INTERFACE
        -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
        -Wno-missing-field-initializers -Wno-sign-conversion)
endif()
if(MINGW)
    # GCC does not align the stack for AVX here, and a thread's stack is smaller than elsewhere.
    target_compile_options(sparwatch_options INTERFACE -Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
    target_link_options(sparwatch_options INTERFACE LINKER:--stack,8388608)
endif()
if(SPARWATCH_WARNINGS_AS_ERRORS)
    target_compile_options(sparwatch_options INTERFACE $<IF:$<BOOL:${MSVC}>,/WX,-Werror>)
endif()

# Reading Qt's headers is most of the work of compiling a file, so a target's files are compiled several at a time.
# A name that is private to one file must therefore not be used by another of the same target.
function(sparwatch_batch target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${SPARWATCH_BATCHES} UNITY_BUILD_BATCH_SIZE 32)
endfunction()

# A file whose name ends in _unix or _windows is for that system alone. Windows' macros would spoil a batch.
function(sparwatch_sources variable folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(for_windows ${sources})
    list(FILTER for_windows INCLUDE REGEX _windows.cpp$)
    set_source_files_properties(${for_windows} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    if(WIN32)
        list(FILTER sources EXCLUDE REGEX _unix.cpp$)
    else()
        list(FILTER sources EXCLUDE REGEX _windows.cpp$)
    endif()
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# A layer is a folder, built as a static library that links only the layers below it.
function(sparwatch_layer folder)
    sparwatch_sources(sources ${folder})
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    string(REPLACE "/" "_" target ${path})
    add_library(${target} STATIC ${sources})
    target_link_libraries(${target} PUBLIC sparwatch_options ${ARGN})
    sparwatch_batch(${target})
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(installer)

if(SPARWATCH_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
