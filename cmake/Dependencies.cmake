# The libraries that the engine links. The installed package reads this file too.
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(tomlplusplus REQUIRED)
pkg_check_modules(UndertoneC REQUIRED IMPORTED_TARGET GLOBAL fftw3f geographiclib "mseed>=2.19" "mseed<3")
