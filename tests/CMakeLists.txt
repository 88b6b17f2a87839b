find_package(Catch2 CONFIG REQUIRED)

add_executable(retic_tests)
retic_sources(retic_tests api support network io metrics generators summaries operations experiments)
retic_optimise_little(retic_tests)
target_link_libraries(retic_tests PRIVATE retic::retic retic_catalogue retic_harness Catch2::Catch2)
set_source_files_properties(support/paths.cpp PROPERTIES
  COMPILE_DEFINITIONS RETIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Catch2's runner is slow to optimise and is never the hot path.
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all")
add_test(NAME library COMMAND retic_tests)
# The other tests start the program themselves, without CMake's emulator.
if(CMAKE_CROSSCOMPILING)
  return()
endif()

# The python3 first on PATH may be one without the system's packages.
function(retic_has_pytest result python)
  execute_process(COMMAND ${python} -c "import pytest, matplotlib" RESULT_VARIABLE failed ERROR_QUIET)
  if(failed)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(RETIC_TEST_PYTHON python3 VALIDATOR retic_has_pytest REQUIRED)

# Several entries, so that ctest can run them side by side.
set(pytest ${RETIC_TEST_PYTHON} -B -m pytest -q -p no:cacheprovider)
set(experiments ${CMAKE_CURRENT_SOURCE_DIR}/experiments)
add_test(NAME experiments COMMAND ${pytest} ${experiments})
set(package ${CMAKE_CURRENT_SOURCE_DIR}/python)
add_test(NAME commands COMMAND ${pytest} ${CMAKE_CURRENT_SOURCE_DIR} --ignore ${experiments} --ignore ${package})
set(environment RETIC=$<TARGET_FILE:retic> RETIC_SANITIZE=$<BOOL:${retic_sanitized}>)
set_tests_properties(experiments commands PROPERTIES ENVIRONMENT "${environment}")

# The interpreter cannot load a module that was built under the sanitizers.
if(NOT retic_sanitized)
  set(Python_EXECUTABLE ${RETIC_TEST_PYTHON})
  add_subdirectory(../python ../python)
  add_executable(retic_driver install/driver.cpp)
  target_link_libraries(retic_driver PRIVATE retic::retic)
  retic_optimise_little(retic_driver)
  list(APPEND environment RETIC_DRIVER=$<TARGET_FILE:retic_driver>)
  add_test(NAME python COMMAND ${pytest} ${package})
  set_tests_properties(python PROPERTIES ENVIRONMENT "${environment};PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()
