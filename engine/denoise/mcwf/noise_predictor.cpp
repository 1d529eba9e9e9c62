#include "engine/denoise/mcwf/noise_predictor.h"

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/denoise/array/array_grid.h"
#include "engine/denoise/array/framing.h"
#include "engine/dsp/linear_algebra/lane_eigensolver.h"

namespace undertone {
namespace {

using ChannelLists = std::vector<std::vector<std::size_t>>;

/// Frames are taken this many at a time, so that a receiver's neighbours stay in the cache.
constexpr std::size_t framesInCache = 64;

std::vector<SampleRange> inShortRuns(const std::vector<SampleRange>& ranges) {
    std::vector<SampleRange> runs;
    for (const SampleRange& range : ranges) {
        for (std::size_t first = range.begin; first < range.end; first += framesInCache) {
            runs.push_back({first, std::min(first + framesInCache, range.end)});
        }
    }
    return runs;
}

UNDERTONE_KERNEL void addCrossSpectra(const std::vector<LaneSpectra>& spectra, std::size_t channel,
                                      std::span<const std::size_t> partners, std::size_t bins, SampleRange frames,
                                      ComplexLanes* totals) {
    for (std::size_t place = 0; place < partners.size(); ++place) {
        totals[place] = totals[place] + innerProduct(spectra[channel][bins].subspan(frames.begin, frames.size()),
                                                     &spectra[partners[place]][bins][frames.begin]);
    }
}

/// Σ X·Yᴴ over frames for one group of bins, but only for the pairs of channels that some receiver needs.
class CrossSpectra {
public:
    CrossSpectra(std::size_t channels, const ChannelLists& targets, const ChannelLists& references)
        : partners_(channels), values_(channels) {
        for (std::size_t receiver = 0; receiver < targets.size(); ++receiver) {
            std::vector<std::size_t> members = references[receiver];
            members.insert(members.end(), targets[receiver].begin(), targets[receiver].end());
            std::ranges::sort(members);
            for (auto member = members.begin(); member != members.end(); ++member) {
                std::vector<std::size_t> merged;
                std::ranges::set_union(partners_[*member], std::span(members.begin(), member + 1),
                                       std::back_inserter(merged));
                partners_[*member] = std::move(merged);
            }
        }
    }

    void measure(const std::vector<LaneSpectra>& spectra, std::size_t bins, const std::vector<SampleRange>& runs,
                 const Progress& progress) {
        constexpr std::size_t batch = 12;
        parallelFor((values_.size() + batch - 1) / batch,
                    [&](std::size_t index) {
                        const SampleRange channels{index * batch, std::min((index + 1) * batch, values_.size())};
                        for (std::size_t channel = channels.begin; channel < channels.end; ++channel) {
                            values_[channel].assign(partners_[channel].size(), ComplexLanes{});
                        }
                        for (const SampleRange& run : runs) {
                            for (std::size_t channel = channels.begin; channel < channels.end; ++channel) {
                                addCrossSpectra(spectra, channel, partners_[channel], bins, run,
                                                values_[channel].data());
                            }
                        }
                    },
                    progress);
    }

    void read(std::size_t a, std::size_t b, ComplexLanes& result) const {
        const std::vector<std::size_t>& partners = partners_[std::max(a, b)];
        const auto place = std::ranges::lower_bound(partners, std::min(a, b)) - partners.begin();
        const ComplexLanes& stored = values_[std::max(a, b)][static_cast<std::size_t>(place)];
        result = a >= b ? stored : conjugate(stored);
    }

private:
    ChannelLists partners_;  ///< In order, and none above the channel itself.
    std::vector<std::vector<ComplexLanes>> values_;
};

/// `filter += v·vᴴ·target / eigenvalue`.
UNDERTONE_KERNEL void addEigenTerm(std::span<const ComplexLanes> vector, const Lanes& inverse,
                                   std::span<const ComplexLanes> target, ComplexLanes* filter) {
    addMultiple(vector, innerProduct(target, vector.data()) * asVector(inverse), filter);
}

/// Solves one receiver's normal equations in one group of bins, by the truncated inverse.
void solveFilters(const CrossSpectra& cross, std::span<const std::size_t> targets,
                  std::span<const std::size_t> references, float cut, std::size_t bins,
                  std::vector<LaneSpectra>& filters, Matrix<float>& eigenvalues) {
    LaneEigensolver solver(references.size());
    auto wanted = Matrix<ComplexLanes>::forOverwrite(targets.size(), references.size());
    for (std::size_t row = 0; row < references.size(); ++row) {
        for (std::size_t column = 0; column <= row; ++column) {
            cross.read(references[row], references[column], solver.matrix()[row][column]);
        }
        for (std::size_t target = 0; target < targets.size(); ++target) {
            cross.read(references[row], targets[target], wanted[target][row]);
        }
    }
    solver.solve(LaneEigensolver::Want::Vectors);
    const std::span<const Lanes> values = solver.values();
    for (std::size_t rank = 0; rank < values.size(); ++rank) {
        Lanes inverse{};
        for (std::size_t lane = 0; lane < std::min(laneCount, eigenvalues.rows() - bins * laneCount); ++lane) {
            const float value = eigenvalues[bins * laneCount + lane][rank] = values[rank][lane];
            inverse[lane] = value > cut * values[0][lane] + 1e-30F ? 1 / value : 0;
        }
        if (std::ranges::max(inverse) > 0) {
            const std::span<const ComplexLanes> vector = solver.vector(rank);
            for (std::size_t target = 0; target < targets.size(); ++target) {
                addEigenTerm(vector, inverse, wanted[target], filters[targets[target]][bins].data());
            }
        }
    }
}

UNDERTONE_KERNEL void combineReferences(const std::vector<LaneSpectra>& spectra,
                                        std::span<const std::size_t> references, const LaneSpectra& filter,
                                        SampleRange frames, LaneSpectra& result) {
    for (std::size_t bins = 0; bins < result.rows(); ++bins) {
        const std::span<ComplexLanes> total = result[bins].subspan(frames.begin, frames.size());
        std::ranges::fill(total, ComplexLanes{});
        for (std::size_t place = 0; place < references.size(); ++place) {
            addMultiple(spectra[references[place]][bins].subspan(frames.begin, frames.size()),
                        conjugate(filter[bins][place]), total.data());
        }
    }
}

std::vector<LaneSpectra> laneSpectraOf(const Traces& traces, const std::vector<std::size_t>& channels,
                                       SampleRange samples, const Stft& framing, const Progress& progress) {
    std::vector<LaneSpectra> spectra(traces.rows());
    forEachRowWithStft(channels, framing, progress, [&](std::size_t channel, Stft& stft) {
        analyseIntoLanes(stft, traces[channel].subspan(samples.begin, samples.size()), spectra[channel]);
    });
    return spectra;
}

}  // namespace

NoisePredictor::NoisePredictor(const MethodInput& input, const PredictorDesign& design, const Progress& progress)
    : design_(design), layout_(input.record.layout), live_(input.record.liveChannels()) {
    chooseReferences(input);
    const Stft dense(design.window, design.window / 4, Stft::Ends::Zero);
    const std::size_t frames = dense.frameCount(input.sampleCount());
    if (input.noise.source() != NoiseModel::Source::Automatic) {
        const Conditioned* noiseRecord = input.noise.noiseRecord();
        const Traces& noise = noiseRecord != nullptr ? noiseRecord->traces : input.traces();
        const SampleRange samples =
            noiseRecord != nullptr ? SampleRange{0, noise.columns()} : *input.noise.markedWindow();
        // Denser frames add little once there are many.
        const Stft stft(design.window, design.window / (samples.size() > 64 * design.window ? 2 : 4), Stft::Ends::Zero);
        parts_.push_back({{0, frames},
                          learn(laneSpectraOf(noise, live_, samples, stft, progress.part(0, 0.2)),
                                {stft.framesInside({0, samples.size()})}, progress.part(0.2, 1))});
        return;
    }
    constexpr std::size_t quarters = 4;
    constexpr std::size_t overlapping = 3;
    const auto spectra = laneSpectraOf(input.traces(), live_, {0, input.sampleCount()}, dense, progress.silent());
    for (std::size_t quarter = 0; quarter < quarters; ++quarter) {
        const SampleRange own{quarter * frames / quarters, (quarter + 1) * frames / quarters};
        const SampleRange avoided{own.begin - std::min(own.begin, overlapping), own.end + overlapping};
        parts_.push_back({own, learn(spectra, without({{0, frames}}, {avoided}), progress.step(quarter, quarters))});
    }
}

void NoisePredictor::chooseReferences(const MethodInput& input) {
    const ArrayGrid grid(input.record);
    const std::vector<Receiver>& receivers = layout_->receivers();
    const bool hasGeometry = ArrayAxis(*layout_).hasGeometry;
    for (std::size_t receiver = 0; receiver < receivers.size(); ++receiver) {
        targets_.push_back(grid.liveChannelsOf(receiver));
    }
    references_.resize(receivers.size());
    eigenvalues_.resize(receivers.size());
    const std::vector<std::size_t> live = grid.liveReceivers();
    parallelFor(live.size(), [&](std::size_t place) {
        const std::size_t receiver = live[place];
        std::vector<std::pair<double, std::size_t>> others;
        for (const std::size_t other : live) {
            if (other != receiver) {
                others.emplace_back(hasGeometry ? distance(*receivers[receiver].position, *receivers[other].position)
                                                : std::abs(static_cast<double>(receiver) - static_cast<double>(other)),
                                    other);
            }
        }
        const std::span nearest = std::span(others).first(std::min(design_.group, others.size()));
        std::ranges::nth_element(others, others.begin() + std::ssize(nearest) - 1);
        std::ranges::sort(nearest);
        std::vector<std::size_t>& chosen = references_[receiver];
        for (const auto& [away, other] : nearest) {
            chosen.insert(chosen.end(), targets_[other].begin(), targets_[other].end());
        }
        chosen.resize(std::min(design_.group, chosen.size()));
        eigenvalues_[receiver] = Matrix<float>(design_.window / 2 + 1, chosen.size());
    });
}

std::vector<LaneSpectra> NoisePredictor::learn(const std::vector<LaneSpectra>& spectra,
                                               const std::vector<SampleRange>& frames, const Progress& progress) {
    const std::size_t groups = spectra[live_.front()].rows();
    std::vector<LaneSpectra> filters(spectra.size());
    parallelFor(live_.size(), [&](std::size_t place) {
        LaneSpectra& filter = filters[live_[place]];
        filter.reshape(groups, references_[layout_->receiverOf(live_[place])].size());
        std::ranges::fill(filter.flat(), ComplexLanes{});
    });
    CrossSpectra cross(spectra.size(), targets_, references_);
    for (std::size_t bins = 0; bins < groups; ++bins) {
        cross.measure(spectra, bins, inShortRuns(frames), progress.silent());
        parallelFor(
            targets_.size(),
            [&](std::size_t receiver) {
                if (!targets_[receiver].empty()) {
                    solveFilters(cross, targets_[receiver], references_[receiver], design_.cut, bins, filters,
                                 eigenvalues_[receiver]);
                }
            },
            progress.step(bins, groups));
    }
    return filters;
}

Traces NoisePredictor::predict(const Traces& traces, const Progress& progress) const {
    const Stft framing(design_.window, design_.window / 4, Stft::Ends::Zero);
    const auto spectra = laneSpectraOf(traces, live_, {0, traces.columns()}, framing, progress.silent());
    Traces predicted = Traces::forOverwrite(traces.rows(), traces.columns());
    for (std::size_t channel = 0; channel < predicted.rows(); ++channel) {
        if (spectra[channel].empty()) {
            std::ranges::fill(predicted[channel], 0);
        }
    }
    forEachRowWithStft(live_, framing, progress, [&](std::size_t channel, Stft& stft) {
        thread_local LaneSpectra noise;
        noise.reshape(spectra[channel].rows(), spectra[channel].columns());
        for (const Part& part : parts_) {
            for (const SampleRange& run : inShortRuns({part.frames})) {
                combineReferences(spectra, references_[layout_->receiverOf(channel)], part.filters[channel], run,
                                  noise);
            }
        }
        synthesiseFromLanes(stft, noise, predicted[channel]);
    });
    return predicted;
}

}  // namespace undertone
