find_package(benchmark CONFIG REQUIRED GLOBAL)
find_package(nlohmann_json CONFIG REQUIRED GLOBAL)
find_package(tomlplusplus CONFIG REQUIRED GLOBAL)

# Only the worker's code is ever timed.
add_library(retic_worker OBJECT)
retic_sources(retic_worker harness/worker)
target_link_libraries(retic_worker PRIVATE retic_operations benchmark::benchmark)

add_library(retic_harness STATIC)
retic_sources(retic_harness harness/config harness/results harness/run harness/statistics harness/system)
retic_optimise_little(retic_harness)
target_link_libraries(retic_harness
  PUBLIC retic_operations
  PRIVATE retic_worker nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus Eigen3::Eigen)

# See harness/system/allocator.cpp. The sanitizers bring an allocator of their own.
option(RETIC_JEMALLOC "Give the program jemalloc as its allocator" ON)
if(RETIC_JEMALLOC AND NOT retic_sanitized)
  find_path(JEMALLOC_INCLUDE_DIR jemalloc/jemalloc.h REQUIRED)
  find_library(JEMALLOC_LIBRARY jemalloc REQUIRED)
  target_include_directories(retic_harness SYSTEM PRIVATE ${JEMALLOC_INCLUDE_DIR})
  target_link_libraries(retic_harness PRIVATE ${JEMALLOC_LIBRARY})
  target_compile_definitions(retic_harness PRIVATE RETIC_JEMALLOC)
endif()

# The commit is looked up at every build, since it changes without CMake running again.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
get_directory_property(options COMPILE_OPTIONS)
list(JOIN options " " options)
set(build_facts ${CMAKE_CURRENT_BINARY_DIR}/build_facts.cpp)
add_custom_target(retic_build_facts
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${build_facts} -DSOURCE=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION}
          "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
          "-DFLAGS=${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} ${options}"
          -P ${CMAKE_CURRENT_SOURCE_DIR}/build_facts.cmake
  BYPRODUCTS ${build_facts}
  COMMENT "Looking up the commit"
  VERBATIM)
target_sources(retic_harness PRIVATE ${build_facts})

# The build tree gets share/retic beside bin, laid out as in an installed prefix.
set(share ${PROJECT_BINARY_DIR}/share/retic)
set(plots ${PROJECT_SOURCE_DIR}/scripts/retic_plots)
file(GLOB shipped CONFIGURE_DEPENDS configs/* data/* workflow/*)
file(GLOB package CONFIGURE_DEPENDS ${plots}/*.py ${plots}/*.css)
file(CONFIGURE OUTPUT shipped.txt CONTENT "${shipped};${package}")
add_custom_command(OUTPUT shipped.stamp
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${share}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${share}/python/retic_plots
  COMMAND ${CMAKE_COMMAND} -E copy ${package} ${share}/python/retic_plots
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/configs ${share}/configs
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/data ${share}/data
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/workflow ${share}/workflow
  COMMAND ${CMAKE_COMMAND} -E touch shipped.stamp
  DEPENDS ${shipped} ${package} ${CMAKE_CURRENT_BINARY_DIR}/shipped.txt
  COMMENT "Copying the shipped configs, data and plotting package"
  VERBATIM)
add_custom_target(retic_share DEPENDS shipped.stamp)
add_dependencies(retic_harness retic_share)
