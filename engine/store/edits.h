#pragma once

// The steps from a record to a catalogue, as changes to a project.

#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/store/project.h"

namespace undertone {

/// The settings that a record brings along: its receivers' positions and their channels' ids.
ProjectSettings settingsFor(const Layout& layout);

/// The geometry with the record's receivers under the record's names for them, and its stations elsewhere as they are.
Geometry namedAsRecorded(Geometry geometry, const Layout& layout);

/// The record with the project's positions and sensor azimuths in place of its own.
ArchivePtr withSurvey(ArchivePtr archive, const ProjectSettings& settings);

/// The part of the record that shows the event and all its picks. It is empty if the event lies outside the record.
SampleRange reviewWindow(const Archive& archive, const Event& event, const ProjectSettings& settings);

/// Measures the picks' SNR, amplitude and bearing again, as after sensors were oriented. It moves none.
void remeasure(Event& event, const Archive& archive, const ProjectSettings& settings);

/// Locates the event from its picks, and returns why that failed, or nothing if it did not. Where the settings lack
/// a model or a geometry, the location stays. Without picks, it stays only if it lists no arrivals.
Message relocate(Event& event, const ProjectSettings& settings);

/// Picks and locates events, and keeps their manual picks. One that loses all its picks loses its location.
/// `recipe` counts only if the settings use it.
void pickAndLocate(std::vector<Event>& events, const Archive& archive, const ProjectSettings& settings,
                   const Recipe& recipe, const Progress& progress = {});

/// Takes a stretch of the record as one event, and picks and locates it. It counts as detected with a score of 0.
Event eventIn(const TimeRange& window, const Archive& archive, const ProjectSettings& settings, const Recipe& recipe,
              const Progress& progress = {});

/// Whether detection runs must spare the event: it has a status, a comment, a manual pick, or no detector's score.
bool isKept(const EventSummary& event);

/// What a detection run, or a new threshold, does to the events of a project.
struct Declaration {
    std::vector<EventId> removed;  ///< No longer detected, and not kept.
    std::vector<Event> added;      ///< In order of time, and as yet without names.
};

/// `detections` are in order of time. One within `separation` seconds of a kept event is that event. With `anew`,
/// events that are not kept are replaced even where they are detected again.
Declaration declare(const EventSummaries& events, const std::vector<Detection>& detections, double separation,
                    bool anew);

/// Numbers the added events after those that remain. Events that have come to be kept since are not removed.
Change changeFor(const Project& project, Declaration declaration, double separation);

/// Adds a catalogue to the project as `merge` would, so adding it twice doubles nothing.
Change changeFor(const Project& project, Catalog catalog);

}  // namespace undertone
