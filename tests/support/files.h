#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace undertone::test {

/// A new folder that is removed with everything in it.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(std::string_view name) const { return path_ / name; }
    std::filesystem::path write(std::string_view name, std::string_view bytes) const;

private:
    std::filesystem::path path_;
};

std::string readBytes(const std::filesystem::path& path);

/// A path inside the folder that UNDERTONE_TEST_DATA names, or an empty one if that is not set.
std::filesystem::path recording(std::string_view name);

}  // namespace undertone::test

#define SKIP_WITHOUT_RECORDINGS()                                                           \
    if (undertone::test::recording(".").empty()) {                                          \
        GTEST_SKIP() << "Set UNDERTONE_TEST_DATA to the folder of recordings to run this."; \
    }
