# Installation and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# What is installed is promised to keep working, so only the headers that a library user needs are.
set(public_headers
  core/diagnostics.h core/error.h core/gather.h core/geometry.h core/layout.h core/matrix.h core/message.h
  core/parallel.h core/parameters.h core/progress.h core/time.h core/version.h
  catalog/ellipsoid.h catalog/event.h catalog/scan.h traveltime/velocity_model.h
  formats/input_options.h formats/catalogues/tables.h formats/stations/geometry_file.h formats/waveforms/writer.h
  archive/archive.h
  denoise/noise_choice.h denoise/recipe.h
  jobs/job_queue.h jobs/run_recipe.h jobs/stream_recipe.h
  detect/detect.h pick/pick.h locate/locate.h source/relative_magnitude.h
  quality/metrics.h quality/synthetic.h)
# These only forward to the headers above, from the paths that release 0.1 had.
list(APPEND public_headers formats/archive.h formats/geometry_file.h formats/writer.h
  events/detect.h events/event.h events/locate.h events/pick.h events/tables.h events/velocity_model.h)
list(TRANSFORM public_headers PREPEND "${PROJECT_SOURCE_DIR}/engine/")
target_sources(undertone-engine PUBLIC FILE_SET HEADERS BASE_DIRS "${PROJECT_SOURCE_DIR}" FILES ${public_headers})

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Undertone")
install(TARGETS undertone-engine EXPORT UndertoneTargets FILE_SET HEADERS DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/undertone")
install(EXPORT UndertoneTargets NAMESPACE Undertone:: DESTINATION "${package_folder}")
write_basic_package_version_file(UndertoneConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/UndertoneConfig.cmake cmake/Dependencies.cmake "${PROJECT_BINARY_DIR}/UndertoneConfigVersion.cmake"
  DESTINATION "${package_folder}")

set(CMAKE_INSTALL_DOCDIR "${CMAKE_INSTALL_DATAROOTDIR}/doc/undertone")
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES README.md LICENSE installer/copyright DESTINATION "${CMAKE_INSTALL_DOCDIR}")

foreach(program IN ITEMS undertone-cli undertone)
  if(TARGET ${program})
    install(TARGETS ${program})
    install(CODE "set(program \"$<TARGET_FILE:${program}>\")
      set(folder \"${CMAKE_INSTALL_MANDIR}/man1\")
      include(\"${PROJECT_SOURCE_DIR}/cmake/ManPages.cmake\")")
  endif()
endforeach()

if(TARGET undertone)
  install(FILES installer/undertone.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
  install(FILES installer/undertone-types.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
  install(FILES resources/icons/undertone.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
  if(UNDERTONE_QWT_PREFIX)
    install(FILES "${UNDERTONE_QWT_PREFIX}/COPYING" DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME LICENSE.qwt)
  endif()
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME undertone)
set(CPACK_PACKAGE_CONTACT "The Undertone project")
set(CPACK_PACKAGE_DESCRIPTION
  "Recovers weak events from noise with live tuning, and detects, picks and\nlocates them. Includes a command line and a C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so no linker names them. The icon is an SVG.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, qt6-translations-l10n")
# What a program needs to link the engine.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "libfftw3-dev, libfmt-dev, libgeographiclib-dev, libmseed-dev, libpugixml-dev, libsqlite3-dev, libtbb-dev, libtomlplusplus-dev, pkgconf")
include(CPack)
