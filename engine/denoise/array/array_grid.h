#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/denoise/method.h"

namespace undertone {

/// A record's channels as a table of components × receivers, in which a receiver may lack a component.
/// Components without a live channel are left out.
class ArrayGrid {
public:
    explicit ArrayGrid(const Conditioned& record);

    std::size_t components() const { return channels_.size(); }
    std::size_t receivers() const { return record_.layout->receivers().size(); }
    /// Live or dead; empty if the receiver has no such component.
    std::optional<std::size_t> channel(std::size_t component, std::size_t receiver) const {
        return channels_[component][receiver];
    }
    /// Empty also if the channel is dead.
    std::optional<std::size_t> liveChannel(std::size_t component, std::size_t receiver) const;
    /// In receiver order.
    std::vector<std::size_t> liveChannels(std::size_t component) const;
    std::vector<std::size_t> liveChannelsOf(std::size_t receiver) const;
    std::vector<std::size_t> liveReceivers() const;

    /// What to divide each channel by so that none is much noisier than is typical of its component. `power` has each
    /// channel's noise spectrum. Channels within 1.5 times the median level get 1.
    std::vector<float> tamingDivisors(const Matrix<float>& power) const;
    /// The tamed noise spectra summed over the live channels of `receivers`: a row per component.
    Matrix<float> summedNoise(const Matrix<float>& power, std::span<const float> divisors, SampleRange receivers) const;

private:
    const Conditioned& record_;
    std::vector<std::vector<std::optional<std::size_t>>> channels_;
};

/// Where the receivers lie along the array.
struct ArrayAxis {
    std::vector<double> distances;  ///< In metres, or in receivers if there is no geometry.
    bool hasGeometry = false;

    explicit ArrayAxis(const Layout& layout);

    /// The samples that a wave at `velocity` takes to cross `receivers`. Without geometry, one period per receiver.
    double crossingTime(SampleRange receivers, double velocity, double rate, double period) const;
};

/// The notes that every array method starts with: one if there is no geometry.
Notes arrayNotes(const Layout& layout);

}  // namespace undertone
