# What every target of the project shares.

# Lists the sources and headers below the given folders, so that adding a file needs no edit to the build.
function(undertone_glob out)
  set(found)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
    list(APPEND found ${files})
  endforeach()
  set(${out} ${found} PARENT_SCOPE)
endfunction()

# Compiles the target's sources in a few units, so that what they share of templates is instantiated once. File-local
# names must therefore differ within a unit. Each further argument lists the folders of one unit, as in "io|archive",
# and the last match counts. All other sources make one more.
function(undertone_unify target root)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${UNDERTONE_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "\\.cpp$")
  foreach(source IN LISTS sources)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${root}" OUTPUT_VARIABLE name)
    set(unit rest)
    foreach(folders IN LISTS ARGN)
      if(name MATCHES "^(${folders})/")
        string(MAKE_C_IDENTIFIER "${folders}" unit)
      endif()
    endforeach()
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()

function(undertone_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # Designated initialisers leave fields at their defaults on purpose.
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion -Wnon-virtual-dtor -Woverloaded-virtual -Wcast-qual
    -Wimplicit-fallthrough -Wformat=2 -Wno-missing-field-initializers $<$<BOOL:${UNDERTONE_WERROR}>:-Werror>)
  # In a unit of several files, GCC takes each for a header, and warns of its file-local types.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  # GCC 12 reports overlapping copies inside std::string's own concatenation (GCC bug 105329).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endfunction()

# For code outside the engine, which spends its time in the engine and in Qt. `level` is -O1 for what passes over every
# sample or event on screen, and -Og, which builds faster still, for the rest.
function(undertone_configure_front target level)
  undertone_configure(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
endfunction()

# The standard headers take two thirds of the time that a file needs to compile. Further arguments are more headers.
function(undertone_precompile target)
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <atomic> <chrono> <cmath> <complex> <filesystem> <functional> <list> <map> <memory> <mutex>
    <numbers> <numeric> <optional> <set> <span> <string> <vector> <fmt/core.h> ${ARGN})
endfunction()
