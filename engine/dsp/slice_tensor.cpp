#include "engine/dsp/slice_tensor.h"

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/dsp/linear_algebra.h"
#include "engine/dsp/random.h"
#include "engine/dsp/statistics.h"
#include "engine/dsp/transpose.h"

namespace undertone {
namespace {

/// The cost of a slice grows with the cube of its bins.
constexpr std::size_t widestBand = 52;

float* partsOf(Complex* values) {
    return reinterpret_cast<float*>(values);
}

const float* partsOf(const Complex* values) {
    return reinterpret_cast<const float*>(values);
}

UNDERTONE_KERNEL void interleaveWhitened(const Spectra& spectra, const float* amplitudes, float* cells) {
    const std::size_t frames = spectra.frames();
    for (std::size_t bin = 0; bin < spectra.bins(); ++bin, cells += 2 * frames) {
        const float gain = 1 / amplitudes[bin];
        const float* real = spectra.real[bin].data();
        const float* imaginary = spectra.imaginary[bin].data();
#pragma omp simd
        for (std::size_t frame = 0; frame < frames; ++frame) {
            cells[2 * frame] = gain * real[frame];
            cells[2 * frame + 1] = gain * imaginary[frame];
        }
    }
}

UNDERTONE_KERNEL void splitColoured(const float* cells, const float* amplitudes, float scale, Spectra& spectra) {
    const std::size_t frames = spectra.frames();
    for (std::size_t bin = 0; bin < spectra.bins(); ++bin, cells += 2 * frames) {
        const float gain = scale * amplitudes[bin];
        float* real = spectra.real[bin].data();
        float* imaginary = spectra.imaginary[bin].data();
#pragma omp simd
        for (std::size_t frame = 0; frame < frames; ++frame) {
            real[frame] = gain * cells[2 * frame];
            imaginary[frame] = gain * cells[2 * frame + 1];
        }
    }
}

UNDERTONE_KERNEL void addCellPower(const float* cells, std::span<float> power) {
#pragma omp simd
    for (std::size_t cell = 0; cell < power.size(); ++cell) {
        power[cell] += cells[2 * cell] * cells[2 * cell] + cells[2 * cell + 1] * cells[2 * cell + 1];
    }
}

UNDERTONE_KERNEL void weighCells(const float* cells, std::span<const float> signal, float noise, float* result) {
#pragma omp simd
    for (std::size_t cell = 0; cell < signal.size(); ++cell) {
        const float gain = 1 - noise / (signal[cell] + noise);
        result[2 * cell] = gain * cells[2 * cell];
        result[2 * cell + 1] = gain * cells[2 * cell + 1];
    }
}

/// Σ a·b*.
UNDERTONE_KERNEL Complex correlateCells(const float* a, const float* b, std::size_t count) {
    float real = 0;
    float imaginary = 0;
#pragma omp simd reduction(+ : real, imaginary)
    for (std::size_t cell = 0; cell < count; ++cell) {
        real += a[2 * cell] * b[2 * cell] + a[2 * cell + 1] * b[2 * cell + 1];
        imaginary += a[2 * cell + 1] * b[2 * cell] - a[2 * cell] * b[2 * cell + 1];
    }
    return {real, imaginary};
}

/// The first left singular vector, by power iteration from the strongest row.
std::vector<Complex> leadingVector(const Matrix<Complex>& unfolding) {
    constexpr int iterations = 24;
    const std::size_t size = unfolding.rows();
    Matrix<Complex> gram(size, size);  // Its conjugate, since correlating with a row conjugates it again.
    std::size_t strongest = 0;
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t other = 0; other <= row; ++other) {
            gram[row][other] =
                correlateCells(partsOf(unfolding[other].data()), partsOf(unfolding[row].data()), unfolding.columns());
            gram[other][row] = std::conj(gram[row][other]);
        }
        strongest = gram[row][row].real() > gram[strongest][strongest].real() ? row : strongest;
    }
    const float scale = 1 / (gram[strongest][strongest].real() + 1e-30F);
    std::vector<Complex> vector(size);
    std::vector<Complex> next(size);
    vector[strongest] = 1;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        float squares = 1e-30F;
        for (std::size_t row = 0; row < size; ++row) {
            next[row] = scale * correlateCells(partsOf(vector.data()), partsOf(gram[row].data()), size);
            squares += std::norm(next[row]);
        }
        std::ranges::transform(next, vector.begin(), [&](Complex value) { return value / std::sqrt(squares); });
    }
    return vector;
}

}  // namespace

SliceTensor::SliceTensor(const TensorShape& shape, const Matrix<float>& noisePower)
    : shape_(shape),
      stft_(shape.window, shape.hop, Stft::Ends::Zero),
      frames_(stft_.frameCount(shape.samples)),
      amplitudes_(noisePower),
      tables_(shape.components) {
    std::ranges::transform(amplitudes_.flat(), amplitudes_.data(),
                           [](float power) { return std::sqrt(power + 1e-30F); });
    for (Matrix<Complex>& table : tables_) {
        // Padding keeps the array's two ends from wrapping onto each other.
        table.reshape(fastLength(2 * shape.receivers, laneCount), stft_.bins() * frames_);
    }
}

void SliceTensor::analyse(const Sections& block) {
    for (std::size_t component = 0; component < tables_.size(); ++component) {
        Matrix<Complex>& table = tables_[component];
        for (std::size_t receiver = 0; receiver < shape_.receivers; ++receiver) {
            stft_.analyse(block[component][receiver], spectra_);
            interleaveWhitened(spectra_, amplitudes_[component].data(), partsOf(table[receiver].data()));
        }
        std::fill(partsOf(table[shape_.receivers].data()), partsOf(table.data() + table.size()), 0.0F);
        transformColumns(table.flat(), table.rows(), false);
    }
}

void SliceTensor::synthesise(Sections& block) {
    spectra_.real.reshape(stft_.bins(), frames_);
    spectra_.imaginary.reshape(stft_.bins(), frames_);
    for (std::size_t component = 0; component < tables_.size(); ++component) {
        Matrix<Complex>& table = tables_[component];
        transformColumns(table.flat(), table.rows(), true);
        for (std::size_t receiver = 0; receiver < shape_.receivers; ++receiver) {
            splitColoured(partsOf(table[receiver].data()), amplitudes_[component].data(),
                          1 / static_cast<float>(table.rows()), spectra_);
            stft_.synthesise(spectra_, block[component][receiver]);
        }
    }
}

std::size_t SliceTensor::bandWidth() const {
    const std::size_t bands = (stft_.bins() + widestBand - 1) / widestBand;
    return (stft_.bins() + bands - 1) / bands;
}

void SliceTensor::forEachGroup(
    const std::function<void(Matrix<ComplexLanes>&, std::size_t, std::size_t)>& visit) const {
    const std::size_t stride = 2 * tables_[0].columns();
    auto slices = Matrix<ComplexLanes>::forOverwrite(bandWidth(), tables_.size() * frames_);
    for (std::size_t firstBin = 0; firstBin < stft_.bins(); firstBin += slices.rows()) {
        for (std::size_t first = 0; first < tables_[0].rows(); first += laneCount) {
            for (std::size_t row = 0; row < slices.rows(); ++row) {
                if (firstBin + row >= stft_.bins()) {
                    std::ranges::fill(slices[row], ComplexLanes{});
                    continue;
                }
                for (std::size_t component = 0; component < tables_.size(); ++component) {
                    transpose(partsOf(&tables_[component][first][(firstBin + row) * frames_]), stride, laneCount,
                              2 * frames_, floatsOf(&slices[row][component * frames_]), laneCount);
                }
            }
            visit(slices, first, firstBin);
        }
    }
}

Matrix<float> SliceTensor::singularValues() const {
    const std::size_t width = bandWidth();
    const std::size_t wavenumbers = tables_[0].rows();
    Matrix<float> values((stft_.bins() + width - 1) / width * wavenumbers, width);
    LaneSvd svd(width);
    forEachGroup([&](Matrix<ComplexLanes>& slices, std::size_t first, std::size_t firstBin) {
        transpose(svd.decompose(slices, LaneEigensolver::Want::ValuesOnly).front().data(), laneCount, width, laneCount,
                  values[firstBin / width * wavenumbers + first].data(), width);
    });
    return values;
}

void SliceTensor::shrink(const std::function<float(float)>& gain) {
    const std::size_t stride = 2 * tables_[0].columns();
    LaneSvd svd(bandWidth());
    std::vector<Lanes> gains;
    forEachGroup([&](Matrix<ComplexLanes>& slices, std::size_t first, std::size_t firstBin) {
        gains.clear();
        for (const Lanes& values : svd.decompose(slices, LaneEigensolver::Want::Vectors)) {
            if (gain(std::ranges::max(values)) <= 0) {
                break;
            }
            std::ranges::transform(values, gains.emplace_back().begin(), std::cref(gain));
        }
        svd.shrink(slices, gains);
        for (std::size_t row = 0; row < std::min(slices.rows(), stft_.bins() - firstBin); ++row) {
            for (std::size_t component = 0; component < tables_.size(); ++component) {
                transpose(floatsOf(&slices[row][component * frames_]), laneCount, 2 * frames_, laneCount,
                          partsOf(&tables_[component][first][(firstBin + row) * frames_]), stride);
            }
        }
    });
}

void SliceTensor::filterFrom(const SliceTensor& noisy) {
    std::vector<float> signal(tables_[0].columns());
    for (std::size_t wavenumber = 0; wavenumber < tables_[0].rows(); ++wavenumber) {
        std::ranges::fill(signal, 0);
        for (const Matrix<Complex>& table : tables_) {
            addCellPower(partsOf(table[wavenumber].data()), signal);
        }
        for (std::size_t component = 0; component < tables_.size(); ++component) {
            weighCells(partsOf(noisy.tables_[component][wavenumber].data()), signal, static_cast<float>(tables_.size()),
                       partsOf(tables_[component][wavenumber].data()));
        }
    }
}

Matrix<float> SliceTensor::rankOnePicture() const {
    const std::size_t bins = stft_.bins();
    const std::size_t wavenumbers = tables_[0].rows();
    const std::size_t slices = tables_.size() * wavenumbers;
    Matrix<Complex> byBin(bins, slices * frames_);
    Matrix<Complex> byFrame(frames_, slices * bins);
    for (std::size_t slice = 0; slice < slices; ++slice) {
        const Complex* cell = tables_[slice / wavenumbers][slice % wavenumbers].data();
        for (std::size_t bin = 0; bin < bins; ++bin) {
            for (std::size_t frame = 0; frame < frames_; ++frame) {
                byBin[bin][slice * frames_ + frame] = byFrame[frame][slice * bins + bin] = *cell++;
            }
        }
    }
    const std::vector<Complex> spectrum = leadingVector(byBin);
    const std::vector<Complex> history = leadingVector(byFrame);
    float core = 0;
    for (std::size_t slice = 0; slice < slices; ++slice) {
        Complex share = 0;
        for (std::size_t bin = 0; bin < bins; ++bin) {
            share += std::conj(spectrum[bin]) *
                     correlateCells(partsOf(&byBin[bin][slice * frames_]), partsOf(history.data()), frames_);
        }
        core += std::norm(share) / static_cast<float>(slices);
    }
    Matrix<float> picture(bins, frames_);
    for (std::size_t bin = 0; bin < bins; ++bin) {
        std::ranges::transform(history, picture[bin].begin(),
                               [&](Complex value) { return std::sqrt(core * std::norm(value * spectrum[bin])); });
    }
    return picture;
}

float noiseEdge(const TensorShape& shape) {
    constexpr std::size_t enoughReceivers = 40;
    const std::size_t draws = (enoughReceivers + shape.receivers - 1) / shape.receivers;
    const float power = static_cast<float>(shape.receivers) * Stft(shape.window, shape.hop).windowEnergy();
    SliceTensor tensor(shape, Matrix<float>(shape.components, shape.window / 2 + 1, power));
    Sections noise(shape.components, Traces(shape.receivers, shape.samples));
    Random random(1);
    std::vector<float> largest;
    for (std::size_t draw = 0; draw < draws; ++draw) {
        for (Traces& section : noise) {
            random.fillNormal(section.flat());
        }
        tensor.analyse(noise);
        const Matrix<float> values = tensor.singularValues();
        for (std::size_t slice = 0; slice < values.rows(); ++slice) {
            largest.push_back(values[slice][0]);
        }
    }
    return sum(largest) / static_cast<float>(largest.size());
}

}  // namespace undertone
