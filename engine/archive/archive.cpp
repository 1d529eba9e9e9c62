#include "engine/archive/archive.h"

#include "engine/archive/chosen_span.h"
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

}  // namespace

ArchivePtr openArchive(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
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
    const SampleGrid grid = bringToOneRate(record, options);
    fitToGrid(record, grid);
    const SampleRange span = chosenSpan(record, grid, options);
    const std::optional<GeoPoint> origin = formReceivers(record, grid.timesOf(span), options);
    return makeFileArchive(std::move(record), grid, span, origin);
}

ArchivePtr archiveOf(Gather gather) {
    return std::make_shared<MemoryArchive>(std::move(gather));
}

}  // namespace undertone
