# Plain C++20: these layers cannot see Qt.
sparwatch_layer(units)
sparwatch_layer(base core_units Boost::headers hwy::hwy Threads::Threads)
# Highway includes it again for each kind of processor.
set_source_files_properties(base/vectormath.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
sparwatch_layer(loads core_base Eigen3::Eigen)
sparwatch_layer(fracture core_loads)
# Here the compiler's vectoriser pays. Nothing reads errno or traps on a floating-point flag.
target_compile_options(core_fracture PRIVATE
    $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-O3 -fno-math-errno -fno-trapping-math>)
sparwatch_layer(study core_fracture)
sparwatch_layer(initiation core_loads)
sparwatch_layer(types core_study core_initiation)
sparwatch_layer(tracking core_types)
sparwatch_layer(scheduling core_tracking)
sparwatch_layer(risk core_tracking)

sparwatch_layer(io/files core_base Qt6::Core)
sparwatch_layer(io/table core_io_files core_study core_initiation PkgConfig::zip)
sparwatch_layer(io/logbook core_io_table)
sparwatch_layer(io/recorder core_io_table core_types)
sparwatch_layer(io/json core_io_recorder core_scheduling core_risk)
sparwatch_layer(store core_io_json Qt6::Sql PkgConfig::xxHash)
sparwatch_layer(fleet core_store core_io_logbook)
set_target_properties(core_fleet PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE bundled CONFIGURE_DEPENDS ${resources}/*.csv ${resources}/*.json ${resources}/*.png)
qt_add_resources(core_io_files bundled PREFIX / BASE ${resources} FILES ${bundled})
