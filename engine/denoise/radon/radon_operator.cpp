#include "engine/denoise/radon/radon_operator.h"

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/filters/resampling.h"
#include "engine/dsp/lanes/complex_lanes.h"
#include "engine/dsp/series/elementwise.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void spreadCells(std::span<const RadonCell> cells, const float* model,
                                  const Matrix<std::uint32_t>& offsets, float* padded) {
    for (const RadonCell cell : cells) {
        LaneVector coefficients;
        std::memcpy(&coefficients, model, sizeof(coefficients));
        model += laneCount;
        for (const std::uint32_t offset : offsets[cell.parabola]) {
            LaneVector samples;
            std::memcpy(&samples, padded + cell.start + offset, sizeof(samples));
            samples += coefficients;
            std::memcpy(padded + cell.start + offset, &samples, sizeof(samples));
        }
    }
}

UNDERTONE_KERNEL void stackCells(const float* padded, const Matrix<std::uint32_t>& offsets,
                                 std::span<const RadonCell> cells, float* model) {
    for (const RadonCell cell : cells) {
        LaneVector total{};
        for (const std::uint32_t offset : offsets[cell.parabola]) {
            LaneVector samples;
            std::memcpy(&samples, padded + cell.start + offset, sizeof(samples));
            total += samples;
        }
        std::memcpy(model, &total, sizeof(total));
        model += laneCount;
    }
}

UNDERTONE_KERNEL void weighBins(std::span<Complex> spectrum, const float* response) {
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) {
        spectrum[bin] *= response[bin];
    }
}

}  // namespace

RadonOperator::RadonOperator(const std::vector<Parabola>& parabolas, std::size_t samples, std::span<const float> shape)
    : margin_(shape.size()), fft_(fastLength(samples + 2 * margin_, 64)), response_(fft_.bins()) {
    resampleLinearly(shape, response_);
    scaleEach(response_, 1 / static_cast<float>(fft_.length()));
    for (const Parabola& parabola : parabolas) {
        for (const int delay : parabola.delays) {
            reach_ = std::max<std::size_t>(reach_, std::abs(delay));
        }
    }
    padded_.reshape(parabolas.front().delays.size(), fft_.length() + 2 * reach_ + laneCount);
    offsets_.reshape(parabolas.size(), padded_.rows());
    for (std::size_t curve = 0; curve < parabolas.size(); ++curve) {
        for (std::size_t receiver = 0; receiver < padded_.rows(); ++receiver) {
            offsets_[curve][receiver] = static_cast<std::uint32_t>(receiver * padded_.columns() + reach_ + margin_ +
                                                                   parabolas[curve].delays[receiver]);
        }
    }
}

std::span<const float> RadonOperator::shaped(std::span<const float> trace) {
    weighBins(fft_.forward(trace), response_.data());
    return fft_.inverse();
}

void RadonOperator::forward(std::span<const RadonCell> cells, std::span<const float> model, Traces& section) {
    std::ranges::fill(padded_.flat(), 0);
    spreadCells(cells, model.data(), offsets_, padded_.data());
    for (std::size_t receiver = 0; receiver < section.rows(); ++receiver) {
        std::ranges::copy(shaped(padded_[receiver].subspan(reach_, fft_.length())).subspan(margin_, section.columns()),
                          section[receiver].begin());
    }
}

void RadonOperator::adjoint(const Traces& section, std::span<const RadonCell> cells, std::span<float> model) {
    for (std::size_t receiver = 0; receiver < section.rows(); ++receiver) {
        const std::span<float> row = padded_[receiver];
        copyShifted(section[receiver], -static_cast<std::ptrdiff_t>(reach_ + margin_), row);
        std::ranges::copy(shaped(row.subspan(reach_, fft_.length())), &row[reach_]);
    }
    stackCells(padded_.data(), offsets_, cells, model.data());
}

}  // namespace undertone
