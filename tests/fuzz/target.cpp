// The libFuzzer target of the parser that UNDERTONE_PARSER names. It runs in a folder of its own, with its corpus
// in corpus/.

#include <cstdint>
#include <fstream>

#include "engine/core/parallel.h"
#include "tests/engine/formats/fuzzing.h"

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    undertone::setThreadCount(1);
    std::filesystem::create_directory("corpus");
    std::filesystem::create_directory("scratch");
    int number = 0;
    for (const std::string& seed : undertone::test::seedsFor(UNDERTONE_PARSER, "scratch")) {
        std::ofstream("corpus/seed-" + std::to_string(++number), std::ios::binary) << seed;
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    undertone::test::exerciseParser(UNDERTONE_PARSER, {reinterpret_cast<const char*>(data), size}, "scratch");
    return 0;
}
