# A project of its own, since it needs Clang and sanitizers throughout. ./run builds and runs it.
cmake_minimum_required(VERSION 3.25)
project(UndertoneFuzz LANGUAGES CXX)

cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../..")
include("${root}/cmake/Dependencies.cmake")
include("${root}/cmake/Targets.cmake")
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)

set(sources core io dsp/series dsp/linear_algebra/vector3 catalog traveltime formats archive)
list(TRANSFORM sources REPLACE ".+" "${root}/engine/\\0*.cpp;${root}/engine/\\0/*.cpp")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${sources})
add_library(parsers STATIC ${sources} "${root}/tests/engine/formats/fixtures.cpp" "${root}/tests/engine/formats/fuzzing.cpp")
set(UNDERTONE_UNITY ON)
undertone_unify(parsers "${root}/engine" formats/miniseed)
target_compile_features(parsers PUBLIC cxx_std_20)
target_compile_definitions(parsers PUBLIC _GLIBCXX_ASSERTIONS UNDERTONE_VERSION="fuzz")
target_compile_options(parsers PUBLIC
  -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
target_include_directories(parsers PUBLIC "${root}")
target_link_options(parsers PUBLIC -fsanitize=fuzzer,address,undefined)
target_link_libraries(parsers PUBLIC
  TBB::tbb fmt::fmt pugixml::pugixml PkgConfig::UndertoneC Eigen3::Eigen nlohmann_json::nlohmann_json)

foreach(parser IN ITEMS miniseed segy su sac seg2 npy table stationxml)
  add_executable(fuzz-${parser} target.cpp)
  target_compile_definitions(fuzz-${parser} PRIVATE UNDERTONE_PARSER="${parser}")
  target_link_libraries(fuzz-${parser} PRIVATE parsers)
endforeach()
