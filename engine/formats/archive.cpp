#include "engine/formats/archive.h"

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/formats/chosen_span.h"
#include "engine/formats/file_archive.h"
#include "engine/formats/positions.h"
#include "engine/formats/rates.h"

namespace undertone {
namespace {

class MemoryArchive final : public Archive {
public:
    explicit MemoryArchive(Gather gather) : gather_(std::move(gather)) {}

    const LayoutPtr& layout() const override { return gather_.sharedLayout(); }
    Time start() const override { return gather_.start(); }
    std::size_t sampleCount() const override { return gather_.sampleCount(); }
    Gather read(SampleRange range) const override { return gather_.slice(range); }

private:
    Gather gather_;
};

}  // namespace

ArchivePtr openArchive(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                       const Progress& progress) {
    if (paths.empty()) {
        throw UsageError("Name a file or a folder to open.");
    }
    Survey survey = surveyFiles(paths, options, progress);
    if (survey.channels.empty()) {
        const std::vector<std::string> names(paths.begin(), paths.end());
        throw DataError(std::string(
            trim(fmt::format("There are no waveforms in {}. {}", listSome(names), join(survey.warnings, " ")))));
    }
    const SampleGrid grid = bringToOneRate(survey, options);
    fitToGrid(survey, grid);
    const SampleRange span = chosenSpan(survey, grid, options);
    const std::optional<GeoPoint> origin = formReceivers(survey, grid.timesOf(span), options);
    return makeFileArchive(std::move(survey), grid, span, origin);
}

ArchivePtr archiveOf(Gather gather) {
    return std::make_shared<MemoryArchive>(std::move(gather));
}

}  // namespace undertone
