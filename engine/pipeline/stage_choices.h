#pragma once

#include <array>
#include <filesystem>
#include <functional>
#include <map>
#include <string_view>
#include <vector>

#include "engine/catalog/stage.h"

namespace undertone {

enum class StageKind { Detect, Pick, Locate, Source };

/// One place in the pipeline, and the stages that can fill it. Front ends make their options and forms from these.
struct StageSlot {
    StageKind kind = StageKind::Detect;
    std::string key;     ///< Names the slot in projects, batches and --set, as in locate.KEY=VALUE.
    std::string option;  ///< The option that chooses its stage.
    std::string label;
    std::string help;
    bool takesSeveral = false;
    std::vector<const Stage*> stages;
    std::vector<StageChoice> usual;  ///< The first of those, at its defaults.
    /// Throws a UsageError that lists the valid names.
    std::function<const Stage&(std::string_view name)> find;

    /// Null for a stage that this version lacks.
    const Stage* lookUp(std::string_view name) const;
};

/// In the order in which they run.
const std::array<StageSlot, 4>& stageSlots();
const StageSlot& slotOf(StageKind kind);

/// The stages that fill each slot. At first each has its default, and one that does not take several always has
/// exactly one.
class StageChoices {
public:
    const std::vector<StageChoice>& all(StageKind kind) const;
    const StageChoice& one(StageKind kind) const { return all(kind).at(0); }
    StageChoice& one(StageKind kind) { return toChange(kind).at(0); }

    /// Takes stored choices as they are, so that a stage that this version lacks fails only when it is run.
    void set(StageKind kind, std::vector<StageChoice> choices);
    /// From "name,name…", at their defaults, or "none" where the slot takes several. Throws UsageError.
    void choose(StageKind kind, std::string_view names);
    /// Sets a value from typed text, in each of the slot's stages that has the key. Throws UsageError.
    void adjust(StageKind kind, std::string_view key, std::string_view text);

    /// Throws UsageError for an unknown stage or key, or a wrong value.
    void validate(StageKind kind) const;
    void changePaths(const std::function<std::filesystem::path(const std::filesystem::path&)>& change);

    bool operator==(const StageChoices& other) const;

private:
    std::vector<StageChoice>& toChange(StageKind kind);

    std::map<StageKind, std::vector<StageChoice>> chosen_;  ///< A slot that is absent has its default.
};

}  // namespace undertone
