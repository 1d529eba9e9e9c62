find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)

# One program for each file, named as in bench-methods.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(bench-${name} ${source})
  undertone_configure_front(bench-${name} -O1)
  target_link_libraries(bench-${name} PRIVATE Undertone::engine benchmark::benchmark fmt::fmt)
endforeach()
target_sources(bench-quality PRIVATE support/baselines.cpp)

# The hand-written lane routines against the libraries, both at AVX2. They hold their own copy of those sources.
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  find_package(Eigen3 3.4 REQUIRED NO_MODULE)
  foreach(library IN ITEMS fftw eigen)
    add_executable(bench-${library} libraries/${library}.cpp "${PROJECT_SOURCE_DIR}/engine/core/matrix.cpp")
    undertone_configure(bench-${library})
    target_compile_options(bench-${library} PRIVATE -O3 -march=x86-64-v3 -fno-math-errno -fno-trapping-math -fopenmp-simd)
    target_include_directories(bench-${library} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_link_libraries(bench-${library} PRIVATE Eigen3::Eigen PkgConfig::UndertoneC)
  endforeach()
endif()

if(UNDERTONE_WINDOW)
  add_subdirectory(window)
endif()
