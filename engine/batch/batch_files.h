#pragma once

// What a batch keeps in its folder.

#include <array>
#include <optional>

#include "engine/batch/batch.h"
#include "engine/core/message.h"
#include "engine/store/project.h"

namespace undertone {

struct BatchFolder {
    std::filesystem::path root;

    std::filesystem::path plan() const { return root / "plan.json"; }
    std::filesystem::path parts() const { return root / "parts"; }
    std::filesystem::path recovered() const { return root / "recovered"; }
    std::filesystem::path events() const { return root / "events.csv"; }
    std::filesystem::path picks() const { return root / "picks.csv"; }
    std::filesystem::path catalog() const { return root / "catalog.csv"; }
    std::filesystem::path project() const { return root / "catalog.undertone"; }
    std::filesystem::path report() const { return root / "report.txt"; }
    std::array<std::filesystem::path, 5> merged() const { return {events(), picks(), catalog(), project(), report()}; }

    std::filesystem::path eventsOf(const BatchPart& part) const { return parts() / (part.name + ".undertone"); }
    std::filesystem::path outcomeOf(const BatchPart& part) const { return parts() / (part.name + ".json"); }
    std::filesystem::path recoveredOf(const BatchPart& part, const BatchSpec& spec) const {
        return recovered() / (part.name + spec.suffix);
    }
};

/// Written last, so it marks a part as done.
struct PartOutcome {
    Message problem;  ///< Empty if the part succeeded.
    Notes notes;
    double separation = 0;  ///< Detections closer than this, in seconds, are one event.
};

/// The spec's settings, as its parts run them and its project keeps them.
inline PipelineSettings settingsOf(const BatchSpec& spec) {
    PipelineSettings settings = spec.settings;
    settings.usesRecipe = !spec.recipe.steps.empty();
    return settings;
}

/// The record with the spec's positions and azimuths. Positions for another array do not leave it without its own.
ArchivePtr withSurveyOf(const BatchSpec& spec, ArchivePtr archive);

/// `stamp` describes the inputs as they were, so that a change in them is noticed.
void savePlan(const BatchPlan& plan, const std::string& stamp);
bool holdsPlanFor(const BatchFolder& folder, const BatchSpec& spec, const std::string& stamp);

void saveOutcome(const std::filesystem::path& path, const PartOutcome& outcome);
std::optional<PartOutcome> loadOutcome(const std::filesystem::path& path);

}  // namespace undertone
