#pragma once

// Events to and from their tables. The caller holds a transaction.

#include <optional>

#include "engine/store/project.h"

namespace undertone {

std::optional<Event> readEvent(const Database& database, EventId id);
EventSummaries readSummaries(const Database& database);
void insertEvent(const Database& database, EventId id, const Event& event);
/// Writes only the status and the comment.
void updateReview(const Database& database, EventId id, const Event& event);
void deleteEvent(const Database& database, EventId id);

}  // namespace undertone
