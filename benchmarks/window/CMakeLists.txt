add_executable(bench-window catalogue.cpp main.cpp sections.cpp)
undertone_configure_front(bench-window -O1)
target_link_libraries(bench-window PRIVATE undertone-workstation benchmark::benchmark)
