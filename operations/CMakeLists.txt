add_library(retic_operations STATIC)
file(GLOB core CONFIGURE_DEPENDS *.cpp)
target_sources(retic_operations PRIVATE ${core})
retic_sources(retic_operations options results pictures)
target_link_libraries(retic_operations PUBLIC retic_generators retic_summaries)

# Each operation registers itself, and nothing else refers to it, so a linker would leave it in an archive.
add_library(retic_catalogue OBJECT)
retic_sources(retic_catalogue catalogue)
target_link_libraries(retic_catalogue PUBLIC retic_operations)
