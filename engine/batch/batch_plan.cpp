// Cuts the work into parts. Each lists the files that it needs, so no machine indexes more than its share.

#include <mutex>
#include <set>

#include <fmt/core.h>

#include "engine/archive/common_rate.h"
#include "engine/archive/record_index.h"
#include "engine/batch/batch_digests.h"
#include "engine/batch/batch_files.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/core/record_time.h"
#include "engine/core/text.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/formats/waveforms/readers.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/store/migration.h"
#include "engine/store/project_file.h"

namespace undertone {
namespace {

namespace fs = std::filesystem;

/// Seconds read beyond each end of a part: longer than a microseismic event and the windows that find it.
constexpr double leastMarginSeconds = 15;
/// One misplaced station must not have every part read hours.
constexpr double mostMarginSeconds = 300;

struct FileSpan {
    fs::path path;
    std::string firstChannel;  ///< Empty if the file has nothing to offer.
    TimeRange range;
    Message problem;
};

fs::path wholePath(const fs::path& path) {
    return path.empty() ? path : weakly_canonical(absolute(path));
}

void validateSpec(const BatchSpec& spec) {
    if (spec.inputs.empty() || (!spec.detect && !spec.saveRecovered)) {
        throw UsageError(Message("A batch needs files, and at least one of the steps denoise and detect."));
    }
    if (spec.saveRecovered && spec.recipe.steps.empty()) {
        throw UsageError(Message("The step denoise needs a method or a recipe."));
    }
    if (!(spec.partSeconds >= 1 && spec.partSeconds <= 1e7)) {
        throw UsageError(Message("A part lasts from 1 to 1e7 s, not {:g} s.", spec.partSeconds));
    }
    if (std::ranges::count(outputSuffixes(), spec.suffix) == 0) {
        throw UsageError(Message("There is no format '{}'. Choose from: {}.", spec.suffix, join(outputSuffixes())));
    }
    for (const StageSlot& slot : stageSlots()) {
        spec.settings.stages.validate(slot.kind);
    }
    if (!spec.options.geometry.empty()) {
        readGeometry(spec.options.geometry, spec.options.geometryUnit);  // Fails now, and not in every part.
    }
}

/// In the order in which openArchive takes them, but without what the batch itself writes, should its folder lie among
/// the inputs.
std::vector<fs::path> listFiles(const BatchSpec& spec, const BatchFolder& folder) {
    std::vector<fs::path> files;
    std::set<fs::path> seen;
    for (const fs::path& input : spec.inputs) {
        for (const fs::path& file : filesIn(input)) {
            const fs::path parent = file.parent_path();
            const bool written = parent == folder.recovered() || parent == folder.parts() || file == folder.plan() ||
                                 std::ranges::count(folder.merged(), file) > 0 || isKeptCopy(file, folder.project());
            if (!written && seen.insert(file).second) {
                files.push_back(file);
            }
        }
    }
    return files;
}

std::string stampOf(const std::vector<fs::path>& files) {
    std::uintmax_t bytes = 0;
    for (const fs::path& file : files) {
        std::error_code missing;
        const std::uintmax_t size = file_size(file, missing);
        bytes += missing ? 0 : size;
    }
    return fmt::format("{} files, {} bytes", files.size(), bytes);
}

/// Notes and logs beside the recordings are no problem.
bool isForeign(const fs::path& file, const InputOptions& options) {
    try {
        const auto input = std::make_shared<InputFile>(file);
        return input->size() > 0 && !indexFile({input, options, Progress()});
    } catch (const DataError&) {
        return false;
    }
}

/// The rates of all the files, which are measured on several threads.
class BatchRates {
public:
    void add(const RecordIndex& file, const InputOptions& options) {
        RateSurvey own;
        own.add(file, options.channels);
        const std::scoped_lock lock(mutex_);
        isAnyFileMixed_ = isAnyFileMixed_ || own.isMixed();
        all_.add(own);
    }

    /// Fixes the rate in the plan, since each part would choose from its own stations alone.
    void settle(BatchPlan& plan) const {
        if (plan.spec.detect && leavesRateOpen(plan.spec.options) &&
            (plan.eachFile ? isAnyFileMixed_ : all_.isMixed())) {
            plan.spec.options.resample = all_.commonRate();
            plan.notes.push_back(all_.note());
        }
    }

private:
    std::mutex mutex_;
    RateSurvey all_;
    bool isAnyFileMixed_ = false;
};

FileSpan measureFile(const fs::path& file, const BatchSpec& spec, BatchRates& rates) {
    FileSpan span{.path = file};
    InputOptions options = spec.options;
    options.channels.clear();
    try {
        const RecordIndex record = indexRecord({file}, options);
        rates.add(record, spec.options);
        for (const StoredChannel& stored : record.channels) {
            for (const Segment& segment : stored.segments) {
                if (span.firstChannel.empty()) {
                    span = {file, stored.channel.id, {segment.start, segment.end()}};
                }
                span.range = {std::min(span.range.from, segment.start), std::max(span.range.to, segment.end())};
            }
        }
    } catch (const DataError& error) {
        if (std::ranges::count(spec.inputs, file) > 0 || !isForeign(file, options)) {
            span.problem = error.message();
        }
    }
    return span;
}

bool repeatOneAnother(const std::vector<FileSpan>& spans) {
    std::set<std::pair<std::string, Time>> seen;
    return !std::ranges::all_of(
        spans, [&](const FileSpan& span) { return seen.emplace(span.firstChannel, span.range.from).second; });
}

std::vector<BatchPart> partsByFile(const std::vector<FileSpan>& spans, const BatchPlan& plan) {
    // The project opens the files as one record, which lays those without times end to end.
    const std::vector<TimeRange> placed =
        plan.spec.detect ? indexRecord(plan.files, plan.spec.options).records : std::vector<TimeRange>();
    std::vector<BatchPart> parts;
    std::set<std::string> names;
    for (const FileSpan& span : spans) {
        std::string name = span.path.stem();
        for (int copy = 2; !names.insert(name).second; ++copy) {
            name = fmt::format("{}-{}", span.path.stem().string(), copy);
        }
        const double shift =
            placed.size() == spans.size() ? placed[parts.size()].from.secondsSince(span.range.from) : 0;
        parts.push_back({name, {span.path}, span.range, span.range, shift});
    }
    return parts;
}

Time limitOf(const std::string& text, Time recordStart, Time otherwise) {
    if (text.empty()) {
        return otherwise;
    }
    if (const auto time = parseRecordTime(text, recordStart)) {
        return *time;
    }
    throw UsageError(Message("'{}' is neither an ISO 8601 time nor seconds into the record.", text));
}

/// As in 20090121T040000.
std::string compactTime(Time time) {
    std::string text = formatTime(time).substr(0, 19);
    std::erase_if(text, [](char letter) { return letter == '-' || letter == ':'; });
    return text;
}

std::vector<BatchPart> partsByTime(const std::vector<FileSpan>& spans, const BatchSpec& spec, double marginSeconds) {
    TimeRange all = spans.front().range;
    for (const FileSpan& span : spans) {
        all = {std::min(all.from, span.range.from), std::max(all.to, span.range.to)};
    }
    const TimeRange wanted{std::max(all.from, limitOf(spec.options.start, all.from, all.from)),
                           std::min(all.to, limitOf(spec.options.end, all.from, all.to))};
    if (wanted.from >= wanted.to) {
        throw UsageError(Message("No data lies between that start and end. The files run from {} to {}.",
                                 formatTime(all.from), formatTime(all.to)));
    }
    // The last part takes up a short remainder.
    const std::int64_t last = std::max<std::int64_t>(std::llround(wanted.seconds() / spec.partSeconds), 1) - 1;
    const auto indexAt = [&](Time time, double margin) {
        return std::clamp<std::int64_t>(
            std::llround(std::floor((time.secondsSince(wanted.from) + margin) / spec.partSeconds)), 0, last);
    };
    const auto startOf = [&](std::int64_t index) {
        return index > last ? wanted.to : wanted.from.plusSeconds(static_cast<double>(index) * spec.partSeconds);
    };
    std::map<std::int64_t, BatchPart> parts;
    for (const FileSpan& span : spans) {
        for (std::int64_t index = indexAt(span.range.from, -marginSeconds);
             index <= indexAt(span.range.to, marginSeconds); ++index) {
            const TimeRange range{startOf(index), startOf(index + 1)};
            const TimeRange read{std::max(range.from.plusSeconds(-marginSeconds), span.range.from),
                                 std::min(range.to.plusSeconds(marginSeconds), span.range.to)};
            if (read.from < read.to) {
                BatchPart& part =
                    parts.try_emplace(index, BatchPart{compactTime(range.from), {}, range, read}).first->second;
                part.files.push_back(span.path);
                part.padded = {std::min(part.padded.from, read.from), std::max(part.padded.to, read.to)};
            }
        }
    }
    std::vector<BatchPart> result;
    for (auto& [index, part] : parts) {
        if (part.padded.from < part.range.to && part.padded.to > part.range.from) {
            result.push_back(std::move(part));
        }
    }
    return result;
}

/// The stations that the fullest part would see. Empty if it cannot be opened, which that part will report.
std::vector<Position> stationsOfParts(const BatchPlan& plan) {
    const auto fullest =
        std::ranges::max_element(plan.parts, {}, [](const BatchPart& part) { return part.files.size(); });
    InputOptions options = plan.spec.options;
    options.start = formatTime(fullest->padded.from);
    options.end = formatTime(fullest->padded.to);
    try {
        const Geometry geometry = withSurveyOf(plan.spec, openArchive(fullest->files, options))->layout()->geometry();
        std::vector<Position> places;
        std::ranges::transform(geometry.stations, std::back_inserter(places),
                               [](const auto& station) { return station.second; });
        return places;
    } catch (const Error&) {
        return {};
    }
}

/// Parts meet in the inner half of the margin, and the outer half must still hold all of an event's arrivals.
double marginAcross(const std::vector<Position>& stations, const VelocityModel& model) {
    constexpr double crossings = 3;
    if (stations.empty()) {
        return leastMarginSeconds;
    }
    const auto farthestFrom = [&](const Position& from) {
        return std::ranges::max(stations, {}, [&](const Position& other) { return distance(from, other); });
    };
    const Position edge = farthestFrom(stations.front());
    return std::clamp(crossings * model.trace(Wave::S, edge, farthestFrom(edge)).seconds, leastMarginSeconds,
                      mostMarginSeconds);
}

BatchPlan makePlan(const fs::path& folder, const BatchSpec& spec, const std::vector<fs::path>& files,
                   const Progress& progress) {
    BatchPlan plan{.folder = folder, .spec = spec, .digests = digestsFor(spec)};
    std::vector<FileSpan> spans(files.size());
    BatchRates rates;
    parallelFor(
        files.size(), [&](std::size_t index) { spans[index] = measureFile(files[index], spec, rates); }, progress);
    for (const FileSpan& span : spans) {
        if (!span.problem.empty()) {
            plan.problems.push_back(span.problem);
        } else if (!span.firstChannel.empty()) {
            plan.files.push_back(span.path);
        }
    }
    if (plan.files.empty()) {
        throw DataError(Message("None of the files holds waveforms. {}", listSomeOf(plan.problems)));
    }
    std::erase_if(spans, [](const FileSpan& span) { return span.firstChannel.empty(); });
    plan.eachFile = spec.eachFile || repeatOneAnother(spans);
    rates.settle(plan);
    plan.parts = plan.eachFile ? partsByFile(spans, plan) : partsByTime(spans, spec, leastMarginSeconds);
    if (!plan.eachFile && plan.parts.size() > 1 && spec.detect && spec.settings.model) {
        plan.parts = partsByTime(spans, spec, marginAcross(stationsOfParts(plan), *spec.settings.model));
    }
    if (!spec.noise.empty()) {
        plan.noiseFiles = {spec.noise};
    } else if (spec.noiseWindow && !repeatOneAnother(spans)) {
        for (const FileSpan& span : spans) {
            if (span.range.from < spec.noiseWindow->to && span.range.to > spec.noiseWindow->from) {
                plan.noiseFiles.push_back(span.path);
            }
        }
    }
    return plan;
}

/// Removes only what an earlier batch made.
void clearFolder(const BatchFolder& folder) {
    const Descriptor lock = lockForDiscarding(folder.project());
    fs::remove(folder.plan());
    for (const fs::path& file : folder.merged()) {
        fs::remove(file);
    }
    for (const fs::path& file : exists(folder.parts()) ? filesIn(folder.parts()) : std::vector<fs::path>()) {
        if (file.extension() == ".json" || file.extension() == ".undertone") {
            fs::remove(file);
        }
    }
}

}  // namespace

BatchPlan planBatch(const fs::path& folder, BatchSpec spec, bool restart, const Progress& progress) {
    validateSpec(spec);
    std::ranges::transform(spec.inputs, spec.inputs.begin(), wholePath);
    spec.options.geometry = wholePath(spec.options.geometry);
    spec.noise = wholePath(spec.noise);
    spec.settings.stages.changePaths(wholePath);
    const BatchFolder output{wholePath(folder)};
    const std::vector<fs::path> files = listFiles(spec, output);
    const std::string stamp = stampOf(files);
    const auto isPlanned = [&] { return !restart && exists(output.plan()); };
    const auto resume = [&](const BatchSpec& wanted) {
        if (!holdsPlanFor(output, wanted, stamp)) {
            throw DataError(
                Message("{} holds a batch with other files or settings.", folder).with(Remedy::MoveOrRestartBatch));
        }
        BatchPlan stored = loadBatchPlan(output.root);
        requireUnchanged(stored);
        return stored;
    };
    // Only the files can tell whether a plan's rate is the one that would be chosen for this call.
    if (isPlanned() && !(leavesRateOpen(spec.options) && loadBatchPlan(output.root).spec.options.resample)) {
        return resume(spec);
    }

    BatchPlan plan = makePlan(output.root, spec, files, progress);
    // Another shard may also have planned meanwhile, and begun to write.
    if (isPlanned()) {
        return resume(plan.spec);
    }
    std::error_code failure;
    if (create_directories(output.parts(), failure); failure) {
        throw DataError(Message("Cannot make the folder {}: {}.", folder, failure.message()));
    }
    for (const fs::path& file : output.merged()) {
        requireWritable(file, restart);
    }
    for (const BatchPart& part : plan.parts) {
        if (spec.saveRecovered) {
            create_directories(output.recovered());
            requireWritable(output.recoveredOf(part, spec), restart);
        }
    }
    if (restart) {
        clearFolder(output);
    }
    savePlan(plan, stamp);
    return plan;
}

}  // namespace undertone
