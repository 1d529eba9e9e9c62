# Tests of the widgets and the window: Qt Test's functions inside GoogleTest, off screen.
find_package(Qt6 REQUIRED COMPONENTS Test)

undertone_glob(sources interface)
add_library(undertone-interface-support STATIC ${sources})
undertone_configure_test(undertone-interface-support)
target_link_libraries(undertone-interface-support PUBLIC undertone-test-support undertone-widgets Qt6::Test)

undertone_add_tests(widgets undertone-interface-support)
undertone_precompile_qt(widgets-tests <gtest/gtest.h>)

undertone_add_tests(app/workstation undertone-interface-support undertone-workstation)
undertone_precompile_qt(app-workstation-tests <gtest/gtest.h>)
add_dependencies(app-workstation-tests undertone)
if(UNDERTONE_CLI)
  add_dependencies(app-workstation-tests undertone-cli)
endif()
