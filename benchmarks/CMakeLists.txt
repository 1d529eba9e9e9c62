find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)

# One program for each file, named as in bench-methods.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(bench-${name} ${source})
  undertone_configure_front(bench-${name})
  target_link_libraries(bench-${name} PRIVATE Undertone::engine benchmark::benchmark fmt::fmt)
endforeach()
target_sources(bench-quality PRIVATE support/baselines.cpp)

if(UNDERTONE_WINDOW)
  add_subdirectory(window)
endif()
