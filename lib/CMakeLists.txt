find_package(Boost 1.74 CONFIG REQUIRED GLOBAL)
find_package(Eigen3 CONFIG REQUIRED GLOBAL)
# Eigen's own check would take "3.4" to rule out 5.
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Retic needs Eigen 3.4 or later, and found ${Eigen3_VERSION} in ${Eigen3_DIR}. "
    "Install a newer one, or name its folder with -DEigen3_DIR.")
endif()
find_package(fmt CONFIG REQUIRED GLOBAL)
find_package(hwy CONFIG REQUIRED GLOBAL)
find_package(TBB CONFIG REQUIRED GLOBAL)
find_package(tsl-robin-map CONFIG REQUIRED GLOBAL)
find_package(ZLIB REQUIRED GLOBAL)

add_library(retic_lib STATIC)
retic_sources(retic_lib support network io metrics)
target_link_libraries(retic_lib
  PUBLIC fmt::fmt Boost::headers tsl::robin_map
  PRIVATE Eigen3::Eigen hwy::hwy TBB::tbb ZLIB::ZLIB)
# Highway 1.0 leaves out its target with a vector popcount unless asked.
target_compile_definitions(retic_lib PRIVATE HWY_WANT_AVX3_DL)
if(RETIC_SANITIZE_THREADS)
  # The system's oneTBB is not instrumented, so its templates must not be. This one file has them all, and
  # tells the sanitizer the order that they keep.
  set_source_files_properties(support/parallel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS -fno-sanitize=thread COMPILE_DEFINITIONS RETIC_THREAD_SANITIZER)
endif()
