#include "engine/dsp/spectra/fft.h"

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>

#include <fftw3.h>

namespace undertone {
namespace {

enum class PlanKind { RealForward, RealInverse, ColumnsForward, ColumnsInverse, SeriesInverse };

/// Only executing a plan is thread-safe. Estimated plans cost little to make, and are the same on every run.
fftwf_plan cachedPlan(PlanKind kind, std::size_t length, std::size_t columns, void* from, void* to) {
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;
    static std::mutex mutex;
    static std::map<std::tuple<PlanKind, std::size_t, std::size_t, int, int>, Plan> plans;

    const std::tuple key(kind, length, columns, fftwf_alignment_of(static_cast<float*>(from)),
                         fftwf_alignment_of(static_cast<float*>(to)));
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
                                   kind == PlanKind::ColumnsForward ? FFTW_FORWARD : FFTW_BACKWARD, FFTW_ESTIMATE);
    }
    return plans.emplace(key, Plan(plan, fftwf_destroy_plan)).first->second.get();
}

fftwf_complex* asComplex(void* values) {
    return static_cast<fftwf_complex*>(values);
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

void inverseTransform(std::span<Complex> spectrum, std::span<Complex> result) {
    fftwf_execute_dft(cachedPlan(PlanKind::SeriesInverse, spectrum.size(), 1, spectrum.data(), result.data()),
                      asComplex(spectrum.data()), asComplex(result.data()));
}

void transformColumns(std::span<Complex> table, std::size_t rows, bool inverse) {
    const PlanKind kind = inverse ? PlanKind::ColumnsInverse : PlanKind::ColumnsForward;
    fftwf_execute_dft(cachedPlan(kind, rows, table.size() / rows, table.data(), table.data()), asComplex(table.data()),
                      asComplex(table.data()));
}

}  // namespace undertone
