#pragma once

// The picker that needs no model: it finds P and S on each station, or along the moveout of a line, and times their
// onsets.

#include <optional>

#include "engine/dsp/arrays/array_geometry.h"
#include "engine/pick/onsets/onset.h"
#include "engine/pick/picker.h"

namespace undertone {

/// An arrival's rms amplitude over the noise's, below which its onset is too vague to pick.
constexpr double usualLeastSnr = 1.6;

/// The share of the removed noise that is put back, so that ratios to the noise keep their meaning. As in detection.
constexpr double guideResidue = 0.5;

struct PickerSettings {
    enum class Mode { Auto, Station, Line };

    double snr = usualLeastSnr;
    std::optional<double> span;
    std::optional<double> frequency;
    Mode mode = Mode::Auto;
    double velocity = 1500;  ///< That of water, and so of tube waves: nothing crosses a line more slowly.

    /// In samples, if the frequency is set. Throws UsageError for one that the record cannot hold.
    std::optional<double> periodAt(double rate) const;
};

const SettingTable<PickerSettings>& pickerTable();
Picker onsetPicker();

/// The line whose moveout is to be followed, if any.
std::optional<ReceiverLine> lineToFollow(const Layout& layout, PickerSettings::Mode mode);

/// The pick at an onset of `traces`, which were made from `gather`, with its SNR, polarity and bearing.
Pick makePick(const Gather& gather, const OnsetTraces& traces, const PhaseOnset& found);

}  // namespace undertone
