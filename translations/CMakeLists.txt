# Builds the translations into the window. tools/translations.py keeps the .ts files in step with the code.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${sources} OPTIONS -silent)
add_library(undertone-translations OBJECT)
qt_add_resources(undertone-translations translations BASE "${CMAKE_CURRENT_BINARY_DIR}" PREFIX /translations FILES ${compiled})
target_link_libraries(undertone-translations PRIVATE Qt6::Core)
target_sources(undertone-workstation INTERFACE $<TARGET_OBJECTS:undertone-translations>)
