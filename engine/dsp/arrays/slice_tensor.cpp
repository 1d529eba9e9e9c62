#include "engine/dsp/arrays/slice_tensor.h"

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/dsp/arrays/rank_one.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/linear_algebra/lane_eigensolver.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// The cost of a slice grows with the cube of its bins.
constexpr std::size_t widestBand = 52;

UNDERTONE_KERNEL void storeWhitened(const Spectra& spectra, const Lanes* amplitudes, std::size_t receiver,
                                    Matrix<ComplexLanes>& table) {
    for (std::size_t strip = 0; strip < table.rows(); ++strip) {
        LaneVector real;
        LaneVector imaginary;
        std::memcpy(&real, spectra.real.data() + strip * laneCount, sizeof(real));
        std::memcpy(&imaginary, spectra.imaginary.data() + strip * laneCount, sizeof(imaginary));
        table[strip][receiver] = ComplexLanes{real, imaginary} * (1 / asVector(amplitudes[strip]));
    }
}

UNDERTONE_KERNEL void loadColoured(const Matrix<ComplexLanes>& table, const Lanes* amplitudes, std::size_t receiver,
                                   Spectra& spectra) {
    for (std::size_t strip = 0; strip < table.rows(); ++strip) {
        const LaneVector real = table[strip][receiver].real * asVector(amplitudes[strip]);
        const LaneVector imaginary = table[strip][receiver].imaginary * asVector(amplitudes[strip]);
        std::memcpy(spectra.real.data() + strip * laneCount, &real, sizeof(real));
        std::memcpy(spectra.imaginary.data() + strip * laneCount, &imaginary, sizeof(imaginary));
    }
}

// The real and imaginary parts are transformed apart, into A and B. Then Y(k) = A + iB and Y(−k) = A* + iB*.
UNDERTONE_KERNEL void toWavenumbers(std::span<ComplexLanes> strip, std::size_t receivers, LaneFft& fft) {
    const std::size_t half = strip.size() / 2;
    std::ranges::fill(fft.samples().subspan(receivers), Lanes{});
    for (std::size_t receiver = 0; receiver < receivers; ++receiver) {
        asVector(fft.samples()[receiver]) = strip[receiver].real;
    }
    fft.forward();
    for (std::size_t receiver = 0; receiver < receivers; ++receiver) {
        asVector(fft.samples()[receiver]) = strip[receiver].imaginary;
    }
    for (std::size_t k = 0; k <= half; ++k) {
        strip[k] = {asVector(fft.real()[k]), asVector(fft.imaginary()[k])};
    }
    fft.forward();
    for (std::size_t k = 0; k <= half; ++k) {
        const ComplexLanes a = strip[k];
        const ComplexLanes turned{-asVector(fft.imaginary()[k]), asVector(fft.real()[k])};
        strip[k == 0 ? 0 : strip.size() - k] = conjugate(a + -turned);
        strip[k] = a + turned;
    }
}

UNDERTONE_KERNEL void toReceivers(std::span<ComplexLanes> strip, std::size_t receivers, LaneFft& fft) {
    const std::size_t half = strip.size() / 2;
    const LaneVector scale = LaneVector{} + 0.5F / static_cast<float>(strip.size());
    for (std::size_t k = 0; k <= half; ++k) {
        const ComplexLanes mirror = conjugate(strip[k == 0 ? 0 : strip.size() - k]);
        const ComplexLanes a = (strip[k] + mirror) * scale;
        asVector(fft.real()[k]) = a.real;
        asVector(fft.imaginary()[k]) = a.imaginary;
        strip[k] = (strip[k] + -mirror) * scale;
    }
    fft.inverse();
    for (std::size_t k = 0; k <= half; ++k) {
        asVector(fft.real()[k]) = strip[k].imaginary;
        asVector(fft.imaginary()[k]) = -strip[k].real;
    }
    for (std::size_t receiver = 0; receiver < receivers; ++receiver) {
        strip[receiver].real = asVector(fft.samples()[receiver]);
    }
    fft.inverse();
    for (std::size_t receiver = 0; receiver < receivers; ++receiver) {
        strip[receiver].imaginary = asVector(fft.samples()[receiver]);
    }
}

UNDERTONE_KERNEL void applyWienerGain(const std::vector<Matrix<ComplexLanes>>& noisy,
                                      std::vector<Matrix<ComplexLanes>>& estimate) {
    const auto noise = static_cast<float>(noisy.size());
    for (std::size_t cell = 0; cell < noisy[0].size(); ++cell) {
        LaneVector signal{};
        for (const Matrix<ComplexLanes>& table : estimate) {
            const ComplexLanes& value = table.flat()[cell];
            signal += value.real * value.real + value.imaginary * value.imaginary;
        }
        const LaneVector gain = 1 - noise / (signal + noise);
        for (std::size_t component = 0; component < noisy.size(); ++component) {
            estimate[component].flat()[cell] = noisy[component].flat()[cell] * gain;
        }
    }
}

/// Swaps the roles of lanes and positions in `laneCount` values, which lie `fromStep` and `toStep` apart.
void transposeLanes(const ComplexLanes* from, std::size_t fromStep, ComplexLanes* to, std::size_t toStep) {
    for (const std::size_t part : {std::size_t{0}, laneCount}) {
        transpose(floatsOf(from) + part, 2 * laneCount * fromStep, laneCount, laneCount, floatsOf(to) + part,
                  2 * laneCount * toStep);
    }
}

void copyBand(const Matrix<ComplexLanes>& slices, std::size_t index, Matrix<ComplexLanes>& band) {
    std::copy_n(slices[index * band.rows()].data(), band.size(), band.data());
}

/// Up to the first rank at which no lane keeps anything.
std::vector<Lanes> gainsOf(std::span<const Lanes> values, const std::function<float(float)>& gain) {
    std::vector<Lanes> gains;
    while (gains.size() < values.size() && gain(std::ranges::max(values[gains.size()])) > 0) {
        const Lanes& next = values[gains.size()];
        std::ranges::transform(next, gains.emplace_back().begin(), std::cref(gain));
    }
    return gains;
}

}  // namespace

SliceTensor::SliceTensor(const TensorShape& shape, const Matrix<float>& noisePower)
    : shape_(shape),
      // Cutting a strong wave off with zeros would spread it over frequencies where the noise is weak.
      stft_(shape.window, shape.hop, Stft::Ends::Mirrored),
      frames_(wholeLanes(stft_.frameCount(shape.samples))),
      // Padding keeps the array's two ends from wrapping onto each other.
      fft_(fastLength(2 * shape.receivers, laneCount)),
      amplitudes_(Matrix<Lanes>::forOverwrite(shape.components, cellCount() / laneCount)),
      tables_(shape.components) {
    for (std::size_t component = 0; component < shape.components; ++component) {
        tables_[component].reshape(amplitudes_.columns(), fft_.samples().size());
        for (std::size_t strip = 0; strip < amplitudes_.columns(); ++strip) {
            amplitudes_[component][strip].fill(std::sqrt(noisePower[component][strip * laneCount / frames_] + 1e-30F));
        }
    }
    padded_.resize((frames_ + 1) * shape.hop - shape.window);
}

void SliceTensor::analyse(const Sections& block) {
    for (std::size_t component = 0; component < tables_.size(); ++component) {
        Matrix<ComplexLanes>& table = tables_[component];
        for (std::size_t receiver = 0; receiver < shape_.receivers; ++receiver) {
            copyMirrored(block[component][receiver], 0, padded_);
            stft_.analyse(padded_, spectra_);
            storeWhitened(spectra_, amplitudes_[component].data(), receiver, table);
        }
        for (std::size_t strip = 0; strip < table.rows(); ++strip) {
            toWavenumbers(table[strip], shape_.receivers, fft_);
        }
    }
}

void SliceTensor::synthesise(Sections& block) {
    for (std::size_t component = 0; component < tables_.size(); ++component) {
        Matrix<ComplexLanes>& table = tables_[component];
        for (std::size_t strip = 0; strip < table.rows(); ++strip) {
            toReceivers(table[strip], shape_.receivers, fft_);
        }
        for (std::size_t receiver = 0; receiver < shape_.receivers; ++receiver) {
            loadColoured(table, amplitudes_[component].data(), receiver, spectra_);
            stft_.synthesise(spectra_, block[component][receiver]);
        }
    }
}

std::size_t SliceTensor::bandCount() const {
    return (stft_.bins() + widestBand - 1) / widestBand;
}

std::size_t SliceTensor::bandWidth() const {
    return (stft_.bins() + bandCount() - 1) / bandCount();
}

void SliceTensor::readSlices(std::size_t first, Matrix<ComplexLanes>& slices) const {
    const std::size_t components = tables_.size();
    slices.reshape(bandCount() * bandWidth(), frames_ * components);
    std::ranges::fill(slices.flat().subspan(cellCount() * components), ComplexLanes{});
    for (std::size_t component = 0; component < components; ++component) {
        for (std::size_t strip = 0; strip < tables_[component].rows(); ++strip) {
            transposeLanes(&tables_[component][strip][first], 1,
                           slices.data() + strip * laneCount * components + component, components);
        }
    }
}

void SliceTensor::writeSlices(const Matrix<ComplexLanes>& slices, std::size_t first) {
    const std::size_t components = tables_.size();
    for (std::size_t component = 0; component < components; ++component) {
        for (std::size_t strip = 0; strip < tables_[component].rows(); ++strip) {
            transposeLanes(slices.data() + strip * laneCount * components + component, components,
                           &tables_[component][strip][first], 1);
        }
    }
}

Matrix<float> SliceTensor::singularValues() const {
    const std::size_t width = bandWidth();
    const std::size_t wavenumbers = tables_[0].columns();
    Matrix<float> values(bandCount() * wavenumbers, width);
    LaneSvd svd(width);
    Matrix<ComplexLanes> slices;
    auto band = Matrix<ComplexLanes>::forOverwrite(width, frames_ * tables_.size());
    for (std::size_t first = 0; first < wavenumbers; first += laneCount) {
        readSlices(first, slices);
        for (std::size_t index = 0; index < bandCount(); ++index) {
            copyBand(slices, index, band);
            transpose(svd.decompose(band, LaneEigensolver::Want::ValuesOnly).front().data(), laneCount, width,
                      laneCount, values[index * wavenumbers + first].data(), width);
        }
    }
    return values;
}

void SliceTensor::shrink(const std::function<float(float)>& gain) {
    LaneSvd svd(bandWidth());
    Matrix<ComplexLanes> slices;
    auto band = Matrix<ComplexLanes>::forOverwrite(bandWidth(), frames_ * tables_.size());
    for (std::size_t first = 0; first < tables_[0].columns(); first += laneCount) {
        readSlices(first, slices);
        for (std::size_t index = 0; index < bandCount(); ++index) {
            copyBand(slices, index, band);
            svd.shrink(band, gainsOf(svd.decompose(band, LaneEigensolver::Want::Vectors), gain));
            std::ranges::copy(band.flat(), slices[index * band.rows()].begin());
        }
        writeSlices(slices, first);
    }
}

void SliceTensor::filterFrom(const SliceTensor& noisy) {
    applyWienerGain(noisy.tables_, tables_);
}

Matrix<float> SliceTensor::rankOnePicture() const {
    const std::size_t wavenumbers = tables_[0].columns();
    const std::size_t slices = tables_.size() * wavenumbers;
    Matrix<Complex> byBin(stft_.bins(), slices * frames_);
    for (std::size_t slice = 0; slice < slices; ++slice) {
        for (std::size_t cell = 0; cell < cellCount(); ++cell) {
            const ComplexLanes& strip = tables_[slice / wavenumbers][cell / laneCount][slice % wavenumbers];
            byBin[cell / frames_][slice * frames_ + cell % frames_] = {strip.real[cell % laneCount],
                                                                       strip.imaginary[cell % laneCount]};
        }
    }
    return rankOneAmplitude(byBin, frames_);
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
