# find_package(Undertone) gives the target Undertone::engine.
include("${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/UndertoneTargets.cmake")
