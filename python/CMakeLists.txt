# The Python package's compiled module. setup.py builds this folder as a project, and the tests as a part.
cmake_minimum_required(VERSION 3.25)
project(retic_python CXX)

if(PROJECT_IS_TOP_LEVEL AND DEFINED ENV{retic_ROOT})
  find_package(retic 1.2 REQUIRED)
elseif(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(.. library EXCLUDE_FROM_ALL)
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

Python_add_library(retic_native MODULE WITH_SOABI native.cpp)
target_link_libraries(retic_native PRIVATE retic::retic pybind11::headers)
# No time is spent in this code, and pybind11 is slow to optimise.
target_compile_options(retic_native PRIVATE -O1)
set_target_properties(retic_native PROPERTIES
  OUTPUT_NAME _native
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/retic
  CXX_VISIBILITY_PRESET hidden
  UNITY_BUILD OFF
  INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)

# With this folder on PYTHONPATH, the package can be imported as it is being edited.
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} retic/*.py retic/*.pyi retic/py.typed)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/retic)
foreach(module IN LISTS modules)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${module} ${PROJECT_BINARY_DIR}/${module} SYMBOLIC)
endforeach()

# Type checkers and editors cannot see functions that are made at run time, so they get their signatures.
set(stub ${PROJECT_BINARY_DIR}/retic/__init__.pyi)
add_custom_command(OUTPUT ${stub}
  COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${PROJECT_BINARY_DIR} ${Python_EXECUTABLE} -B -m retic._stub ${stub}
  DEPENDS retic_native retic::retic ${modules}
  COMMENT "Writing the Python package's type hints")
add_custom_target(retic_stub ALL DEPENDS ${stub})

if(PROJECT_IS_TOP_LEVEL)
  # The package carries its own copy of the library.
  install(TARGETS retic_native LIBRARY DESTINATION .)
  install(FILES ${stub} DESTINATION .)
  install(FILES $<TARGET_FILE:retic::retic> DESTINATION . RENAME $<TARGET_SONAME_FILE_NAME:retic::retic>)
endif()
