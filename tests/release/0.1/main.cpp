// Uses the library as a program written against release 0.1 does.

#include <cstdio>
#include <cstdlib>
#include <exception>

#include "client.h"

namespace {

int checks = 0;
int failures = 0;

}  // namespace

void client::expect(bool condition, std::source_location where) {
    ++checks;
    if (!condition) {
        ++failures;
        std::fprintf(stderr, "%s:%u: failed\n", where.file_name(), static_cast<unsigned>(where.line()));
    }
}

int main() try {
    std::string folder = (std::filesystem::temp_directory_path() / "undertone-client-XXXXXX").string();
    if (mkdtemp(folder.data()) == nullptr) {
        std::perror(folder.c_str());
        return 1;
    }
    try {
        client::checkCore();
        client::checkSettings();
        client::checkRecords(folder);
        client::checkRecipes(folder);
        client::checkEvents(folder);
    } catch (const std::exception& error) {
        ++failures;
        std::fprintf(stderr, "thrown after %d checks: %s\n", checks, error.what());
    }
    std::filesystem::remove_all(folder);
    std::printf("%d checks, %d failed\n", checks, failures);
    return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
