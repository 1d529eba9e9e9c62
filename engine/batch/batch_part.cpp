// Runs the parts of a batch.

#include "engine/batch/batch_digests.h"
#include "engine/batch/batch_files.h"
#include "engine/batch/batch_scan.h"
#include "engine/core/message.h"
#include "engine/jobs/stream_recipe.h"
#include "engine/pipeline/pipeline.h"

namespace undertone {
namespace {

void shiftInTime(Event& event, double seconds) {
    event.detection->time = event.detection->time.plusSeconds(seconds);
    for (Pick& pick : event.picks) {
        pick.time = pick.time.plusSeconds(seconds);
    }
    if (event.location) {
        event.location->time = event.location->time.plusSeconds(seconds);
    }
}

class PartRun {
public:
    PartRun(const BatchPlan& plan, const BatchPart& part)
        : folder_{plan.folder}, plan_(plan), spec_(plan.spec), part_(part) {
        InputOptions options = spec_.options;
        if (!plan.eachFile) {
            options.start = formatTime(part.padded.from);
            options.end = formatTime(part.padded.to);
        }
        archive_ = withSurveyOf(spec_, withChannelEdits(openArchive(part.files, options), spec_.edits));
        noise_.window = spec_.noiseWindow;
        if (spec_.saveRecovered && !plan.noiseFiles.empty()) {
            const Gather record =
                *readNoiseRecord(plan.noiseFiles, options, spec_.noise.empty() ? spec_.noiseWindow : std::nullopt)
                     .record;
            noise_ = {.record = withChannelEdits(archiveOf(record), spec_.edits)->readAll()};
        }
    }

    PartOutcome run(const Progress& progress) {
        const double denoising = spec_.saveRecovered ? (spec_.detect ? 0.4 : 1) : 0;
        if (spec_.saveRecovered) {
            const RecipeOutputs outputs{
                .recovered = folder_.recoveredOf(part_, spec_), .overwrite = true, .range = part_.range};
            note(saveDenoisedWithNotes(*archive_, spec_.recipe, noise_, outputs, progress.part(0, denoising)));
        }
        if (spec_.detect) {
            makeCatalog(progress.part(denoising, 1));
        }
        note(archive_->warningMessages());
        return outcome_;
    }

private:
    void note(const Notes& notes) { outcome_.notes.insert(outcome_.notes.end(), notes.begin(), notes.end()); }

    Scan scanWith(const Pipeline& pipeline, const Progress& progress) const {
        if (!plan_.predatesMigration) {
            return pipeline.scan(progress);
        }
        PipelineSettings settings = pipeline.settings();
        settings.model.reset();
        return Pipeline(std::move(settings), archive_, spec_.recipe).scan(progress);
    }

    void makeCatalog(const Progress& progress) {
        const Pipeline pipeline(settingsFor(*archive_->layout(), settingsOf(spec_)), archive_, spec_.recipe);
        note(correctionWarnings(pipeline.settings()));
        const Scan scan = scanWith(pipeline, progress.part(0, 0.6));
        note(scan.messages);
        outcome_.separation = scan.separation;
        std::vector<Event> events = eventsOf(scan);
        // The margin's events are picked too, or their arrivals would go to their neighbours within the part.
        if (spec_.pick) {
            pipeline.pick(events, progress.part(0.6, 0.9));
        }
        // Two parts may time an event on their edge a little differently. Both keep it, and the merge drops one.
        const TimeRange kept = keptRangeOf(part_, scan);
        std::erase_if(events, [&](const Event& event) { return !kept.contains(event.detection->time); });
        if (spec_.locate && pipeline.settings().model) {
            noteFaults(events, pipeline.locate(events, progress.part(0.9, 1)));
        }
        std::size_t number = 0;
        for (Event& event : events) {
            event.name = std::to_string(++number);
            shiftInTime(event, part_.shift);
        }
        Project::create(
            folder_.eventsOf(part_),
            {.settings = pipeline.settings(), .scan = scanToKeep(scan, part_, plan_), .events = std::move(events)},
            true);
    }

    /// The first of each kind stands for the rest.
    void noteFaults(const std::vector<Event>& events, const std::vector<Message>& faults) {
        const LocationFaults sorted = sortFaults(events, faults);
        if (!sorted.unlocated.empty()) {
            note({Message("Some events have no location. {}", faults[sorted.unlocated.front()])});
        }
        if (!sorted.unmeasured.empty()) {
            note({Message("The source of some events could not be measured. {}", faults[sorted.unmeasured.front()])});
        }
    }

    BatchFolder folder_;
    const BatchPlan& plan_;
    const BatchSpec& spec_;
    const BatchPart& part_;
    ArchivePtr archive_;
    NoiseChoice noise_;
    PartOutcome outcome_;
};

}  // namespace

ArchivePtr withSurveyOf(const BatchSpec& spec, ArchivePtr archive) {
    const bool applies = std::ranges::any_of(archive->layout()->receivers(), [&](const Receiver& receiver) {
        return spec.settings.geometry.stations.contains(receiver.name);
    });
    return withSurvey(std::move(archive),
                      {.geometry = applies ? spec.settings.geometry : Geometry(), .azimuths = spec.settings.azimuths});
}

std::size_t runBatchParts(const BatchPlan& plan, Shard shard, const Progress& progress) {
    const BatchFolder folder{plan.folder};
    std::vector<const BatchPart*> waiting;
    for (std::size_t index = shard.index - 1; index < plan.parts.size(); index += shard.count) {
        const auto outcome = loadOutcome(folder.outcomeOf(plan.parts[index]));
        if (!outcome || !outcome->problem.empty()) {
            waiting.push_back(&plan.parts[index]);
        }
    }
    if (!waiting.empty()) {
        requireUnchanged(plan);
    }
    for (std::size_t index = 0; index < waiting.size(); ++index) {
        PartOutcome outcome;
        try {
            outcome = PartRun(plan, *waiting[index]).run(progress.step(index, waiting.size()));
        } catch (const Error& error) {
            outcome.problem = error.message();
        }
        saveOutcome(folder.outcomeOf(*waiting[index]), outcome);
    }
    return waiting.size();
}

BatchReport runBatch(const std::filesystem::path& folder, const BatchSpec& spec, bool restart, const Progress& progress,
                     const Wording& wording) {
    const BatchPlan plan = planBatch(folder, spec, restart, progress.part(0, 0.02));
    runBatchParts(plan, {}, progress.part(0.02, 0.98));
    return mergeBatch(plan, progress.part(0.98, 1), wording);
}

}  // namespace undertone
