// A real series of N samples travels as N/2 complex ones, even samples in the real part and odd in the imaginary.
// Stockham's self-sorting passes transform those. In every buffer, value j is the rows 2j and 2j + 1.

#include "engine/dsp/spectra/lane_fft.h"

#include <numbers>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

/// std::complex checks its products for NaN, which stops a loop from vectorising.
struct Point {
    float re;
    float im;

    Point operator+(Point other) const { return {re + other.re, im + other.im}; }
    Point operator-(Point other) const { return {re - other.re, im - other.im}; }
    Point operator*(float factor) const { return {re * factor, im * factor}; }
    Point operator*(Point other) const { return {re * other.re - im * other.im, re * other.im + im * other.re}; }
    Point conjugate() const { return {re, -im}; }
    Point timesMinusI() const { return {im, -re}; }
};

Point pointOf(std::complex<float> value) {
    return {value.real(), value.imag()};
}

/// One lane of the values `first`, `first + step`…
template <class Row>
struct Strided {
    Row* first;
    std::size_t step;
    std::size_t lane;

    Point operator[](std::size_t index) const {
        return {first[2 * index * step][lane], first[2 * index * step + 1][lane]};
    }
    void set(std::size_t index, Point value) const {
        first[2 * index * step][lane] = value.re;
        first[2 * index * step + 1][lane] = value.im;
    }
};

/// A transform of `radix` points, whose output k is then turned by `turns[k]`.
template <std::size_t radix>
void butterfly(Strided<const Lanes> in, const Point* turns, Strided<Lanes> out) {
    if constexpr (radix == 2) {
        const Point first = in[0];
        const Point second = in[1];
        out.set(0, first + second);
        out.set(1, (first - second) * turns[1]);
    } else if constexpr (radix == 3) {
        const Point first = in[0];
        const Point sum = in[1] + in[2];
        const Point odd = (in[1] - in[2]).timesMinusI() * (std::numbers::sqrt3_v<float> / 2);
        out.set(0, first + sum);
        out.set(1, (first - sum * 0.5F + odd) * turns[1]);
        out.set(2, (first - sum * 0.5F - odd) * turns[2]);
    } else if constexpr (radix == 4) {
        const Point evenSum = in[0] + in[2];
        const Point evenGap = in[0] - in[2];
        const Point oddSum = in[1] + in[3];
        const Point oddGap = (in[1] - in[3]).timesMinusI();
        out.set(0, evenSum + oddSum);
        out.set(1, (evenGap + oddGap) * turns[1]);
        out.set(2, (evenSum - oddSum) * turns[2]);
        out.set(3, (evenGap - oddGap) * turns[3]);
    } else {
        constexpr float cos72 = 0.309016994F;
        constexpr float cos144 = -0.809016994F;
        constexpr float sin72 = 0.951056516F;
        constexpr float sin144 = 0.587785252F;
        const Point first = in[0];
        const Point outerSum = in[1] + in[4];
        const Point innerSum = in[2] + in[3];
        const Point outerGap = (in[1] - in[4]).timesMinusI();
        const Point innerGap = (in[2] - in[3]).timesMinusI();
        const Point nearEven = first + outerSum * cos72 + innerSum * cos144;
        const Point farEven = first + outerSum * cos144 + innerSum * cos72;
        const Point nearOdd = outerGap * sin72 + innerGap * sin144;
        const Point farOdd = outerGap * sin144 - innerGap * sin72;
        out.set(0, first + outerSum + innerSum);
        out.set(1, (nearEven + nearOdd) * turns[1]);
        out.set(2, (farEven + farOdd) * turns[2]);
        out.set(3, (farEven - farOdd) * turns[3]);
        out.set(4, (nearEven - nearOdd) * turns[4]);
    }
}

/// `done` is the product of the radices of the passes before.
struct Pass {
    const Lanes* from;
    Lanes* to;
    std::span<const std::complex<float>> roots;
    std::size_t done;
};

template <std::size_t radix>
void fixedPass(const Pass& pass) {
    const auto [from, to, roots, done] = pass;
    const std::size_t step = roots.size() / (2 * radix);
    for (std::size_t group = 0; group < step; group += done) {
        std::array<Point, radix> turns{};
        for (std::size_t index = 1; index < radix; ++index) {
            turns[index] = pointOf(roots[2 * group * index]);
        }
        for (std::size_t offset = 0; offset < done; ++offset) {
            const Lanes* in = from + 2 * (group + offset);
            Lanes* out = to + 2 * (radix * group + offset);
#pragma GCC ivdep
#pragma GCC unroll 1
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                butterfly<radix>({in, step, lane}, turns.data(), {out, done, lane});
            }
        }
    }
}

/// The plain sum, for a larger prime.
void anyPass(const Pass& pass, std::size_t radix) {
    const std::size_t step = pass.roots.size() / (2 * radix);
    std::fill_n(pass.to, pass.roots.size(), Lanes{});
    for (std::size_t first = 0; first < step; ++first) {
        const std::size_t group = first - first % pass.done;
        for (std::size_t term = 0; term < radix * radix; ++term) {
            const std::size_t input = term % radix;
            const std::size_t output = term / radix;
            const Point turn = pointOf(pass.roots[2 * output * (input * step + group) % pass.roots.size()]);
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                const Strided<Lanes> out{pass.to + 2 * (radix * group + first - group), pass.done, lane};
                out.set(output, out[output] + Strided<const Lanes>{pass.from + 2 * first, step, lane}[input] * turn);
            }
        }
    }
}

UNDERTONE_KERNEL void runPass(const Pass& pass, std::size_t radix) {
    switch (radix) {
    case 2:
        return fixedPass<2>(pass);
    case 3:
        return fixedPass<3>(pass);
    case 4:
        return fixedPass<4>(pass);
    case 5:
        return fixedPass<5>(pass);
    default:
        return anyPass(pass, radix);
    }
}

/// X(k) = E + w^k·O, where E = (Z(k) + Z*(−k))/2 and O = (Z(k) − Z*(−k))/2i are the even and odd samples' spectra.
UNDERTONE_KERNEL void unpackSpectrum(const Lanes* packed, std::span<const std::complex<float>> roots, Lanes* real,
                                     Lanes* imaginary) {
    const std::size_t half = roots.size() / 2;
    for (std::size_t bin = 0; bin <= half / 2; ++bin) {
        const Lanes* up = packed + 2 * bin;
        const Lanes* down = packed + (bin == 0 ? 0 : 2 * (half - bin));
        const Point turn = pointOf(roots[bin]) * 0.5F;
#pragma GCC ivdep
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const Point rising{up[0][lane], up[1][lane]};
            const Point falling{down[0][lane], -down[1][lane]};
            const Point even = (rising + falling) * 0.5F;
            const Point odd = (rising - falling).timesMinusI() * turn;
            real[bin][lane] = even.re + odd.re;
            imaginary[bin][lane] = even.im + odd.im;
            real[half - bin][lane] = even.re - odd.re;
            imaginary[half - bin][lane] = odd.im - even.im;
        }
    }
}

/// The reverse, with the values mirrored so that forward passes do the inverse transform.
UNDERTONE_KERNEL void packSpectrum(const Lanes* real, const Lanes* imaginary,
                                   std::span<const std::complex<float>> roots, Lanes* packed) {
    const std::size_t half = roots.size() / 2;
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        Strided<Lanes>{packed, 1, lane}.set(0, {real[0][lane] + real[half][lane], real[0][lane] - real[half][lane]});
    }
    for (std::size_t bin = 1; bin <= half / 2; ++bin) {
        const Point turn = pointOf(roots[bin]).conjugate();
#pragma GCC ivdep
#pragma GCC unroll 1
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            const Point rising{real[bin][lane], imaginary[bin][lane]};
            const Point falling{real[half - bin][lane], -imaginary[half - bin][lane]};
            const Point odd = ((rising - falling) * turn).timesMinusI();
            const Strided<Lanes> out{packed, 1, lane};
            out.set(half - bin, rising + falling - odd);
            out.set(bin, (rising + falling + odd).conjugate());
        }
    }
}

}  // namespace

LaneFft::LaneFft(std::size_t length)
    : samples_(length),
      packed_(length),
      spare_(length),
      real_(length / 2 + 1),
      imaginary_(length / 2 + 1),
      roots_(length) {
    const std::complex<double> step = std::polar(1.0, -2 * std::numbers::pi / static_cast<double>(length));
    std::complex<double> root = 1;
    for (std::complex<float>& entry : roots_) {
        entry = root;
        root *= step;
    }
    for (std::size_t left = length / 2; left > 1; left /= radices_.back()) {
        std::size_t radix = left % 4 == 0 ? 4 : 2;
        for (; left % radix != 0; ++radix) {
        }
        radices_.push_back(radix);
    }
}

void LaneFft::transform(const Lanes* from, Lanes* to) {
    if (radices_.empty()) {
        std::copy_n(from, samples_.size(), to);
    }
    std::size_t done = 1;
    for (std::size_t index = 0; index < radices_.size(); ++index) {
        Lanes* target = (radices_.size() - index) % 2 == 1 ? to : spare_.data();
        runPass({from, target, roots_, done}, radices_[index]);
        from = target;
        done *= radices_[index];
    }
}

void LaneFft::forward() {
    transform(samples_.data(), packed_.data());
    unpackSpectrum(packed_.data(), roots_, real_.data(), imaginary_.data());
}

void LaneFft::inverse() {
    packSpectrum(real_.data(), imaginary_.data(), roots_, packed_.data());
    transform(packed_.data(), samples_.data());
}

}  // namespace undertone
