#pragma once

#include <cstddef>
#include <optional>

#include "engine/denoise/method.h"

namespace undertone {

class Stft;

/// The samples in a short-time window of `seconds`, or of about `automatic` samples if that is not set, rounded to a
/// length that transforms fast. It reports an automatic value as "window". Throws DataError if the record is shorter.
std::size_t chooseWindow(const MethodInput& input, std::optional<double> seconds, double automatic, Values& reported);

/// The hop nearest to `seconds` that divides the window into 2 to `mostHops` parts. It is a quarter if not set, and
/// is then reported as "hop".
std::size_t chooseHop(const MethodInput& input, std::optional<double> seconds, std::size_t window, std::size_t mostHops,
                      Values& reported);

/// The parameter that `choosePeriod` serves.
Parameter dominantFrequencyParameter();

/// The dominant period in samples: of `hertz`, or else of the record, which it reports as "frequency".
double choosePeriod(const MethodInput& input, std::optional<double> hertz, Values& reported);

/// Calls `body(row, stft)` for each of `rows` in parallel. Each thread has its own copy of `framing`.
void forEachRowWithStft(const std::vector<std::size_t>& rows, const Stft& framing, const Progress& progress,
                        const std::function<void(std::size_t, Stft&)>& body);

/// The centres of the first and last of `frames`, in seconds, for a trace that starts at `firstSample`.
Image::Extent frameTimes(const Stft& stft, std::size_t frames, double rate, double firstSample = 0);

/// A picture of short-time values, with a row per bin and a column per frame, that starts at `firstSample`.
Image timeFrequencyImage(Matrix<float> values, const Stft& stft, double rate, double firstSample = 0);

}  // namespace undertone
