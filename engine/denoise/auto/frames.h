#pragma once

// Short-time spectra whose frames follow the arrivals, so that one frame holds the same part of the wave on every
// receiver. P and S are both flat at once, and no trace is stretched: only the distance between frames varies.

#include <cstddef>
#include <vector>

#include "engine/denoise/auto/tile.h"

namespace undertone::automatic {

/// An arrival's time on each receiver of a tile, in samples.
using ArrivalTimes = std::vector<double>;

/// Spectra in units of the noise. Each receiver has a real row and then an imaginary one. A row holds the
/// components in turn, each frame after frame.
using Cells = Matrix<float>;

struct CellShape {
    std::size_t components = 1;
    std::size_t frames = 0;
    std::size_t bins = 0;

    std::size_t perComponent() const { return frames * bins; }
    std::size_t perRow() const { return components * frames * bins; }
};

class Frames {
public:
    /// `arrivals` are in order and do not cross. Frequencies above the fraction `band` of Nyquist are left out.
    Frames(const Tile& tile, double periods, const std::vector<ArrivalTimes>& arrivals, double band);

    const Tile& tile() const { return tile_; }
    const CellShape& shape() const { return shape_; }
    std::size_t window() const { return window_.size(); }
    /// For each arrival, the frames of it and its coda. Together they are all the frames.
    const std::vector<SampleRange>& phases() const { return phases_; }
    const Matrix<float>& noiseAmplitude() const { return amplitude_; }

    void analyse(const Traces& traces, Cells& cells) const;
    Traces synthesise(const Cells& cells) const;

private:
    void place(const std::vector<ArrivalTimes>& arrivals);

    const Tile& tile_;
    std::vector<float> window_;
    Matrix<float> amplitude_;
    CellShape shape_;
    std::vector<SampleRange> phases_;
    /// Per receiver and frame: the start in a trace with a window of zeros at each end, and the turn per bin that
    /// makes up the fraction of a sample.
    Matrix<std::size_t> starts_;
    Matrix<float> cosines_;
    Matrix<float> sines_;
    Matrix<float> inverseCover_;  ///< Per receiver and sample, one over the sum of the squared windows.
};

}  // namespace undertone::automatic
