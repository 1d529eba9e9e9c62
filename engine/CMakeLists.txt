include(../cmake/Dependencies.cmake)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)

undertone_glob(sources "${CMAKE_CURRENT_SOURCE_DIR}")
add_library(undertone-engine STATIC ${sources})
add_library(Undertone::engine ALIAS undertone-engine)
undertone_configure(undertone-engine)
undertone_precompile(undertone-engine)
undertone_unify(undertone-engine "${CMAKE_CURRENT_SOURCE_DIR}" denoise/auto denoise/everyday)
set_target_properties(undertone-engine PROPERTIES EXPORT_NAME engine POSITION_INDEPENDENT_CODE ON)
target_include_directories(undertone-engine PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
# These let loops with square roots, comparisons and marked sums vectorise, and unlike -ffast-math keep NaN.
target_compile_options(undertone-engine PRIVATE
  -fno-math-errno -fno-trapping-math -fopenmp-simd -fno-semantic-interposition)
target_link_libraries(undertone-engine PRIVATE
  Threads::Threads TBB::tbb fmt::fmt pugixml::pugixml SQLite::SQLite3 tomlplusplus::tomlplusplus PkgConfig::UndertoneC
  "$<BUILD_INTERFACE:Eigen3::Eigen>" "$<BUILD_INTERFACE:nlohmann_json::nlohmann_json>")
set_source_files_properties(core/version.cpp PROPERTIES COMPILE_DEFINITIONS "UNDERTONE_VERSION=\"${PROJECT_VERSION}\"")

file(GLOB recipes CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/recipes/*.toml")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${recipes})
set(literals "")
foreach(recipe IN LISTS recipes)
  file(READ "${recipe}" text)
  string(APPEND literals "R\"toml(${text})toml\",\n")
endforeach()
file(CONFIGURE OUTPUT generated/shipped_recipes.inc CONTENT "@literals@" @ONLY)
target_include_directories(undertone-engine PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")

# GCC 12 reports impossible sizes inside std::string's own replace (GCC bug 105329).
set_source_files_properties(io/table_text.cpp PROPERTIES COMPILE_OPTIONS -Wno-stringop-overflow)
