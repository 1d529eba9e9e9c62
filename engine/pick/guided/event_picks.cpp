#include "engine/pick/guided/event_picks.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "engine/archive/archive.h"
#include "engine/core/parallel.h"
#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/statistics.h"
#include "engine/jobs/run_recipe.h"
#include "engine/pick/guided/station_onsets.h"
#include "engine/pick/onsets/pickers.h"

namespace undertone {
namespace {

/// The median of the source's peaks, in seconds.
double periodOfSource(const Source& source) {
    std::vector<double> periods;
    periods.reserve(source.matches.size());
    for (const Match& match : source.matches) {
        periods.push_back(2 * match.candidate.deviation);
    }
    return median(periods);
}

/// One event's window of the record, and the picks that have been made in it.
class EventPicker {
public:
    EventPicker(const Source& source, const TakenArrivals& taken, const OnsetReader& reader,
                const StageContext& context, const PickerSettings& settings)
        : source_(source),
          taken_(taken),
          reader_(reader),
          context_(context),
          settings_(settings),
          period_(periodOfSource(source)) {
        chooseReceivers();
        readWindow();
    }

    std::vector<Pick> pick() {
        if (const auto line = coherentLine()) {
            return pickAlongLine(*line);
        }
        parallelFor(
            receivers_.size(), [&](std::size_t index) { pickReceiver(receivers_[index]); }, context_.progress.silent());
        // A faint onset does more harm than good, unless the clear ones are too few to check one another.
        if (countOnsets() < fewestClear) {
            takesFaint_ = true;
            parallelFor(receivers_.size(), [&](std::size_t index) { pickReceiver(receivers_[index]); });
        }
        if (refit()) {
            parallelFor(receivers_.size(), [&](std::size_t index) { pickAgain(receivers_[index]); });
        }
        // Only what no model could explain is flagged. The locator weighs the rest.
        source_.modelError = largestModelError;
        std::vector<Pick> picks;
        for (const PickedReceiver& receiver : receivers_) {
            for (const Wave wave : bothWaves) {
                if (const auto& onset = receiver.onsets[indexOf(wave)]) {
                    picks.push_back(makePick(
                        raw_, receiver.raw,
                        {.phase = wave, .onset = *onset, .outlier = departure(receiver, wave) > outlierDeviations}));
                }
            }
        }
        return picks;
    }

private:
    static constexpr double doubtfulDeviations = 3;
    static constexpr std::size_t fewestClear = 6;
    static constexpr double rareDeviations = 20;
    static constexpr double outlierDeviations = 3;

    struct PickedReceiver {
        std::size_t index = 0;
        std::size_t station = 0;  ///< Of the stack.
        StackStation place;
        OnsetTraces raw;
        std::optional<OnsetTraces> recovered;
        std::array<std::optional<Onset>, 2> onsets;

        const OnsetTraces& guide() const { return recovered ? *recovered : raw; }
    };

    /// Beyond the stations that saw the event, an onset near the predicted time is more likely chance.
    void chooseReceivers() {
        constexpr double reachShare = 1.5;
        const Layout& layout = *context_.archive->layout();
        for (std::size_t station = 0; station < reader_.groups().size(); ++station) {
            const bool isSeen = source_.find(station, Wave::P) != nullptr && source_.find(station, Wave::S) != nullptr;
            if (!isSeen &&
                length(reader_.space().stations[station].position() - source_.position) > reachShare * source_.reach) {
                continue;
            }
            for (const std::size_t index : reader_.groups()[station].receivers) {
                const std::string& name = layout.receivers()[index].name;
                receivers_.push_back(
                    {index,
                     station,
                     {name, {context_.tables->find(name, Wave::P), context_.tables->find(name, Wave::S)}}});
            }
        }
        std::ranges::sort(receivers_, {}, &PickedReceiver::index);
    }

    void readWindow() {
        // The filters are designed from the noise beside the event.
        constexpr double leadPeriods = 40;
        constexpr double leastLead = 500;
        const Archive& archive = *context_.archive;
        double last = 0;
        for (const PickedReceiver& receiver : receivers_) {
            last = std::max(last, source_.arrival(receiver.place, Wave::S));
        }
        last += doubtfulDeviations * source_.modelError * (last - source_.origin);
        const double lead = std::max(leadPeriods * period_ * archive.rate(), leastLead);
        const double first = source_.origin + reader_.space().firstArrival(source_.position);
        raw_ = archive.read(
            {Onset{first * archive.rate() - lead}.index(), Onset{last * archive.rate() + lead / 2}.index()});
        start_ = raw_.start().secondsSince(archive.start());
        record_ = conditionAndDespike(raw_);
        if (context_.recipe != nullptr) {
            const Gather recovered = runRecipe(raw_, *context_.recipe, {}, context_.progress.silent()).recovered;
            recovered_ = conditionAndDespike(withResidue(raw_, recovered, guideResidue));
        }
    }

    std::size_t countOnsets() const {
        std::size_t count = 0;
        for (const PickedReceiver& receiver : receivers_) {
            count += (receiver.onsets[0] ? 1 : 0) + (receiver.onsets[1] ? 1 : 0);
        }
        return count;
    }

    double sampleAt(double seconds) const { return (seconds - start_) * raw_.rate(); }

    PredictedOnset predict(const PickedReceiver& receiver, Wave wave) const {
        const double seconds = source_.arrival(receiver.place, wave);
        PredictedOnset onset{
            sampleAt(seconds),
            source_.modelError * reader_.space().ownPart(wave, seconds - source_.origin) * raw_.rate()};
        if (const auto& p = receiver.onsets[0]; p && wave == Wave::S && source_.matches.empty()) {
            // Ground that delays P delays S too, and by more.
            const PredictedOnset first = predict(receiver, Wave::P);
            const double ratio =
                (seconds - source_.origin) / (source_.arrival(receiver.place, Wave::P) - source_.origin);
            const double variance = first.deviation * first.deviation;
            onset.sample += ratio * (p->sample - first.sample) * variance / (variance + p->deviation * p->deviation) *
                            (departure(receiver, Wave::P) < doubtfulDeviations ? 1 : 0);
        }
        if (const Match* match = source_.find(receiver.station, wave)) {
            const double late =
                match->candidate.seconds - source_.arrival(reader_.space().stations[receiver.station], wave);
            onset.peak = Onset{sampleAt(seconds + late), match->candidate.deviation * raw_.rate()};
            onset.isVouchedFor = takesFaint_ && match->candidate.odds > rareDeviations * match->candidate.deviation;
        }
        return onset;
    }

    StationPrediction predict(const PickedReceiver& receiver) const {
        StationPrediction predicted{predict(receiver, Wave::P), predict(receiver, Wave::S), source_.matches.empty()};
        if (!reader_.space().isAxial) {
            predicted.backAzimuth = orientationOf(source_.position - receiver.place.position()).azimuth;
        }
        const std::vector<double>& taken = taken_[receiver.station];
        for (auto other = std::ranges::lower_bound(taken, start_);
             other != taken.end() && *other < start_ + raw_.seconds(); ++other) {
            if (std::ranges::none_of(own_, [&](const Match& match) {
                    return match.station == receiver.station && match.candidate.seconds == *other;
                })) {
                predicted.taken.push_back(sampleAt(*other));
            }
        }
        return predicted;
    }

    /// From a little before P to a little after S.
    SampleRange searchOf(const StationPrediction& predicted) const {
        const double period = period_ * raw_.rate();
        const std::size_t end =
            std::min(Onset{predicted.s.sample + 2 * predicted.s.deviation + 4 * period}.index(), raw_.sampleCount());
        return {std::min(Onset{predicted.p.sample - 2 * predicted.p.deviation - period}.index(), end), end};
    }

    std::optional<Onset> pickWave(const PickedReceiver& receiver, Wave wave) const {
        // On a vertical at the surface, what looks like S is as often a conversion or a surface wave.
        if (wave == Wave::S && receiver.raw.horizontalRows.empty() && !reader_.showsShearAlone(receiver.station)) {
            return {};
        }
        return pickPredicted(receiver.raw, receiver.guide(), predict(receiver), wave,
                             wave == Wave::S ? receiver.onsets[0] : std::nullopt, settings_.snr);
    }

    void pickReceiver(PickedReceiver& receiver) const {
        const StationPrediction predicted = predict(receiver);
        const auto filtered = [&](const Conditioned& record) {
            return std::move(
                filterForOnsets(record, {&receiver.index, 1}, searchOf(predicted), settings_.periodAt(raw_.rate()))
                    .front());
        };
        receiver.raw = filtered(record_);
        if (recovered_) {
            receiver.recovered = filtered(*recovered_);
        }
        for (const Wave wave : bothWaves) {
            receiver.onsets[indexOf(wave)] = pickWave(receiver, wave);
        }
    }

    /// Moves the source to fit the picks. Returns false if they are too few for that.
    bool refit() {
        // A pick is the arrival unless it lies several deviations off.
        constexpr double oddsInDeviations = 300;
        CandidateRows rows(reader_.groups().size());
        for (const PickedReceiver& receiver : receivers_) {
            for (const Wave wave : bothWaves) {
                const auto& onset = receiver.onsets[indexOf(wave)];
                if (onset && receiver.place.name == reader_.groups()[receiver.station].name) {
                    const double deviation =
                        std::hypot(onset->deviation, predict(receiver, wave).deviation) / raw_.rate();
                    CandidateRow& row = rows[receiver.station][indexOf(wave)];
                    row.candidates = {{start_ + onset->sample / raw_.rate(), onset->deviation / raw_.rate(),
                                       oddsInDeviations * deviation}};
                    row.sort();
                }
            }
        }
        Source start = source_;
        start.modelError = largestModelError;
        Source fitted = fitSource(reader_.space(), rows, start);
        if (fitted.matches.empty()) {
            return false;
        }
        fitted.matches.clear();
        // Four unknowns fit a few picks better than any model deserves.
        fitted.modelError = std::max(fitted.modelError, largestModelError / 4);
        source_ = std::move(fitted);
        return true;
    }

    /// How many deviations a pick lies from its prediction.
    double departure(const PickedReceiver& receiver, Wave wave) const {
        const PredictedOnset predicted = predict(receiver, wave);
        const Onset& onset = *receiver.onsets[indexOf(wave)];
        return std::abs(onset.sample - predicted.sample) /
               std::hypot(predicted.deviation, onset.deviation, receiver.raw.period / 4);
    }

    void pickAgain(PickedReceiver& receiver) const {
        for (const Wave wave : bothWaves) {
            std::optional<Onset>& onset = receiver.onsets[indexOf(wave)];
            const double before = onset ? departure(receiver, wave) : HUGE_VAL;
            // S is always timed again, now that P and the other stations say where it should be.
            if (wave == Wave::S || before > doubtfulDeviations) {
                const std::optional<Onset> first = std::exchange(onset, pickWave(receiver, wave));
                if (!onset || departure(receiver, wave) > doubtfulDeviations) {
                    onset = first;
                }
            }
        }
    }

    /// A well or line whose receivers lie within about a wavelength of each other, so that their waveforms match.
    std::optional<ReceiverLine> coherentLine() const {
        std::optional<ReceiverLine> line = lineToFollow(raw_.layout(), settings_.mode);
        if (!line || !raw_.layout().hasPositions()) {
            return {};
        }
        const SearchSpace& space = reader_.space();
        const double stepSeconds =
            line->aperture() / static_cast<double>(line->along.size() - 1) * space.crossing / space.aperture;
        return (reader_.isLine() && stepSeconds < 2 * period_) || settings_.mode == PickerSettings::Mode::Line
                   ? line
                   : std::nullopt;
    }

    std::vector<Pick> pickAlongLine(ReceiverLine line) const {
        std::vector<const PickedReceiver*> byIndex(raw_.layout().receivers().size());
        for (const PickedReceiver& receiver : receivers_) {
            byIndex[receiver.index] = &receiver;
        }
        const ReceiverLine whole = std::exchange(line, {.measured = line.measured, .isWell = line.isWell});
        std::vector<PhaseMoveout> moveouts{{Wave::P}, {Wave::S}};
        SampleRange search{raw_.sampleCount(), 0};
        for (std::size_t place = 0; place < whole.receivers.size(); ++place) {
            if (const PickedReceiver* receiver = byIndex[whole.receivers[place]]) {
                line.receivers.push_back(receiver->index);
                line.along.push_back(whole.along[place]);
                const StationPrediction predicted = predict(*receiver);
                search = {std::min(search.begin, searchOf(predicted).begin),
                          std::max(search.end, searchOf(predicted).end)};
                for (PhaseMoveout& moveout : moveouts) {
                    const PredictedOnset& onset = moveout.phase == Wave::P ? predicted.p : predicted.s;
                    moveout.trend.push_back(onset.sample);
                    moveout.times.push_back(onset.peak ? onset.peak->sample : onset.sample);
                }
            }
        }
        std::erase_if(moveouts, [&](const PhaseMoveout& moveout) {
            return std::cmp_less(std::ranges::count(source_.matches, moveout.phase, &Match::wave), fewestStackStations);
        });
        const std::optional<double> period = settings_.periodAt(raw_.rate());
        const std::vector<OnsetTraces> traces = filterForOnsets(record_, line.receivers, search, period);
        const auto onsets =
            pickAlong(traces, recovered_ ? filterForOnsets(*recovered_, line.receivers, search, period) : traces, line,
                      moveouts, settings_.snr);
        std::vector<Pick> picks;
        for (std::size_t row = 0; row < traces.size(); ++row) {
            for (const PhaseOnset& onset : onsets[row]) {
                picks.push_back(makePick(raw_, traces[row], onset));
            }
        }
        return picks;
    }

    Source source_;
    const std::vector<Match> own_ = source_.matches;
    const TakenArrivals& taken_;
    const OnsetReader& reader_;
    const StageContext& context_;
    const PickerSettings& settings_;
    bool takesFaint_ = false;
    double period_;  ///< In seconds.
    std::vector<PickedReceiver> receivers_;
    Gather raw_;
    double start_ = 0;  ///< Of the window, in seconds into the record.
    Conditioned record_;
    std::optional<Conditioned> recovered_;
};

}  // namespace

std::vector<Pick> pickSource(const Source& source, const TakenArrivals& taken, const OnsetReader& reader,
                             const StageContext& context, const PickerSettings& settings) {
    return EventPicker(source, taken, reader, context, settings).pick();
}

}  // namespace undertone
