// Time and peak memory of migration on a file of 69 three-component stations at 500 Hz, and on one a quarter as long.
// Usage: bench-migration_size [MINUTES]. It needs 25 MB of temporary disk space for each minute; the default is 20.

#include <fmt/core.h>

#include "benchmarks/support/cost.h"
#include "engine/archive/convert.h"
#include "engine/core/text.h"
#include "engine/pipeline/pipeline.h"
#include "engine/quality/swarm.h"

namespace undertone {
namespace {

/// A gather over and over.
class RepeatedArchive final : public Archive {
public:
    RepeatedArchive(Gather gather, double seconds)
        : gather_(std::move(gather)), count_(static_cast<std::size_t>(seconds * gather_.rate())) {}

    const LayoutPtr& layout() const override { return gather_.sharedLayout(); }
    Time start() const override { return {}; }
    std::size_t sampleCount() const override { return count_; }
    Gather read(SampleRange range) const override {
        auto samples = Matrix<double>::forOverwrite(gather_.channelCount(), range.size());
        for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
            for (std::size_t index = 0; index < range.size(); ++index) {
                samples[channel][index] = gather_[channel][(range.begin + index) % gather_.sampleCount()];
            }
        }
        return {layout(), timeOf(range.begin), std::move(samples)};
    }

private:
    Gather gather_;
    std::size_t count_;
};

void measureMigration(double minutes, const std::filesystem::path& file) {
    SyntheticSpec spec{.array = SyntheticSpec::Array::Surface,
                       .receivers = 69,
                       .spacing = 300,
                       .rate = 500,
                       .samples = 30'000,
                       .frequency = 35,
                       .snr = 0};
    fillWithSwarm(spec, {.events = 10});
    costOf([&] { writeArchive(file, RepeatedArchive(synthesise(spec).noisy, 60 * minutes)); });
    const Cost cost = costOf([&] {
        PipelineSettings settings{.geometry = trueCatalog(spec).geometry,
                                  .model = VelocityModel({{0, spec.vp, spec.vs}})};
        settings.stages.choose(StageKind::Detect, "migration");
        Pipeline(settings, withSurvey(openArchive({file}), settings)).scan();
    });
    fmt::print("{:7.1f}{:9.2f}{:9.2f}{:11.1f}{:9.0f}\n", minutes, cost.seconds, cost.cpuSeconds,
               60 * minutes / cost.seconds, cost.megabytes);
    std::fflush(stdout);
    std::filesystem::remove(file);
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) {
    const double minutes = undertone::parseNumber(argc > 1 ? argv[1] : "").value_or(20);
    const auto file = std::filesystem::temp_directory_path() / fmt::format("undertone-migration-{}.mseed", getpid());
    try {
        fmt::print("{:>7}{:>9}{:>9}{:>11}{:>9}\n", "minutes", "seconds", "CPU s", "real time", "peak MB");
        undertone::measureMigration(minutes / 4, file);
        undertone::measureMigration(minutes, file);
    } catch (const std::exception& error) {
        std::puts(error.what());
        std::filesystem::remove(file);
        return 1;
    }
}
