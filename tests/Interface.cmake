# Tests of the widgets and the window: Qt Test's functions inside GoogleTest, off screen.
find_package(Qt6 REQUIRED COMPONENTS Test)

undertone_glob(sources interface)
add_library(undertone-interface-support STATIC ${sources})
undertone_configure_test(undertone-interface-support)
target_link_libraries(undertone-interface-support PUBLIC undertone-test-support undertone-widgets Qt6::Test)

undertone_add_tests(widgets undertone-interface-support)
undertone_precompile_qt(widgets-tests <gtest/gtest.h>)

file(GLOB_RECURSE shared_fixtures CONFIGURE_DEPENDS app/workstation/*_fixture.cpp)
add_library(undertone-window-fixtures STATIC ${shared_fixtures})
undertone_configure_test(undertone-window-fixtures)
set_target_properties(undertone-window-fixtures PROPERTIES UNITY_BUILD ${UNDERTONE_UNITY})
target_link_libraries(undertone-window-fixtures PUBLIC undertone-interface-support undertone-workstation)

undertone_add_tests(app/workstation undertone-window-fixtures)
undertone_precompile_qt(app-workstation-tests <gtest/gtest.h>)
add_dependencies(app-workstation-tests undertone)
if(UNDERTONE_CLI)
  add_dependencies(app-workstation-tests undertone-cli)
  add_subdirectory(extension)
endif()
