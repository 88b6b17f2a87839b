# A libFuzzer target for each reader, on a copy of the library that is built for it. scripts/fuzz runs them.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "RETIC_FUZZ needs Clang: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()

add_library(retic_fuzzed STATIC)
retic_sources(retic_fuzzed ../../lib/support ../../lib/io)
foreach(part blocks builder classes dominators inheritance labels path_counts rerooting restriction semidirected
             standard_form taxa weak_edges)
  target_sources(retic_fuzzed PRIVATE ../../lib/network/${part}.cpp)
endforeach()
get_target_property(libraries retic_lib LINK_LIBRARIES)
target_link_libraries(retic_fuzzed PUBLIC ${libraries})
target_compile_definitions(retic_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(retic_fuzzed PUBLIC
  -O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(retic_fuzzed PUBLIC -fsanitize=fuzzer,address,undefined)

# One object serves all targets: each finds its reader by its program's name.
add_library(retic_fuzz_target OBJECT)
retic_sources(retic_fuzz_target .)
target_link_libraries(retic_fuzz_target PRIVATE retic_fuzzed)

add_custom_target(fuzzers)
foreach(name detect enewick nexus edges dot gml qpgraph treemix ntd mu gzip rename table fold)
  add_executable(fuzz_${name})
  target_link_libraries(fuzz_${name} PRIVATE retic_fuzz_target retic_fuzzed)
  add_dependencies(fuzzers fuzz_${name})
endforeach()
