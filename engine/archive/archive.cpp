#include "engine/archive/archive.h"

#include "engine/archive/chosen_span.h"
#include "engine/archive/common_rate.h"
#include "engine/archive/file_archive.h"
#include "engine/archive/positions.h"
#include "engine/archive/rates.h"
#include "engine/core/text.h"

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

RecordIndex indexWaveforms(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                           const Progress& progress) {
    if (paths.empty()) {
        throw UsageError(Message("Name a file or a folder to open."));
    }
    RecordIndex record = indexRecord(paths, options, progress);
    if (record.channels.empty()) {
        const std::vector<std::string> names(paths.begin(), paths.end());
        const Message cause("There are no waveforms in {}.", listSome(names));
        throw DataError(Message::joined({cause, Message::joined(record.warnings, " ")}, " "));
    }
    return record;
}

ArchivePtr archiveOfIndex(RecordIndex record, const InputOptions& options) {
    const SampleGrid grid = bringToOneRate(record, options);
    fitToGrid(record, grid);
    const SampleRange span = chosenSpan(record, grid, options);
    const std::optional<GeoPoint> origin = formReceivers(record, grid.timesOf(span), options);
    return makeFileArchive(std::move(record), grid, span, origin);
}

}  // namespace

ArchivePtr openArchive(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                       const Progress& progress) {
    return archiveOfIndex(indexWaveforms(paths, options, progress), options);
}

ArchivePtr openAtCommonRate(const std::vector<std::filesystem::path>& paths, InputOptions& options, Notes& notes,
                            const Progress& progress) {
    RecordIndex record = indexWaveforms(paths, options, progress);
    RateSurvey rates;
    rates.add(record);
    if (leavesRateOpen(options) && rates.isMixed()) {
        options.resample = rates.commonRate();
        notes.push_back(rates.note());
    }
    return archiveOfIndex(std::move(record), options);
}

ArchivePtr archiveOf(Gather gather) {
    return std::make_shared<MemoryArchive>(std::move(gather));
}

}  // namespace undertone
