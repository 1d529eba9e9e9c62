#include "engine/quality/cases/parts.h"

#include <cmath>
#include <numbers>

namespace undertone::synthesis {

void scalePeakTo(Matrix<double>& samples, double wanted) {
    const auto [lowest, highest] = std::ranges::minmax(samples.flat());
    const double factor = wanted / std::max(-lowest, highest);
    std::ranges::transform(samples.flat(), samples.data(), [factor](double value) { return factor * value; });
}

Gather recordOf(const Spread& spread, const Wavefield& field, double peak) {
    std::vector<Channel> channels = Layout::numberedChannels(spread.receivers, spread.components);
    Matrix<double> samples(channels.size(), spread.samples);
    for (std::size_t receiver = 0; receiver < spread.receivers; ++receiver) {
        const double along = spread.spacing * static_cast<double>(receiver);
        for (std::size_t sample = 0; sample < spread.samples; ++sample) {
            const Triple motion = field(along, static_cast<double>(sample) / spread.rate);
            for (std::size_t axis = 0; axis < spread.components; ++axis) {
                samples[receiver * spread.components + axis][sample] = motion[axis];
            }
        }
        for (std::size_t axis = 0; axis < spread.components; ++axis) {
            channels[receiver * spread.components + axis].position =
                spread.components == 1 ? Position{.x = along} : Position{.depth = along};
        }
    }
    scalePeakTo(samples, peak);
    return {std::make_shared<const Layout>(std::move(channels), spread.rate), Time{}, std::move(samples)};
}

Gather plus(const Gather& gather, Matrix<double> samples) {
    std::ranges::transform(samples.flat(), gather.samples().flat(), samples.data(), std::plus());
    return gather.withSamples(std::move(samples));
}

double ricker(double frequency, double time) {
    const double square = std::pow(std::numbers::pi * frequency * time, 2);
    return (1 - 2 * square) * std::exp(-square);
}

Triple doubleCouple(const Triple& offset, double xy, double xz, double vp, double vs, double frequency, double time) {
    const double range = std::hypot(offset[0], offset[1], offset[2]);
    const Triple ray{offset[0] / range, offset[1] / range, offset[2] / range};
    const auto [primary, shear] = radiationPattern({0, 0, 0, xy, xz, 0}, ray);
    const double p = ricker(frequency, time - range / vp) / (range * std::pow(vp, 3));
    const double s = ricker(frequency, time - range / vs) / (range * std::pow(vs, 3));
    Triple motion{};
    std::ranges::transform(primary, shear, motion.begin(), [&](double a, double b) { return a * p + b * s; });
    return motion;
}

Response smoothBand(double low, double high) {
    return
        [=](double hertz) { return 1 / ((1 + std::pow(low / (hertz + 1e-9), 8)) * (1 + std::pow(hertz / high, 8))); };
}

std::vector<Complex> sampled(const Response& response, std::size_t samples, double rate) {
    std::vector<Complex> bins(samples / 2 + 1);
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        bins[bin] = Complex(response(static_cast<double>(bin) * rate / static_cast<double>(samples)));
    }
    return bins;
}

std::vector<float> filtered(std::span<const float> series, std::span<const Complex> response) {
    RealFft fft(series.size());
    const float scale = 1 / static_cast<float>(series.size());
    std::ranges::transform(fft.forward(series), response, fft.spectrum().begin(),
                           [scale](Complex value, Complex factor) { return scale * value * factor; });
    const std::span<const float> result = fft.inverse();
    return {result.begin(), result.end()};
}

std::vector<float> drawWhite(Random& random, std::size_t samples) {
    std::vector<float> series(samples);
    random.fillNormal(series);
    return series;
}

}  // namespace undertone::synthesis
