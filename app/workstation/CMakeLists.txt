# All but main() is a library, which the interface tests and benchmarks drive.
undertone_glob(sources "${CMAKE_CURRENT_SOURCE_DIR}")
list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/main.cpp")
add_library(undertone-workstation STATIC ${sources})
undertone_configure_front(undertone-workstation -Og)
target_precompile_headers(undertone-workstation REUSE_FROM undertone-widgets)
undertone_unify(undertone-workstation "${CMAKE_CURRENT_SOURCE_DIR}"
  "denoise|compare|tuning|records" "project|processing|catalog|map|review" "figures|batch")
set_target_properties(undertone-workstation PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${sources}")
target_link_libraries(undertone-workstation PUBLIC undertone-widgets undertone-options)

# The manual is built in, so that Help works wherever the program is put.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/*.png")
qt_add_resources(undertone-workstation workstation BASE "${PROJECT_SOURCE_DIR}" PREFIX /
  FILES "${PROJECT_SOURCE_DIR}/resources/icons/undertone.svg" ${manual})

add_executable(undertone main.cpp)
undertone_configure_front(undertone -Og)
target_link_libraries(undertone PRIVATE undertone-workstation)
