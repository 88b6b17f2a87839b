find_package(CLI11 CONFIG REQUIRED)

add_executable(retic)
retic_sources(retic .)
target_link_libraries(retic PRIVATE retic_catalogue retic_harness CLI11::CLI11)
retic_optimise_little(retic)
set_source_files_properties(flags.cpp PROPERTIES COMPILE_DEFINITIONS RETIC_VERSION="${PROJECT_VERSION}")
