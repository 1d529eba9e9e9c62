#include "engine/events/moveout.h"

#include <algorithm>
#include <numeric>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/statistics.h"
#include "engine/events/vector3.h"

namespace undertone {
namespace {

/// Each receiver's place on the straight line through them; empty if they stray from it.
std::vector<double> placesOnAxis(const std::vector<Receiver>& receivers) {
    constexpr double thinness = 0.1;
    Vector3 centre{};
    for (const Receiver& receiver : receivers) {
        centre = centre + 1 / static_cast<double>(receivers.size()) * vectorOf(*receiver.position);
    }
    Matrix3 scatter{};
    for (const Receiver& receiver : receivers) {
        addOuter(vectorOf(*receiver.position) - centre, 1, scatter);
    }
    const PrincipalAxes axes(scatter);
    std::vector<double> places;
    if (axes.values[1] < thinness * thinness * axes.values[0]) {
        for (const Receiver& receiver : receivers) {
            places.push_back(dot(vectorOf(*receiver.position) - centre, axes.vectors[0]));
        }
    }
    return places;
}

/// Stacks the columns from `first` that `best` has room for, few enough to stay in the cache.
UNDERTONE_KERNEL void stackTile(const Matrix<float>& padded, const Matrix<int>& delays, std::size_t first,
                                std::span<float> best) {
    constexpr std::size_t width = 64;
    for (std::size_t from = 0; from < best.size(); from += width) {
        std::array<float, width> top{};
        top.fill(-1e30F);
        for (std::size_t moveout = 0; moveout < delays.rows(); ++moveout) {
            std::array<float, width> total{};
            for (std::size_t row = 0; row < padded.rows(); ++row) {
                const float* values = padded[row].data() + first + from + delays[moveout][row];
                for (std::size_t column = 0; column < width; ++column) {
                    total[column] += values[column];
                }
            }
            for (std::size_t column = 0; column < width; ++column) {
                top[column] = total[column] > top[column] ? total[column] : top[column];
            }
        }
        std::copy_n(top.begin(), std::min(width, best.size() - from), best.data() + from);
    }
}

}  // namespace

ReceiverLine receiverLine(const Layout& layout) {
    ReceiverLine line{.receivers = std::vector<std::size_t>(layout.receivers().size())};
    std::iota(line.receivers.begin(), line.receivers.end(), 0);
    std::vector<double> places = layout.distancesAlongArray();
    line.measured = !places.empty() && places.back() > 0;
    if (!line.measured) {
        line.along.assign(line.receivers.begin(), line.receivers.end());
        return line;
    }
    if (std::vector<double> straight = placesOnAxis(layout.receivers()); !straight.empty()) {
        places = std::move(straight);
        std::ranges::stable_sort(line.receivers, {}, [&](std::size_t receiver) { return places[receiver]; });
    }
    for (const std::size_t receiver : line.receivers) {
        line.along.push_back(places[receiver] - places[line.receivers.front()]);
    }
    const auto depthOf = [&](std::size_t receiver) { return layout.receivers()[receiver].position->depth; };
    line.isWell = std::abs(depthOf(line.receivers.back()) - depthOf(line.receivers.front())) > 0.7 * line.aperture();
    return line;
}

bool isDenseLine(const Layout& layout) {
    constexpr std::size_t fewest = 6;
    constexpr double widestSpacing = 100;
    constexpr double mostWinding = 1.5;
    const std::vector<Receiver>& receivers = layout.receivers();
    if (receivers.size() < fewest) {
        return false;
    }
    const ReceiverLine line = receiverLine(layout);
    if (!line.measured) {
        // Traces that have only numbers come in their order in the field. Named stations come in the alphabet's.
        return receivers.front().name.find_first_not_of("R0123456789") == std::string::npos;
    }
    const double endToEnd =
        distance(*receivers[line.receivers.front()].position, *receivers[line.receivers.back()].position);
    return line.aperture() <=
           std::min(mostWinding * endToEnd, widestSpacing * static_cast<double>(receivers.size() - 1));
}

std::size_t usualCoincidence(std::size_t receivers) {
    return std::min(receivers, std::max<std::size_t>(3, static_cast<std::size_t>(std::ceil(std::sqrt(receivers)))));
}

double coincidenceSeconds(const Layout& layout, std::size_t receivers) {
    constexpr double apparentVelocity = 4000;
    constexpr double fewestSamples = 40;
    if (!layout.hasPositions()) {
        return std::clamp(0.25, 100 / layout.rate(), 1000 / layout.rate());
    }
    const std::vector<Receiver>& all = layout.receivers();
    std::vector<double> reaches;
    for (std::size_t index = 0; index < all.size(); index += all.size() / 64 + 1) {
        std::vector<double> distances(all.size());
        std::ranges::transform(all, distances.begin(),
                               [&](const Receiver& other) { return distance(*all[index].position, *other.position); });
        std::ranges::sort(distances);
        reaches.push_back(distances[std::clamp<std::size_t>(receivers, 1, all.size()) - 1]);
    }
    return std::max(median(reaches) / apparentVelocity, fewestSamples / layout.rate());
}

double usualEventSeconds(const Layout& layout) {
    const std::vector<Receiver>& receivers = layout.receivers();
    if (!layout.hasPositions() || receivers.size() < 3 || isDenseLine(layout) || receiverLine(layout).isWell) {
        // The S − P time at 3 to 6 km. Very low and very high rates stand for larger and smaller surveys.
        return std::clamp(0.7, 300 / layout.rate(), 3000 / layout.rate());
    }
    // A network is laid out about as wide as its sources are far.
    constexpr double metresPerSecondOfDelay = 5000;
    double radius = 0;
    for (const Receiver& receiver : receivers) {
        radius = std::max(radius, distance(*receiver.position, *receivers.front().position));
    }
    return std::max({std::clamp(0.4, 200 / layout.rate(), 2000 / layout.rate()), radius / metresPerSecondOfDelay,
                     3 * coincidenceSeconds(layout, usualCoincidence(receivers.size()))});
}

Matrix<float> parabolicMoveouts(std::span<const double> along, double longest) {
    const double aperture = along.back() - along.front();
    std::vector<float> delays(along.size());
    for (const double apex : {0.0, -0.25, 0.25, -0.5, 0.5, -1.0, 1.0, -2.0, 2.0}) {
        std::vector<double> shape(along.size());
        std::ranges::transform(along, shape.begin(), [&](double place) {
            return std::pow(place - along.front() - (0.5 + apex) * aperture, 2);
        });
        const auto [lowest, highest] = std::ranges::minmax(shape);
        const double mean = std::reduce(shape.begin(), shape.end()) / static_cast<double>(shape.size());
        for (int total = 1; highest > lowest && total <= longest * std::min(1.0, 0.5 + std::abs(apex)); ++total) {
            for (const double value : shape) {
                delays.push_back(static_cast<float>(total * (value - mean) / (highest - lowest)));
            }
        }
    }
    Matrix<float> moveouts(delays.size() / along.size(), along.size());
    std::ranges::copy(delays, moveouts.data());
    return moveouts;
}

std::vector<float> bestStack(const Matrix<float>& rows, const Matrix<float>& moveouts) {
    constexpr std::size_t tile = 1024;
    const auto margin = static_cast<std::size_t>(peak(moveouts.flat())) + 1;
    Matrix<float> padded(rows.rows(), rows.columns() + 2 * margin + tile);
    for (std::size_t row = 0; row < rows.rows(); ++row) {
        std::ranges::copy(rows[row], padded[row].data() + margin);
    }
    Matrix<int> delays(moveouts.rows(), moveouts.columns());
    std::ranges::transform(moveouts.flat(), delays.data(), [](float delay) { return std::lround(delay); });
    std::vector<float> best(rows.columns());
    parallelFor((best.size() + tile - 1) / tile, [&](std::size_t index) {
        const std::size_t first = index * tile;
        stackTile(padded, delays, margin + first, std::span(best).subspan(first, std::min(tile, best.size() - first)));
    });
    return best;
}

std::size_t bestMoveout(const Matrix<float>& rows, const Matrix<float>& moveouts, std::size_t column) {
    std::vector<float> totals(moveouts.rows());
    for (std::size_t moveout = 0; moveout < totals.size(); ++moveout) {
        for (std::size_t row = 0; row < rows.rows(); ++row) {
            totals[moveout] += valueAt(rows[row], static_cast<double>(column) + moveouts[moveout][row]);
        }
    }
    return static_cast<std::size_t>(std::ranges::max_element(totals) - totals.begin());
}

GroupedRows::GroupedRows(const Matrix<float>& table, std::span<const double> positions, std::size_t most)
    : rows(std::min(most, table.rows()), table.columns()), along(rows.rows()) {
    for (std::size_t group = 0; group < rows.rows(); ++group) {
        const std::size_t first = group * table.rows() / rows.rows();
        const std::size_t last = (group + 1) * table.rows() / rows.rows();
        for (std::size_t row = first; row < last; ++row) {
            addScaled(table[row], 1, rows[group]);
            along[group] += positions[row] / static_cast<double>(last - first);
        }
    }
}

}  // namespace undertone
