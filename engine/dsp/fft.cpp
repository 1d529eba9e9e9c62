#include "engine/dsp/fft.h"

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>

#include <fftw3.h>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

enum class PlanKind { RealForward, RealInverse, ColumnsForward, ColumnsInverse, Lanes };

/// Only executing a plan is thread-safe. Estimated plans cost little to make, and are the same on every run.
fftwf_plan cachedPlan(PlanKind kind, std::size_t length, std::size_t columns, void* from, void* to) {
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;
    static std::mutex mutex;
    static std::map<std::tuple<PlanKind, std::size_t, std::size_t, int>, Plan> plans;

    const std::tuple key(kind, length, columns, fftwf_alignment_of(static_cast<float*>(from)));
    const std::scoped_lock lock(mutex);
    if (const auto found = plans.find(key); found != plans.end()) {
        return found->second.get();
    }
    const int size = static_cast<int>(length);
    const int count = static_cast<int>(columns);
    auto* in = static_cast<fftwf_complex*>(from);
    auto* out = static_cast<fftwf_complex*>(to);
    fftwf_plan plan = nullptr;
    if (kind == PlanKind::RealForward) {
        plan = fftwf_plan_dft_r2c_1d(size, static_cast<float*>(from), out, FFTW_ESTIMATE);
    } else if (kind == PlanKind::RealInverse) {
        plan = fftwf_plan_dft_c2r_1d(size, in, static_cast<float*>(to), FFTW_ESTIMATE);
    } else {
        plan = fftwf_plan_many_dft(1, &size, count, in, nullptr, count, 1, out, nullptr, count, 1,
                                   kind == PlanKind::ColumnsInverse ? FFTW_BACKWARD : FFTW_FORWARD, FFTW_ESTIMATE);
    }
    return plans.emplace(key, Plan(plan, fftwf_destroy_plan)).first->second.get();
}

fftwf_complex* asComplex(void* values) {
    return static_cast<fftwf_complex*>(values);
}

// Two neighbouring lanes a and b travel as one complex series a + ib, with spectrum Z.
// Then A(k) = (Z(k) + Z*(-k)) / 2 and B(k) = (Z(k) - Z*(-k)) / 2i.
UNDERTONE_KERNEL void separatePairs(std::span<const Lanes> packed, Lanes* real, Lanes* imaginary) {
    for (std::size_t bin = 0; bin <= packed.size() / 2; ++bin) {
        const Lanes up = packed[bin];
        const Lanes down = packed[bin == 0 ? 0 : packed.size() - bin];
        Lanes gap;
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            real[bin][lane] = 0.5F * (up[lane] + down[lane]);
            gap[lane] = (lane % 2 == 0 ? -0.5F : 0.5F) * (up[lane] - down[lane]);
        }
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            imaginary[bin][lane] = gap[lane ^ 1U];
        }
    }
}

// The reverse, with the bins mirrored so that the forward plan does the inverse transform.
UNDERTONE_KERNEL void joinPairs(const Lanes* real, const Lanes* imaginary, std::span<Lanes> packed) {
    const std::size_t half = packed.size() / 2;
    packed[0] = real[0];
    packed[half] = real[half];
    for (std::size_t bin = 1; bin < half; ++bin) {
        Lanes swapped;
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            swapped[lane] = imaginary[bin][lane ^ 1U];
        }
#pragma omp simd
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const float turned = (lane % 2 == 0 ? -1.0F : 1.0F) * swapped[lane];
            packed[packed.size() - bin][lane] = real[bin][lane] + turned;
            packed[bin][lane] = real[bin][lane] - turned;
        }
    }
}

bool hasOnlySmallFactors(std::size_t number) {
    for (const std::size_t prime : {2, 3, 5}) {
        while (number % prime == 0) {
            number /= prime;
        }
    }
    return number == 1;
}

}  // namespace

std::size_t fastLength(std::size_t length, std::size_t multiple) {
    std::size_t count = std::max<std::size_t>((length + multiple - 1) / multiple, 1);
    while (!hasOnlySmallFactors(count)) {
        ++count;
    }
    return count * multiple;
}

std::size_t nearestFastLength(double length, std::size_t multiple) {
    std::size_t below = std::max<std::size_t>(static_cast<std::size_t>(length) / multiple, 1);
    while (!hasOnlySmallFactors(below)) {
        --below;
    }
    below *= multiple;
    const std::size_t above = fastLength(below + 1, multiple);
    return 2 * length <= static_cast<double>(below + above) ? below : above;
}

RealFft::RealFft(std::size_t length)
    : samples_(length),
      spectrum_(length / 2 + 1),
      forward_(cachedPlan(PlanKind::RealForward, length, 1, samples_.data(), spectrum_.data())) {}

std::span<Complex> RealFft::forward(std::span<const float> samples) {
    std::fill(std::copy_n(samples.begin(), std::min(samples.size(), length()), samples_.begin()), samples_.end(), 0);
    fftwf_execute_dft_r2c(forward_, samples_.data(), asComplex(spectrum_.data()));
    return spectrum_;
}

std::span<float> RealFft::inverse() {
    fftwf_execute_dft_c2r(cachedPlan(PlanKind::RealInverse, length(), 1, spectrum_.data(), samples_.data()),
                          asComplex(spectrum_.data()), samples_.data());
    return samples_;
}

void transformColumns(std::span<Complex> table, std::size_t rows, bool inverse) {
    const PlanKind kind = inverse ? PlanKind::ColumnsInverse : PlanKind::ColumnsForward;
    fftwf_execute_dft(cachedPlan(kind, rows, table.size() / rows, table.data(), table.data()), asComplex(table.data()),
                      asComplex(table.data()));
}

LaneFft::LaneFft(std::size_t length)
    : samples_(length),
      packed_(length),
      real_(length / 2 + 1),
      imaginary_(length / 2 + 1),
      plan_(cachedPlan(PlanKind::Lanes, length, laneCount / 2, samples_.data(), packed_.data())) {}

void LaneFft::forward() {
    fftwf_execute_dft(plan_, asComplex(samples_.data()), asComplex(packed_.data()));
    separatePairs(packed_, real_.data(), imaginary_.data());
}

void LaneFft::inverse() {
    joinPairs(real_.data(), imaginary_.data(), packed_);
    fftwf_execute_dft(plan_, asComplex(packed_.data()), asComplex(samples_.data()));
}

}  // namespace undertone
