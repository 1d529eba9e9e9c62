// Time and peak memory of opening, scrolling, converting and denoising a large file, and one a tenth of its size.
// Usage: bench-size [GIGABYTES [FOLDER]]. It needs twice that much free disk space; the default is 4.

#include <functional>

#include <fmt/core.h>
#include <unistd.h>

#include "benchmarks/support/cost.h"
#include "engine/archive/convert.h"
#include "engine/core/text.h"
#include "engine/jobs/stream_recipe.h"

namespace undertone {
namespace {

/// Sixty channels of noisy 24-bit counts, which take about four bytes a sample in either format.
class NoiseArchive final : public Archive {
public:
    explicit NoiseArchive(double bytes) : count_(static_cast<std::size_t>(bytes / 4 / 60)) {}

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return {}; }
    std::size_t sampleCount() const override { return count_; }
    Gather read(SampleRange range) const override {
        auto samples = Matrix<double>::forOverwrite(60, range.size());
        std::uint64_t state = range.begin;
        for (double& sample : samples.flat()) {
            state = state * 6364136223846793005U + 1442695040888963407U;
            sample = static_cast<std::int32_t>(state >> 40U);
        }
        return {layout_, timeOf(range.begin), std::move(samples), SampleType::Int32};
    }

private:
    std::size_t count_;
    LayoutPtr layout_ = std::make_shared<Layout>(Layout::numberedChannels(20, 3), 2000);
};

void scroll(const Archive& archive) {
    for (std::size_t step = 0; step < 200; ++step) {
        const std::size_t first = archive.sampleCount() / 200 * step;
        archive.read({first, first + 10'000});
    }
}

void measureFormat(const std::string& suffix, double bytes, const std::filesystem::path& folder) {
    const std::filesystem::path input = folder / ("input" + suffix);
    const std::filesystem::path output = folder / ("output" + suffix);
    const std::vector<std::pair<std::string, std::function<void()>>> tasks{
        {"write", [&] { writeArchive(input, NoiseArchive(bytes)); }},
        {"open, read 200 windows", [&] { scroll(*openArchive({input})); }},
        {"convert", [&] { writeArchive(output, *openArchive({input})); }},
        {"denoise, bandpass",
         [&] { saveDenoised(*openArchive({input}), recipeOf("bandpass"), {}, {.recovered = output}); }}};
    for (const auto& [name, task] : tasks) {
        const Cost cost = costOf(task);
        const double gigabytes = static_cast<double>(std::filesystem::file_size(input)) / 1e9;
        fmt::print("{:7}{:6.2f}  {:24}{:9.2f}{:9.2f}{:14.2f}{:9.0f}\n", suffix, gigabytes, name, cost.seconds,
                   cost.cpuSeconds, cost.cpuSeconds / gigabytes, cost.megabytes);
        std::fflush(stdout);
        std::filesystem::remove(output);
    }
    std::filesystem::remove(input);
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) {
    const double bytes = 1e9 * undertone::parseNumber(argc > 1 ? argv[1] : "").value_or(4);
    const auto folder =
        (argc > 2 ? argv[2] : std::filesystem::temp_directory_path()) / fmt::format("undertone-size-{}", getpid());
    std::filesystem::create_directory(folder);
    int code = 0;
    try {
        fmt::print("{:7}{:>6}  {:24}{:>9}{:>9}{:>14}{:>9}\n", "format", "GB", "task", "seconds", "CPU s",
                   "CPU s per GB", "peak MB");
        for (const char* suffix : {".mseed", ".sgy"}) {
            undertone::measureFormat(suffix, bytes / 10, folder);
            undertone::measureFormat(suffix, bytes, folder);
        }
    } catch (const std::exception& error) {
        std::puts(error.what());
        code = 1;
    }
    std::filesystem::remove_all(folder);
    return code;
}
