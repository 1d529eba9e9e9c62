#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/dsp/noise/noise_model.h"

namespace undertone::automatic {

/// A shorter window has too few bins to tell an event's band from the rest.
constexpr double fewestWindowSamples = 8;

/// The record's channels as receivers of one or three components. A place without a live channel is empty.
struct ChannelGrid {
    std::size_t components = 1;
    std::vector<std::optional<std::size_t>> channels;  ///< Receiver by receiver.

    explicit ChannelGrid(const Conditioned& record);
    std::size_t receivers() const { return channels.size() / components; }
};

/// Neighbouring receivers over a stretch of time: what is recovered in one piece. Each row is in units of its own
/// noise level, and is continued past both ends by a margin, so that no window sees a step there.
class Tile {
public:
    /// `period` is the events' dominant one, in samples.
    Tile(const Conditioned& record, const NoiseModel& noise, const ChannelGrid& grid, SampleRange receivers,
         SampleRange samples, double period);

    std::size_t receivers() const { return channels_.size() / components_; }
    std::size_t components() const { return components_; }
    std::size_t rows() const { return channels_.size(); }
    std::size_t length() const { return data_.columns(); }
    std::size_t margin() const { return margin_; }
    double period() const { return period_; }
    const std::optional<std::size_t>& channelOf(std::size_t row) const { return channels_[row]; }
    /// What turns a row back into the record's units.
    float levelOf(std::size_t row) const { return levels_[row]; }

    const Traces& data() const { return data_; }
    /// Random noise with the spectra and the correlation of the record's own.
    const Traces& probe() const { return probe_; }
    /// The noise's correlation between receivers 0, 1, 2… apart. It is empty unless neighbours share their noise, as
    /// the channels within a fibre's gauge length do.
    const std::vector<float>& correlation() const { return correlation_; }

    /// A window length of about this many periods that suits the tile.
    std::size_t window(double periods) const;
    /// The noise's standard deviation per row and bin, under a Hann window of unit energy.
    Matrix<float> noiseAmplitude(std::size_t window) const;

private:
    void measureQuietTime(const Conditioned& record, SampleRange samples);
    void makeProbe(std::uint64_t seed);
    void fillMargins();

    const NoiseModel& noise_;
    std::size_t components_;
    std::vector<std::optional<std::size_t>> channels_;
    double period_;
    std::size_t longestWindow_;
    std::size_t margin_;
    std::vector<float> levels_;
    std::vector<float> floors_;  ///< Per row, the least noise power that single precision can work with.
    float drift_ = 1;            ///< The noise power here against that of the whole record.
    std::vector<float> correlation_;
    Traces data_;
    Traces probe_;
};

}  // namespace undertone::automatic
