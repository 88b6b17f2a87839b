# The one installed library. It is shared and exports only retic/retic.hpp, so a program that links it
# needs none of our dependencies' headers, and nothing in lib/ is promised.
add_library(retic_api SHARED)
add_library(retic::retic ALIAS retic_api)
retic_sources(retic_api .)
target_sources(retic_api PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/retic/retic.hpp)
target_compile_features(retic_api PUBLIC cxx_std_20)
target_compile_definitions(retic_api PRIVATE RETIC_VERSION="${PROJECT_VERSION}")
target_link_libraries(retic_api PRIVATE retic_catalogue)
set_target_properties(retic_api PROPERTIES
  OUTPUT_NAME retic
  EXPORT_NAME retic
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR})
