# Defines Qwt::Qwt: an installed Qwt for Qt 6, or else one built into the user's cache folder.
find_package(Qt6 REQUIRED COMPONENTS Concurrent PrintSupport)
pkg_check_modules(SystemQwt QUIET IMPORTED_TARGET Qt6Qwt6>=6.2)
if(SystemQwt_FOUND)
  add_library(Qwt::Qwt ALIAS PkgConfig::SystemQwt)
  return()
endif()

set(cache "$ENV{XDG_CACHE_HOME}")
if(NOT cache)
  set(cache "$ENV{HOME}/.cache")
endif()
# Another list of classes gets another folder.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/installer/qwt/CMakeLists.txt")
file(SHA256 "${PROJECT_SOURCE_DIR}/installer/qwt/CMakeLists.txt" classes)
string(SUBSTRING ${classes} 0 8 classes)
set(UNDERTONE_QWT_PREFIX "" CACHE PATH "Where the built Qwt is kept, if not in the user's cache folder")
if(NOT UNDERTONE_QWT_PREFIX)
  set(UNDERTONE_QWT_PREFIX "${cache}/undertone/qwt-6.3.0-qt${Qt6_VERSION}-${classes}")
endif()

function(undertone_build_qwt prefix)
  file(MAKE_DIRECTORY "${prefix}")
  file(LOCK "${prefix}.lock" GUARD FUNCTION)
  if(EXISTS "${prefix}/lib/libqwt.a")
    return()
  endif()
  message(STATUS "Fetching and building Qwt for Qt 6, once, into ${prefix}")
  set(work "${CMAKE_BINARY_DIR}/qwt")
  execute_process(COMMAND "${PROJECT_SOURCE_DIR}/installer/fetch-qwt" "${work}/qwt.tar.bz2" COMMAND_ERROR_IS_FATAL ANY)
  file(ARCHIVE_EXTRACT INPUT "${work}/qwt.tar.bz2" DESTINATION "${work}")
  cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
  execute_process(
    COMMAND "${CMAKE_COMMAND}" -S "${PROJECT_SOURCE_DIR}/installer/qwt" -B "${work}/build" -G "${CMAKE_GENERATOR}"
      "-DQWT_SOURCE=${work}/qwt-6.3.0" "-DQt6_DIR=${Qt6_DIR}" "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}"
      "-DCMAKE_INSTALL_PREFIX=${prefix}" -DCMAKE_INSTALL_MESSAGE=NEVER
    OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND "${CMAKE_COMMAND}" --build "${work}/build" --parallel ${cores} --target install
    COMMAND_ERROR_IS_FATAL ANY)
  file(REMOVE_RECURSE "${work}")
endfunction()
undertone_build_qwt("${UNDERTONE_QWT_PREFIX}")

add_library(Qwt::Qwt STATIC IMPORTED)
set_target_properties(Qwt::Qwt PROPERTIES
  IMPORTED_LOCATION "${UNDERTONE_QWT_PREFIX}/lib/libqwt.a"
  INTERFACE_INCLUDE_DIRECTORIES "${UNDERTONE_QWT_PREFIX}/include"
  INTERFACE_COMPILE_DEFINITIONS QWT_NO_OPENGL
  INTERFACE_LINK_LIBRARIES "Qt6::Widgets;Qt6::Svg;Qt6::Concurrent;Qt6::PrintSupport")
