#include "app/workstation/figures/report_content.h"

#include <QCoreApplication>

#include "app/workstation/review/event_loader.h"
#include "engine/project/edits.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr std::size_t valuesInStretch = 4'000'000;
constexpr std::size_t mostStretches = 12;

std::vector<SampleRange> stretchesOf(const Archive& archive) {
    const std::size_t length = std::max<std::size_t>(valuesInStretch / archive.layout()->channels().size(), 2000);
    std::vector<SampleRange> all;
    for (const SampleRange& covered : archive.coverage()) {
        const std::size_t count = (covered.size() + length - 1) / length;
        for (std::size_t index = 0; index < count; ++index) {
            all.push_back(
                {covered.begin + covered.size() * index / count, covered.begin + covered.size() * (index + 1) / count});
        }
    }
    const std::size_t count = std::min(all.size(), mostStretches);
    std::vector<SampleRange> spread;
    spread.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        spread.push_back(all[(2 * index + 1) * all.size() / (2 * count)]);
    }
    return spread;
}

ReportWaveforms readAndRecover(const ReportContent& content, SampleRange window, const Progress& progress) {
    ReportWaveforms waveforms;
    if (window.size() == 0) {
        waveforms.fault = QCoreApplication::translate("Report", "This event lies outside the record.");
        return waveforms;
    }
    try {
        waveforms.raw = content.archive->read(window);
        waveforms.recovered = recoverWindow(*content.archive, window, content.recipe, content.noise, progress);
    } catch (const Error& error) {
        waveforms.fault = QString::fromUtf8(error.what());
    }
    return waveforms;
}

}  // namespace

QString ReportContent::name() const {
    return projectFile.empty() ? source.title : pathText(projectFile.stem());
}

HealthSurvey surveyHealth(const ReportContent& content, const Progress& progress) {
    if (!content.archive) {
        return {};
    }
    const Archive& archive = *content.source.archive;
    const std::vector<SampleRange> stretches = stretchesOf(archive);
    HealthSurvey survey{.channels = std::vector<ChannelHealth>(archive.layout()->channels().size())};
    for (const SampleRange& stretch : stretches) {
        const Gather gather = archive.read(stretch);
        const auto found = assessChannels(gather, progress.step(survey.stretches++, stretches.size()));
        survey.seconds += gather.seconds();
        for (std::size_t channel = 0; channel < found.size(); ++channel) {
            ChannelHealth& worst = survey.channels[channel];
            worst.verdict = std::max(worst.verdict, found[channel].verdict);
            worst.level = std::max(worst.level, found[channel].level);
            worst.spikes += found[channel].spikes;
            worst.clippedSamples += found[channel].clippedSamples;
            worst.missing = std::lerp(worst.missing, found[channel].missing, gather.seconds() / survey.seconds);
        }
    }
    return survey;
}

ReportWaveforms readEvent(const ReportContent& content, const Event& event, const Progress& progress) {
    if (!content.archive) {
        return {.fault = QCoreApplication::translate("Report", "The recordings are missing.")};
    }
    return readAndRecover(content, reviewWindow(*content.archive, event, content.settings), progress);
}

ReportWaveforms readWindow(const ReportContent& content, const Progress& progress) {
    const Archive& archive = *content.archive;
    const auto sampleAt = [&](Time time) {
        const double sample = std::round(time.secondsSince(archive.start()) * archive.rate());
        return std::min(static_cast<std::size_t>(std::max(sample, 0.0)), archive.sampleCount());
    };
    return readAndRecover(content, {sampleAt(content.window.from), sampleAt(content.window.to)}, progress);
}

}  // namespace undertone
