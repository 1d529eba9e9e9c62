#include "engine/detect/migration/onset_rows.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>
#include <span>
#include <utility>

#include "engine/archive/archive.h"
#include "engine/core/notes.h"
#include "engine/core/parallel.h"
#include "engine/core/ranges.h"
#include "engine/detect/migration/onset_function.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/series.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {
namespace {

/// Between the neighbours of a line that records one wave field: about the longest usual period.
constexpr double mostSamplesApart = 50;

/// Halves the receivers along their longest side until there are `count` groups.
void bisectReceivers(const Layout& layout, std::span<std::size_t> receivers, std::size_t count,
                     std::vector<ReceiverGroup>& groups) {
    const auto coordinate = [&](std::size_t axis) {
        return [&layout, axis](std::size_t receiver) { return vectorOf(*layout.receivers()[receiver].position)[axis]; };
    };
    const std::size_t longest = std::ranges::max({0U, 1U, 2U}, {}, [&](std::size_t axis) {
        const auto [low, high] = std::ranges::minmax(receivers, {}, coordinate(axis));
        return coordinate(axis)(high) - coordinate(axis)(low);
    });
    std::ranges::stable_sort(receivers, {}, coordinate(longest));
    const std::size_t half = receivers.size() / 2;
    if (count == 1) {
        groups.push_back({layout.receivers()[receivers[half]].name, {receivers.begin(), receivers.end()}});
    } else {
        bisectReceivers(layout, receivers.first(half), count / 2, groups);
        bisectReceivers(layout, receivers.subspan(half), count / 2, groups);
    }
}

std::vector<std::string> namesOfGroups(const std::vector<ReceiverGroup>& groups) {
    std::vector<std::string> names(groups.size());
    std::ranges::transform(groups, names.begin(), &ReceiverGroup::name);
    return names;
}

/// From a fifth of the sampling rate down, while a wavelength is well within the array.
std::vector<double> usualPeriods(double crossingSamples, double rate, std::size_t channels) {
    std::vector<double> periods{5, 10, 20};
    for (const double period : {40.0, 80.0, 160.0}) {
        if (period <= crossingSamples / 2) {
            periods.push_back(period);
        }
    }
    // Heavily oversampled records need more, but none below the band of local events. Their long windows would take
    // too much memory on a fibre.
    constexpr double lowestHertz = 5;
    constexpr std::size_t mostChannels = 400;
    for (const double period : {320.0, 640.0}) {
        if (period <= crossingSamples / 2 && rate / period >= lowestHertz && channels <= mostChannels) {
            periods.push_back(period);
        }
    }
    return periods;
}

/// The channels that one row is made of, and where they can be trusted.
struct RowSource {
    std::vector<std::size_t> channels;
    std::vector<SampleRange> sound;
    bool hasHorizontals = false;
};

/// Rays reach the surface steeply, so P shows on the vertical and S on the horizontals. Around a well they need not.
RowSource rowSource(const Conditioned& record, const ReceiverGroup& group, Wave wave, bool isSteep) {
    const Layout& layout = *record.layout;
    std::array<std::vector<std::size_t>, 2> byWave;
    for (const std::size_t receiver : group.receivers) {
        for (const std::size_t channel : layout.receivers()[receiver].channels) {
            if (record.channels[channel].live) {
                byWave[layout.channels()[channel].component <= Component::North ? 1 : 0].push_back(channel);
            }
        }
    }
    RowSource source{.channels = byWave[indexOf(wave)], .hasHorizontals = !byWave[1].empty()};
    if (!isSteep || source.channels.empty()) {
        std::ranges::copy(byWave[1 - indexOf(wave)], std::back_inserter(source.channels));
    }
    const std::vector<SampleRange> whole{{0, record.traces.columns()}};
    source.sound = source.channels.empty() ? std::vector<SampleRange>() : whole;
    for (const std::size_t channel : source.channels) {
        source.sound = without(source.sound, without(whole, record.soundRanges(channel)));
    }
    return source;
}

/// Whether the receiver lies well below the highest place that a source may have, as one in a well does.
bool isBuried(const SearchSpace& space, std::size_t station) {
    return space.stations[station].position()[2] - space.low[2] > space.aperture / 2;
}

/// An onset that is far stronger on the horizontals is seldom P. Without horizontals, both rows are the same.
void doubtSidewaysCompression(std::array<CandidateRow, 2>& rows) {
    // The two horizontals together commonly have so many times the vertical's energy in P, and far more in S.
    constexpr double usualRatio = 4;
    constexpr double mostDoubt = 10;
    const CandidateRow& shear = rows[1];
    for (Candidate& own : rows[0].candidates) {
        const double reach = 3 * own.deviation;
        double sideways = 0;
        for (std::size_t index = shear.firstFrom(own.seconds - reach); index < shear.firstFrom(own.seconds + reach);
             ++index) {
            sideways = std::max(sideways, shear.candidates[index].energy);
        }
        own.odds /= std::clamp(sideways / (usualRatio * own.energy), 1.0, mostDoubt);
    }
}

}  // namespace

std::vector<ReceiverGroup> groupReceivers(const Layout& layout, const StageContext& context) {
    constexpr std::size_t mostStations = 128;
    std::vector<std::size_t> placed;
    std::vector<ReceiverGroup> groups;
    for (std::size_t index = 0; index < layout.receivers().size(); ++index) {
        const Receiver& receiver = layout.receivers()[index];
        if (receiver.position && context.tables != nullptr && context.tables->find(receiver.name, Wave::P) != nullptr) {
            placed.push_back(index);
            groups.push_back({receiver.name, {index}});
        }
    }
    if (groups.size() > mostStations) {
        groups.clear();
        bisectReceivers(layout, placed, mostStations / 2, groups);
    }
    return groups;
}

bool canMigrate(const Layout& layout, const StageContext& context) {
    std::set<std::array<double, 3>> places;
    for (const ReceiverGroup& group : groupReceivers(layout, context)) {
        places.insert(context.tables->find(group.name, Wave::P)->receiver());
    }
    return places.size() >= fewestStackStations;
}

OnsetReader::OnsetReader(const StageContext& context, const SearchBounds& bounds, const Settings& settings)
    : context_(context),
      settings_(settings),
      groups_(groupReceivers(*context.archive->layout(), context)),
      space_(namesOfGroups(groups_), context, bounds),
      isLine_(isDenseLine(*context.archive->layout()) &&
              space_.crossing * context.archive->rate() <
                  mostSamplesApart * static_cast<double>(context.archive->layout()->receivers().size())) {
    const double rate = context.archive->rate();
    space_.tick = 1 / rate;
    periods_ = settings.frequency
                   ? std::vector{rate / *settings.frequency}
                   : usualPeriods(space_.crossing * rate, rate, context.archive->layout()->channels().size());
}

CandidateRows OnsetReader::read(const Interval& span, Notes& notes) const {
    constexpr std::size_t mostValues = 2'000'000;
    const Archive& archive = *context_.archive;
    const auto sampleAt = [&](double seconds) {
        return static_cast<std::size_t>(
            std::clamp(std::round(seconds * archive.rate()), 0.0, static_cast<double>(archive.sampleCount())));
    };
    const double period = periods_.back();
    const OnsetWindows widest{period, settings_.shortPeriods * period, settings_.longPeriods * period};
    const SampleRange all{sampleAt(span.from), sampleAt(span.to)};
    const std::size_t pieces =
        all.size() / std::max(mostValues / archive.layout()->channels().size(), 2 * (widest.lead() + widest.tail())) +
        1;
    CandidateRows rows(groups_.size());
    for (std::size_t piece = 0; piece < pieces; ++piece) {
        context_.progress.checkpoint();
        const SampleRange core{all.begin + all.size() * piece / pieces, all.begin + all.size() * (piece + 1) / pieces};
        Gather gather = archive.read({before(core.begin, widest.lead()), core.end + widest.tail()});
        if (context_.recipe != nullptr && !gather.empty()) {
            const RecipeResult result = runRecipe(gather, *context_.recipe, {}, context_.progress.silent());
            gather = withResidue(gather, result.recovered, settings_.residue);
            appendNew(notes, result.messages());
        }
        if (!gather.empty()) {
            addPeaks(gather,
                     {static_cast<double>(core.begin) * space_.tick, static_cast<double>(core.end) * space_.tick},
                     rows);
        }
    }
    parallelFor(2 * rows.size(), [&](std::size_t index) {
        CandidateRow& row = rows[index / 2][index % 2];
        mergeBands(row.candidates);
        rankCandidates(row, space_.tick);
    });
    for (std::size_t station = 0; station < rows.size(); ++station) {
        if (!isBuried(space_, station)) {
            doubtSidewaysCompression(rows[station]);
        }
    }
    return rows;
}

bool OnsetReader::showsShearAlone(std::size_t station) const {
    return isLine_ || isBuried(space_, station);
}

void OnsetReader::addPeaks(const Gather& gather, const Interval& core, CandidateRows& rows) const {
    // On a vertical alone, S is often lost in the coda of P. A fibre or a well's vertical shows S best.
    constexpr double lesserShare = 0.3;
    // Four periods.
    constexpr double ringing = 8;
    const Conditioned record = conditionAndDespike(gather);
    const double start = gather.start().secondsSince(context_.archive->start());
    const double tick = space_.tick;
    std::vector<RowSource> sources;
    for (std::size_t index = 0; index < 2 * rows.size(); ++index) {
        const RowSource& source = sources.emplace_back(
            rowSource(record, groups_[index / 2], bothWaves[index % 2], !isBuried(space_, index / 2)));
        CandidateRow& row = rows[index / 2][index % 2];
        row.ringing = ringing;
        row.needsShear = index % 2 == 0 && source.hasHorizontals && isBuried(space_, index / 2);
        row.share = !source.hasHorizontals && (index % 2 == 1) != showsShearAlone(index / 2) ? lesserShare
                                                                                             : CandidateRow().share;
        for (const SampleRange& range : source.sound) {
            const Interval live{std::max(start + static_cast<double>(range.begin) * tick, core.from),
                                std::min(start + static_cast<double>(range.end) * tick, core.to)};
            if (live.length() > 0) {
                row.live.push_back(live);
            }
        }
    }
    for (const double period : periods_) {
        const Traces band = inBand(record.traces, period);
        parallelFor(sources.size(), [&](std::size_t index) {
            const RowSource& source = sources[index];
            const OnsetWindows windows{period, settings_.shortPeriods * period, settings_.longPeriods * period,
                                       index % 2 == 1 && (source.hasHorizontals || showsShearAlone(index / 2))};
            const bool isPooled = groups_[index / 2].receivers.size() > 1;
            for (const Candidate& peak : onsetPeaks(band, source.channels, source.sound, windows, isPooled)) {
                if (const double seconds = start + peak.seconds * tick; core.contains(seconds)) {
                    rows[index / 2][index % 2].candidates.push_back(
                        {seconds, peak.deviation * tick, peak.odds,
                         peak.energy * (isPooled ? 1 : record.scale * record.scale)});
                }
            }
        });
    }
}

}  // namespace undertone
