# Qt's headers take most of the time that a small file needs to compile, so they are precompiled.
function(undertone_precompile_qt target)
  target_precompile_headers(${target} PRIVATE
    <algorithm> <cmath> <filesystem> <functional> <map> <memory> <mutex> <optional> <span>
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QMenu> <QMouseEvent> <QPainter> <QTimer> <QToolButton>
    <qwt_plot.h> ${ARGN})
  if(UNDERTONE_CCACHE)
    set_property(TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER
      env CCACHE_SLOPPINESS=pch_defines,time_macros ${CMAKE_CXX_COMPILER_LAUNCHER})
  endif()
endfunction()

undertone_glob(sources "${CMAKE_CURRENT_SOURCE_DIR}")
add_library(undertone-widgets STATIC ${sources})
undertone_configure_front(undertone-widgets -O1)
undertone_precompile_qt(undertone-widgets)
undertone_unify(undertone-widgets "${CMAKE_CURRENT_SOURCE_DIR}" "review|figures")
# Without the dependency, a header that is new since the last build would not reach moc.
set_target_properties(undertone-widgets PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${sources}")
target_link_libraries(undertone-widgets PUBLIC Undertone::engine Qwt::Qwt Qt6::Widgets)
# These touch every sample on screen, and use nothing of Qt.
set_source_files_properties(section/decimator.cpp section/display_traces.cpp section/rasteriser.cpp PROPERTIES
  COMPILE_OPTIONS "$<$<CONFIG:Release>:-O3>;-fno-math-errno;-fno-trapping-math;-fopenmp-simd" SKIP_PRECOMPILE_HEADERS ON)
