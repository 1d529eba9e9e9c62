// Runs the parts of a batch.

#include "engine/batch/batch_digests.h"
#include "engine/batch/batch_files.h"
#include "engine/batch/batch_scan.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/detect/detect.h"
#include "engine/jobs/stream_recipe.h"
#include "engine/pick/pick.h"
#include "engine/store/edits.h"

namespace undertone {
namespace {

/// Positions for another array must not leave this one without its own.
ArchivePtr withSurveyOf(const BatchSpec& spec, ArchivePtr archive) {
    const bool applies = std::ranges::any_of(archive->layout()->receivers(), [&](const Receiver& receiver) {
        return spec.geometry.stations.contains(receiver.name);
    });
    return withSurvey(std::move(archive),
                      {.geometry = applies ? spec.geometry : Geometry(), .azimuths = spec.azimuths});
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
        settings_ = withStagesOf(spec_, settingsFor(*archive_->layout()));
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
            const Progress rest = progress.part(denoising, 1);
            const Scan scan =
                scanRecord(*archive_, {spec_.detector, spec_.detectorValues, spec_.recipe}, rest.part(0, 0.6));
            std::vector<Event> events = findEvents(scan, rest.part(0.6, 0.9));
            locateEvents(events, rest.part(0.9, 1));
            Project::create(
                folder_.eventsOf(part_),
                {.settings = settings_, .scan = scanToKeep(scan, part_, plan_), .events = std::move(events)}, true);
        }
        note(archive_->warningMessages());
        return outcome_;
    }

private:
    void note(const Notes& notes) { outcome_.notes.insert(outcome_.notes.end(), notes.begin(), notes.end()); }

    std::vector<Event> findEvents(const Scan& scan, const Progress& progress) {
        note(scan.messages);
        outcome_.separation = scan.separation;
        // Two parts may time an event on their edge a little differently. Both keep it, and the merge drops one.
        const TimeRange kept{part_.range.from.plusSeconds(-scan.separation),
                             part_.range.to.plusSeconds(scan.separation)};
        std::vector<Detection> detections = declareEvents(scan, scan.threshold);
        std::erase_if(detections, [&](const Detection& detection) { return !kept.contains(detection.time); });

        std::vector<std::vector<Pick>> picks(detections.size());
        if (spec_.pick) {
            picks = pickEvents(*archive_, detections, {spec_.pickerValues, spec_.recipe}, progress);
        }
        std::vector<Event> events;
        for (std::size_t index = 0; index < detections.size(); ++index) {
            events.push_back(
                {.name = std::to_string(index + 1), .detection = detections[index], .picks = std::move(picks[index])});
            events.back().detection->time = detections[index].time.plusSeconds(part_.shift);
            for (Pick& pick : events.back().picks) {
                pick.time = pick.time.plusSeconds(part_.shift);
            }
        }
        return events;
    }

    void locateEvents(std::vector<Event>& events, const Progress& progress) {
        if (spec_.model.empty()) {
            return;
        }
        Notes causes(events.size());
        parallelFor(
            events.size(), [&](std::size_t index) { causes[index] = relocate(events[index], settings_); }, progress);
        std::erase(causes, Message());
        if (!causes.empty()) {
            note({Message("Some events have no location. {}", causes.front())});
        }
    }

    BatchFolder folder_;
    const BatchPlan& plan_;
    const BatchSpec& spec_;
    const BatchPart& part_;
    ArchivePtr archive_;
    ProjectSettings settings_;
    NoiseChoice noise_;
    PartOutcome outcome_;
};

}  // namespace

ProjectSettings withStagesOf(const BatchSpec& spec, ProjectSettings settings) {
    if (!spec.model.empty()) {
        settings.model = VelocityModel(spec.model);
    }
    settings.azimuths = spec.azimuths;
    settings.detector = spec.detector;
    settings.detectorValues = spec.detectorValues;
    settings.pickerValues = spec.pickerValues;
    settings.locatorValues = spec.locatorValues;
    settings.usesRecipe = !spec.recipe.steps.empty();
    return settings;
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
