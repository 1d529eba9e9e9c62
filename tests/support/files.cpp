#include "tests/support/files.h"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace undertone::test {

ScratchFolder::ScratchFolder() {
    std::string pattern = std::filesystem::temp_directory_path() / "undertone-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
        throw std::runtime_error("Could not make a scratch folder.");
    }
    path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(std::string_view name, std::string_view bytes) const {
    std::ofstream(path_ / name, std::ios::binary) << bytes;
    return path_ / name;
}

std::string readBytes(const std::filesystem::path& path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

std::filesystem::path recording(std::string_view name) {
    const char* folder = std::getenv("UNDERTONE_TEST_DATA");
    return folder != nullptr && *folder != '\0' ? std::filesystem::path(folder) / name : std::filesystem::path();
}

}  // namespace undertone::test
