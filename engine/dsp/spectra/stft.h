#pragma once

// Short-time spectra. Tables have one row per frequency bin and one column per frame, so that loops over time
// are long and vectorise. The window is sin²(π(i + ½)/length), and phase counts from each frame's start.

#include <cstddef>
#include <span>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/matrix.h"
#include "engine/dsp/spectra/fft.h"
#include "engine/dsp/spectra/lane_fft.h"

namespace undertone {

struct Spectra {
    Matrix<float> real;
    Matrix<float> imaginary;

    std::size_t bins() const { return real.rows(); }
    std::size_t frames() const { return real.columns(); }
};

std::vector<float> hannWindow(std::size_t length);

/// |X|² of every cell.
void powerOf(const Spectra& spectra, Matrix<float>& power);
/// `result = spectra × gain`, cell by cell. `result` may be `spectra`.
void applyGain(const Spectra& spectra, const Matrix<float>& gain, Spectra& result);

/// Moves the columns in `ranges`, which are in order, to the left of the table, and returns how many there are.
std::size_t packColumns(Matrix<float>& table, const std::vector<SampleRange>& ranges);

/// Owns scratch space, so each thread needs its own.
class Stft {
public:
    /// What the frames that overhang the trace see.
    enum class Ends { Mirrored, Zero };

    /// `length` must be even, and at least twice `hop`, which must divide it.
    Stft(std::size_t length, std::size_t hop, Ends ends = Ends::Mirrored);

    std::size_t length() const { return window_.size(); }
    std::size_t hop() const { return hop_; }
    std::size_t bins() const { return length() / 2 + 1; }
    /// The first frame ends one hop into the trace, so every sample lies in `length / hop` frames.
    std::size_t frameCount(std::size_t samples) const { return (samples + hop_ - 1) / hop_ + overlap() - 1; }
    /// In samples; negative for the first frames.
    double frameCentre(std::size_t frame) const;
    /// The frames that lie wholly inside `range`.
    SampleRange framesInside(SampleRange range) const;
    std::vector<SampleRange> framesInside(const std::vector<SampleRange>& ranges) const;
    /// The sum of the squared window: the mean |X|² of white noise with unit variance.
    float windowEnergy() const { return 0.375F * static_cast<float>(length()); }

    void analyse(std::span<const float> trace, Spectra& spectra);
    /// Weighted overlap-add, the exact inverse of `analyse`.
    void synthesise(const Spectra& spectra, std::span<float> trace);

private:
    std::size_t overlap() const { return length() / hop_; }
    void reshapePhases(std::size_t frames);

    std::size_t hop_;
    Ends ends_;
    std::vector<float> window_;
    std::vector<float> inverseWindow_;
    LaneFft fft_;
    std::vector<float> padded_;
    Matrix<float> phases_;
};

}  // namespace undertone
