find_package(GTest REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(SQLite3 REQUIRED)
include(GoogleTest)

# Tests spend their time in the code under test, and build fastest without optimisation.
function(undertone_configure_test target)
  undertone_configure(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O0>)
endfunction()

function(undertone_discover_tests name)
  # The fixtures are found from here, and the programs under test beside the running one.
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" PROPERTIES TIMEOUT 300)
endfunction()

undertone_glob(sources support)
add_library(undertone-test-support STATIC ${sources})
undertone_configure_test(undertone-test-support)
undertone_precompile(undertone-test-support <gtest/gtest.h>)
undertone_unify(undertone-test-support "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(undertone-test-support PUBLIC
  Undertone::engine GTest::gtest fmt::fmt nlohmann_json::nlohmann_json SQLite::SQLite3)

# One program for each folder of tests, named as in engine-dsp-tests. Further arguments are its libraries.
function(undertone_add_tests folder)
  string(REPLACE "/" "-" name "${folder}-tests")
  undertone_glob(sources "${folder}")
  list(REMOVE_ITEM sources ${shared_fixtures})
  add_executable(${name} ${sources})
  undertone_configure_test(${name})
  undertone_unify(${name} "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
  target_link_libraries(${name} PRIVATE undertone-test-support ${ARGN})
  if(ARGN STREQUAL "GTest::gtest_main")
    target_precompile_headers(${name} REUSE_FROM undertone-test-support)
  endif()
  undertone_discover_tests(${name})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" engine/*/*.cpp)
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  undertone_add_tests(${folder} GTest::gtest_main)
endforeach()
# The manual measures the methods against these, so they are tested too.
target_sources(engine-quality-tests PRIVATE "${PROJECT_SOURCE_DIR}/benchmarks/support/baselines.cpp")

add_subdirectory(release)

if(UNDERTONE_CLI)
  undertone_add_tests(app/cli GTest::gtest_main)
  add_dependencies(app-cli-tests undertone-cli)
endif()
if(UNDERTONE_WINDOW)
  include(Interface.cmake)
endif()
