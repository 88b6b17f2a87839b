# Compiler settings, and the function that applies them to one of our targets.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  find_program(RETIC_CCACHE ccache)
  if(RETIC_CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${RETIC_CCACHE})
  endif()
endif()

# Files are compiled in units of many, which spares reading the same headers for each.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
set(RETIC_UNIT_SIZE 24 CACHE STRING "The number of files that are compiled as one")
set(RETIC_ALONE "" CACHE STRING "A regular expression for the paths of files that are compiled alone")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
# lib/ goes into the shared library too, which shows none of it.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(RETIC_SANITIZE)
  # The checks on every pointer are slow to compile, and AddressSanitizer sees a wild or null one too.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize=alignment,null,object-size,pointer-overflow,vptr
    -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(RETIC_SANITIZE_THREADS)
  add_compile_options(-fsanitize=thread)
  add_link_options(-fsanitize=thread)
endif()

# The units follow from the list of files alone. A file stays out of its unit if it sets macros for a library,
# as one that Highway includes again does, or if RETIC_ALONE names it, so that an edit rebuilds no other.
function(retic_form_units target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  set(place 0)
  foreach(source IN LISTS sources)
    math(EXPR unit "${place} / ${RETIC_UNIT_SIZE}")
    math(EXPR place "${place} + 1")
    file(STRINGS ${source} macros REGEX "^#define" LIMIT_COUNT 1)
    if(NOT macros AND NOT (RETIC_ALONE AND source MATCHES "${RETIC_ALONE}"))
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP part${unit})
    endif()
  endforeach()
endfunction()

# Gives `target` every .cpp file below the listed folders. Includes are spelled from the top of
# the tree, so each one shows which layer it reaches into.
function(retic_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp)
    target_sources(${target} PRIVATE ${sources})
  endforeach()
  retic_form_units(${target})
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  # GCC 12 sees overlapping copies in std::string that cannot happen (its bug 105329).
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endfunction()

# For code in which no time is spent, or none that is measured. It compiles much faster.
function(retic_optimise_little target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()
