# Builds the plotting classes of Qwt as a static library. cmake/Qwt.cmake runs this once per user and Qt version.
cmake_minimum_required(VERSION 3.25)
project(qwt LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Widgets Svg Concurrent PrintSupport)

# The classes that Undertone uses, and those that they need: a third of Qwt. A link error names any that is missing.
set(sources
  abstract_legend abstract_scale_draw clipper color_map dyngrid_layout graphic interval legend legend_data legend_label
  null_paintdevice painter painter_command plot plot_abstract_canvas plot_axis plot_canvas plot_dict plot_item
  plot_layout plot_renderer scale_div scale_draw scale_engine scale_map scale_widget text text_engine text_label
  transform)
list(TRANSFORM sources REPLACE ".+" "${QWT_SOURCE}/src/qwt_\\0.cpp")

add_library(qwt STATIC ${sources} "${QWT_SOURCE}/src/qwt.cpp")
set_target_properties(qwt PROPERTIES AUTOMOC ON CXX_STANDARD 17 POSITION_INDEPENDENT_CODE ON
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 16)
target_compile_definitions(qwt PRIVATE QWT_NO_OPENGL QWT_MOC_INCLUDE=1)
target_compile_options(qwt PRIVATE -Og -w)
target_link_libraries(qwt PRIVATE Qt6::Widgets Qt6::Svg Qt6::Concurrent Qt6::PrintSupport)

file(GLOB headers "${QWT_SOURCE}/src/*.h")
install(FILES ${headers} DESTINATION include)
install(FILES "${QWT_SOURCE}/COPYING" DESTINATION .)
install(TARGETS qwt ARCHIVE DESTINATION lib)
