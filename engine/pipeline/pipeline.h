#pragma once

#include <memory>
#include <vector>

#include "engine/catalog/scan.h"
#include "engine/core/diagnostics.h"
#include "engine/denoise/recipe.h"
#include "engine/detect/detector.h"
#include "engine/pipeline/pipeline_settings.h"
#include "engine/traveltime/travel_times.h"

namespace undertone {

/// Runs the chosen stages. The window, the command line and batches all go through it, so the same settings give the
/// same catalogue in each. Any thread may call it. Functions throw UsageError for a wrong stage or setting.
class Pipeline {
public:
    /// Only locating works without an archive. The recipe counts if the settings use it.
    explicit Pipeline(PipelineSettings settings, ArchivePtr archive = nullptr, Recipe recipe = {});

    const PipelineSettings& settings() const { return settings_; }
    const ArchivePtr& archive() const { return archive_; }

    /// The chosen one, or the one that suits the record if the choice is automatic.
    const DetectorStage& detector() const;
    /// The first half of detection. `eventsOf` declares the scan's events for any threshold.
    Scan scan(const Progress& progress = {}) const;

    /// Picks the events that lie in the record, and keeps their manual picks. One that loses all its picks loses its
    /// location.
    void pick(std::vector<Event>& events, const Progress& progress = {}) const;
    /// Takes a stretch of the record as one event, and picks it. It counts as detected with a score of 0.
    Event pickAsOneEvent(const TimeRange& window, Notes& notes, const Progress& progress = {}) const;
    /// Measures the picks' SNR, amplitude and bearing again, as after sensors were oriented. It moves none.
    void remeasurePicks(Event& event) const;

    /// Locates the event and measures its source, and returns why either failed, or nothing. Where the settings lack a
    /// model or a geometry, the location stays. Without picks, it stays only if it lists no arrivals.
    Message locate(Event& event) const;
    /// Likewise, with one message for each event.
    std::vector<Message> locate(std::vector<Event>& events, const Progress& progress = {}) const;

    /// Both of those, for the events that lie in the record. The catalogue's `others` keep their arrivals.
    void pickAndLocate(std::vector<Event>& events, const Progress& progress = {},
                       const std::vector<EventSummary>& others = {}) const;

    /// Groups picks that have no events. `values` are the associator's settings.
    std::vector<Event> associate(const std::vector<Pick>& picks, const SettingValues& values = {},
                                 const Progress& progress = {}) const;

    /// Migration's stack about the event, in plan and depth. Empty without a model, or a position for the event.
    std::vector<Diagnostic> stackSlices(const Event& event, const Progress& progress = {}) const;

private:
    StageContext context(const Progress& progress) const;
    const Archive& record() const;
    std::vector<Event*> recordedAmong(std::vector<Event>& events) const;
    void pick(const std::vector<Event*>& events, const std::vector<EventSummary>& others,
              const Progress& progress) const;
    Message measureSource(Event& event) const;

    PipelineSettings settings_;
    ArchivePtr archive_;
    Recipe recipe_;
    std::shared_ptr<const TravelTimes> travelTimes_;
    std::shared_ptr<const TravelTables> tables_;
};

/// For an event whose picks have gone: it loses its locations, and stays at `time`, which it may have had only from
/// them.
void reduceToDetection(Event& event, Time time);

/// The events, by index, for which Pipeline::locate gave a message.
struct LocationFaults {
    std::vector<std::size_t> unlocated;
    std::vector<std::size_t> unmeasured;  ///< Located, but a source measure failed.
};
LocationFaults sortFaults(const std::vector<Event>& events, const std::vector<Message>& faults);

/// The part of the record that shows the event and all its picks. It is empty if the event lies outside the record.
SampleRange reviewWindow(const Archive& archive, const Event& event, const PipelineSettings& settings);

}  // namespace undertone
