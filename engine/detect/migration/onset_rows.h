#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/stage.h"
#include "engine/core/gather.h"
#include "engine/core/layout.h"
#include "engine/detect/migration/candidates.h"
#include "engine/detect/migration/search_space.h"

namespace undertone {

/// The receivers that are stacked as one station: each by itself, or neighbours on a fibre or another very large array.
struct ReceiverGroup {
    std::string name;  ///< Of the receiver in its middle.
    std::vector<std::size_t> receivers;
};

/// Of the receivers that the context has travel times for.
std::vector<ReceiverGroup> groupReceivers(const Layout& layout, const StageContext& context);

/// Whether the context has travel times to enough of the receivers, at different places.
bool canMigrate(const Layout& layout, const StageContext& context);

/// Turns a record into candidates. An onset function is the logarithm of the energy after each moment over that before
/// it, in bands an octave apart. Its peaks are the candidates, and each counts by how seldom its row has one as high.
class OnsetReader {
public:
    struct Settings {
        std::optional<double> frequency;  ///< Of the only band.
        double shortPeriods = 2;
        double longPeriods = 12;
        double residue = 0.5;  ///< The share of the noise that is put back after the context's recipe.
    };

    /// The context, which has an archive and tables, must outlive this. Throws UsageError or DataError.
    OnsetReader(const StageContext& context, const SearchBounds& bounds, const Settings& settings);

    const SearchSpace& space() const { return space_; }
    const std::vector<ReceiverGroup>& groups() const { return groups_; }
    /// The bands' periods in samples, the shortest first.
    const std::vector<double>& periods() const { return periods_; }

    /// Whether the receivers form a well or line whose neighbours record much the same.
    bool isLine() const { return isLine_; }
    /// Whether S would be the clearer wave at a station without horizontals, as in a well or on a fibre.
    bool showsShearAlone(std::size_t station) const;

    /// Adds what the recipe has to say to `notes`.
    CandidateRows read(const Interval& span, Notes& notes) const;

private:
    void addPeaks(const Gather& gather, const Interval& core, CandidateRows& rows) const;

    const StageContext& context_;
    Settings settings_;
    std::vector<ReceiverGroup> groups_;
    SearchSpace space_;
    bool isLine_;
    std::vector<double> periods_;
};

}  // namespace undertone
