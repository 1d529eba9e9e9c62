// LaneFft against FFTW's batched plans, on sixteen real series there and back. FFTW gets three layouts, each ready in
// the cache, and both kinds of plan: estimated ones are the same on every run, and measured ones are its best.

#include <cstdio>
#include <memory>
#include <random>

#include <fftw3.h>

#include "benchmarks/libraries/one_width.h"
#include "benchmarks/libraries/race.h"
#include "engine/dsp/spectra/lane_fft.cpp"  // NOLINT(bugprone-suspicious-include): see one_width.h

namespace undertone {
namespace {

enum class Batch {
    Rows,     ///< One series after another.
    Columns,  ///< Side by side, as lanes are.
    Pairs     ///< Side by side, and two as one complex series, which lets FFTW vectorise across them.
};

using Octet [[gnu::vector_size(32)]] = float;

/// Parts the spectrum of each a + ib into those of a and b. A row is two octets.
void separatePairs(const Octet* both, std::size_t length, Octet* real, Octet* imaginary) {
    const Octet halves{0.5F, -0.5F, 0.5F, -0.5F, 0.5F, -0.5F, 0.5F, -0.5F};
    for (std::size_t cell = 0; cell < length + 2; ++cell) {
        const Octet own = both[cell];
        const Octet mirror = both[cell < 2 ? cell : 2 * (length - cell / 2) + cell % 2];
        real[cell] = 0.5F * (own + mirror);
        imaginary[cell] = halves * __builtin_shufflevector(own - mirror, own, 1, 0, 3, 2, 5, 4, 7, 6);
    }
}

void joinPairs(const Octet* real, const Octet* imaginary, std::size_t length, Octet* both) {
    const Octet signs{-1, 1, -1, 1, -1, 1, -1, 1};
    for (std::size_t cell = 0; cell < length + 2; ++cell) {
        const Octet own = real[cell];
        const Octet turned = signs * __builtin_shufflevector(imaginary[cell], own, 1, 0, 3, 2, 5, 4, 7, 6);
        both[cell < 2 ? cell : 2 * (length - cell / 2) + cell % 2] = own - turned;
        both[cell] = own + turned;
    }
}

class FftwBatch {
public:
    FftwBatch(std::span<const Lanes> samples, Batch batch, unsigned effort)
        : batch_(batch), length_(samples.size()), tables_(Matrix<Lanes>::forOverwrite(Back + 1, length_ + 2)) {
        const auto size = static_cast<int>(length_);
        const int lanes = laneCount;
        auto* spectra = table<fftwf_complex>(Spectra);
        if (batch == Batch::Pairs) {
            const auto plan = [&](fftwf_complex* from, fftwf_complex* to, int sign) {
                return fftwf_plan_many_dft(1, &size, lanes / 2, from, nullptr, lanes / 2, 1, to, nullptr, lanes / 2, 1,
                                           sign, effort);
            };
            forward_.reset(plan(table<fftwf_complex>(Samples), spectra, FFTW_FORWARD));
            inverse_.reset(plan(spectra, table<fftwf_complex>(Back), FFTW_BACKWARD));
        } else {
            const int stride = batch == Batch::Rows ? 1 : lanes;
            const int sampleStep = batch == Batch::Rows ? size : 1;
            const int binStep = batch == Batch::Rows ? size / 2 + 1 : 1;
            forward_.reset(fftwf_plan_many_dft_r2c(1, &size, lanes, table<float>(Samples), nullptr, stride, sampleStep,
                                                   spectra, nullptr, stride, binStep, effort));
            inverse_.reset(fftwf_plan_many_dft_c2r(1, &size, lanes, spectra, nullptr, stride, binStep,
                                                   table<float>(Back), nullptr, stride, sampleStep, effort));
        }
        std::ranges::copy(samples, tables_[Samples].begin());
    }

    void thereAndBack() {
        fftwf_execute(forward_.get());
        if (batch_ == Batch::Pairs) {
            separatePairs(table<Octet>(Spectra), length_, table<Octet>(Real), table<Octet>(Imaginary));
            joinPairs(table<Octet>(Real), table<Octet>(Imaginary), length_, table<Octet>(Spectra));
        }
        fftwf_execute(inverse_.get());
    }

    bool cameBack() {
        const auto isSame = [&](float sent, float back) {
            return std::abs(back / static_cast<float>(length_) - sent) < 1e-4F;
        };
        return std::equal(table<float>(Samples), table<float>(Samples) + length_ * laneCount, table<float>(Back),
                          isSame);
    }

private:
    enum Table { Samples, Spectra, Real, Imaginary, Back };
    using Plan = std::unique_ptr<fftwf_plan_s, decltype(&fftwf_destroy_plan)>;

    template <class T>
    T* table(Table which) {
        return reinterpret_cast<T*>(tables_[which].data());
    }

    Batch batch_;
    std::size_t length_;
    Matrix<Lanes> tables_;
    Plan forward_{nullptr, fftwf_destroy_plan};
    Plan inverse_{nullptr, fftwf_destroy_plan};
};

bool printRow(std::size_t length) {
    LaneFft lanes(length);
    std::mt19937 random(1);
    for (Lanes& row : lanes.samples()) {
        std::ranges::generate(row, [&] { return std::normal_distribution<float>()(random); });
    }
    const std::vector<Lanes> samples(lanes.samples().begin(), lanes.samples().end());
    std::vector<FftwBatch> batches;
    const std::clock_t start = std::clock();
    for (const unsigned effort : {FFTW_ESTIMATE, FFTW_MEASURE}) {
        fftwf_forget_wisdom();
        for (const Batch batch : {Batch::Rows, Batch::Columns, Batch::Pairs}) {
            batches.emplace_back(samples, batch, effort);
        }
    }
    // For one layout, on average.
    const double planning = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / 3;
    // Each trip multiplies the samples by the length, so the lanes start from zeros, which take no less time.
    std::ranges::fill(lanes.samples(), Lanes{});
    std::vector<std::function<void()>> entrants{[&] {
        lanes.forward();
        lanes.inverse();
    }};
    for (FftwBatch& batch : batches) {
        entrants.emplace_back([&batch] { batch.thereAndBack(); });
    }
    const std::vector<double> seconds = race(entrants);
    std::printf("| %zu | %.2f |", length, 1e6 * seconds[0]);
    for (const double own : std::span(seconds).subspan(1)) {
        std::printf(" %.2f |", own / seconds[0]);
    }
    std::printf(" %.0f |\n", 1e3 * planning);
    return std::ranges::all_of(batches, &FftwBatch::cameBack);
}

}  // namespace
}  // namespace undertone

int main() {
    std::printf(
        "The time of %s over that of LaneFft.\n\n"
        "| length | lanes (µs) | rows | columns | pairs | rows, measured | columns, measured | pairs, measured | "
        "planning (ms) |\n|---|---|---|---|---|---|---|---|---|\n",
        fftwf_version);
    // Windows of 1.5 to 5 periods in the Wiener filters, the whitener's 256, and 0.3 s at 2 kHz in mcwf and winsorize.
    for (const std::size_t length : {16, 24, 32, 36, 48, 64, 80, 96, 108, 128, 160, 256, 600}) {
        if (!undertone::printRow(length)) {
            std::puts("FFTW did not return the samples, so the comparison is void.");
            return 1;
        }
    }
}
