add_executable(bench-window catalogue.cpp main.cpp sections.cpp)
undertone_configure_front(bench-window)
target_link_libraries(bench-window PRIVATE undertone-workstation benchmark::benchmark)
