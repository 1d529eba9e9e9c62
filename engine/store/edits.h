#pragma once

// Detection runs and imports, as changes to a project.

#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/store/project.h"

namespace undertone {

/// Whether detection runs must spare the event: it has a status, a comment, a manual pick, or no detector's score.
bool isKept(const EventSummary& event);

/// What a detection run, or a new threshold, does to the events of a project.
struct Declaration {
    std::vector<EventId> removed;  ///< No longer detected, and not kept.
    std::vector<Event> added;      ///< In order of time, and as yet without names.
};

/// Declares the scan's events at its threshold. A detection within the scan's separation of a kept event is that event.
/// With `anew`, events that are not kept are replaced even where they are detected again.
Declaration declare(const EventSummaries& events, const Scan& scan, bool anew);

/// Numbers the added events after those that remain. Events that have come to be kept since are not removed.
Change changeFor(const Project& project, Declaration declaration, double separation);

/// Adds a catalogue to the project as `merge` would, so adding it twice doubles nothing.
Change changeFor(const Project& project, Catalog catalog);

}  // namespace undertone
