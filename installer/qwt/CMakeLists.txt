# Builds the plotting classes of Qwt as a static library. cmake/Qwt.cmake runs this once per user and Qt version.
cmake_minimum_required(VERSION 3.25)
project(qwt LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Widgets Svg Concurrent PrintSupport)

file(GLOB sources "${QWT_SOURCE}/src/*.cpp")
# Leaving out the dials, polar plots, OpenGL canvases and unused plot items halves the build.
list(FILTER sources EXCLUDE REGEX
  "qwt_(polar_|abstract_slider|analog_clock|arrow_button|compass|counter|dial|knob|round_scale|sampling|slider|thermo|wheel)[^/]*$")
list(FILTER sources EXCLUDE REGEX
  "qwt_(plot_(glcanvas|opengl_canvas|.*barchart|tradingcurve|vectorfield|svgitem|graphicitem|spectrocurve)|vectorfield_symbol)[^/]*$")

add_library(qwt STATIC ${sources})
set_target_properties(qwt PROPERTIES AUTOMOC ON CXX_STANDARD 17 POSITION_INDEPENDENT_CODE ON)
target_compile_definitions(qwt PRIVATE QWT_NO_OPENGL QWT_MOC_INCLUDE=1)
target_compile_options(qwt PRIVATE -O1 -w)
target_precompile_headers(qwt PRIVATE <QPainter> <QPainterPath> <QWidget> <QDebug> <QEvent> <QVariant>)
target_link_libraries(qwt PRIVATE Qt6::Widgets Qt6::Svg Qt6::Concurrent Qt6::PrintSupport)

file(GLOB headers "${QWT_SOURCE}/src/*.h")
install(FILES ${headers} DESTINATION include)
install(FILES "${QWT_SOURCE}/COPYING" DESTINATION .)
install(TARGETS qwt ARCHIVE DESTINATION lib)
