#pragma once

// The synthesis d(t, z) = B ∗ Σ m(t − delay(z), parabola), and its adjoint, over the supported part of the model.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/dsp/arrays/parabolas.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone {

/// `laneCount` coefficients of one parabola, at consecutive times. A model holds those of its cells, in order.
struct RadonCell {
    std::uint32_t parabola = 0;
    std::uint32_t start = 0;
};

/// Owns scratch space, so each thread needs its own.
class RadonOperator {
public:
    /// `shape` is the amplitude response of B at even steps from zero to the Nyquist frequency.
    RadonOperator(const std::vector<Parabola>& parabolas, std::size_t samples, std::span<const float> shape);

    /// `section` has a row per receiver.
    void forward(std::span<const RadonCell> cells, std::span<const float> model, Traces& section);
    void adjoint(const Traces& section, std::span<const RadonCell> cells, std::span<float> model);

private:
    std::span<const float> shaped(std::span<const float> trace);

    std::size_t margin_;  ///< How far B reaches.
    RealFft fft_;
    std::vector<float> response_;
    std::size_t reach_ = 0;
    Traces padded_;
    Matrix<std::uint32_t> offsets_;  ///< Per parabola and receiver, where time zero falls in `padded_`.
};

}  // namespace undertone
