include(../cmake/Dependencies.cmake)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)

# The numerical folders get -O2, and -O3 in their kernels. The rest waits for files and libraries, and -O1 builds it
# in two thirds of the time.
undertone_glob(numerical core dsp traveltime denoise detect associate pick locate)
undertone_glob(others "${CMAKE_CURRENT_SOURCE_DIR}")
list(REMOVE_ITEM others ${numerical})
add_library(undertone-numerics OBJECT ${numerical})
add_library(undertone-engine STATIC ${others} $<TARGET_OBJECTS:undertone-numerics>)
add_library(Undertone::engine ALIAS undertone-engine)
set_target_properties(undertone-engine PROPERTIES EXPORT_NAME engine)
target_compile_options(undertone-numerics PRIVATE
  $<$<CONFIG:Release>:-O2> "$<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic;-fpeel-loops>")
target_compile_options(undertone-engine PRIVATE $<$<CONFIG:Release>:-O1>)

undertone_unify(undertone-numerics "${CMAKE_CURRENT_SOURCE_DIR}" denoise "traveltime|detect|pick|locate"
  "detect/migration|associate|pick/guided")
# libmseed's macros stay in a unit of their own.
undertone_unify(undertone-engine "${CMAKE_CURRENT_SOURCE_DIR}" "io|formats|archive" formats/miniseed "jobs|quality")
undertone_precompile(undertone-numerics)
target_precompile_headers(undertone-engine REUSE_FROM undertone-numerics)

foreach(target IN ITEMS undertone-numerics undertone-engine)
  undertone_configure(${target})
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
  # These let loops with square roots, comparisons and marked sums vectorise, and unlike -ffast-math keep NaN.
  target_compile_options(${target} PRIVATE -fno-math-errno -fno-trapping-math -fopenmp-simd -fno-semantic-interposition)
  target_link_libraries(${target} PRIVATE
    Threads::Threads TBB::tbb fmt::fmt pugixml::pugixml SQLite::SQLite3 tomlplusplus::tomlplusplus PkgConfig::UndertoneC
    "$<BUILD_INTERFACE:Eigen3::Eigen>" "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
endforeach()
# A unit of its own, so that tests/extension can link a registry with one more line in its place.
set_source_files_properties(locate/registry.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(core/version.cpp PROPERTIES COMPILE_DEFINITIONS "UNDERTONE_VERSION=\"${PROJECT_VERSION}\"")

file(GLOB recipes CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/recipes/*.toml")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${recipes})
set(literals "")
foreach(recipe IN LISTS recipes)
  file(READ "${recipe}" text)
  string(APPEND literals "R\"toml(${text})toml\",\n")
endforeach()
file(CONFIGURE OUTPUT generated/shipped_recipes.inc CONTENT "@literals@" @ONLY)
target_include_directories(undertone-numerics PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")

# GCC 12 reports impossible sizes inside std::string's own replace (GCC bug 105329).
target_compile_options(undertone-engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-stringop-overflow>)
