# Proves the manual's recipe for a new locator. The programs here are Undertone's own objects, plus the example's file
# and the registry with one more line, which the linker takes in place of the library's.
set(registry "${PROJECT_SOURCE_DIR}/engine/locate/registry.cpp")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${registry}")
file(READ "${registry}" text)
string(REPLACE "STAGE(geigerLocator)" "STAGE(geigerLocator) \\\n    STAGE(nearestLocator)" text "${text}")
file(CONFIGURE OUTPUT registry.cpp CONTENT "@text@" @ONLY)

add_library(example-locator OBJECT nearest_locator.cpp "${CMAKE_CURRENT_BINARY_DIR}/registry.cpp")
undertone_configure_test(example-locator)
target_link_libraries(example-locator PUBLIC Undertone::engine)

add_executable(extended-cli)
target_link_libraries(extended-cli PRIVATE undertone-commands example-locator)

add_executable(extension-tests extension_test.cpp)
undertone_configure_test(extension-tests)
target_link_libraries(extension-tests PRIVATE example-locator undertone-window-fixtures)
add_dependencies(extension-tests extended-cli)
undertone_discover_tests(extension-tests)
