# A program outside the project that uses the engine: from an installation, or from the git URL in UNDERTONE_GIT.
cmake_minimum_required(VERSION 3.25)
project(Outside LANGUAGES CXX)

if(UNDERTONE_GIT)
  include(FetchContent)
  FetchContent_Declare(Undertone GIT_REPOSITORY "${UNDERTONE_GIT}" GIT_TAG "${UNDERTONE_COMMIT}")
  FetchContent_MakeAvailable(Undertone)
else()
  find_package(Undertone 0.1 REQUIRED)
endif()

add_executable(outside outside.cpp)
target_link_libraries(outside PRIVATE Undertone::engine)
