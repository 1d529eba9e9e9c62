add_executable(bench-window window.cpp)
undertone_configure_front(bench-window)
target_link_libraries(bench-window PRIVATE undertone-workstation benchmark::benchmark)
