#include "app/workstation/state/record_state.h"

#include <algorithm>

#include "engine/jobs/stream_recipe.h"
#include "widgets/text.h"

namespace undertone {

QString OpenedRecord::stem() const {
    const std::filesystem::path first = files.empty() ? "demo" : files.front();
    const QString name = pathText((first.has_filename() ? first : first.parent_path()).stem());
    return name.isEmpty() || name.startsWith('.') ? "undertone" : name;
}

double RecordState::longestWindow() const {
    return archive_ ? static_cast<double>(blockLength(*archive_->layout())) / archive_->rate() : 0;
}

Notes RecordState::takeNewWarnings() {
    Notes warnings = source_.archive->warningMessages();
    std::erase_if(warnings, [this](const Message& warning) { return !knownWarnings_.insert(warning).second; });
    return warnings;
}

void RecordState::open(OpenedRecord record) {
    source_ = std::move(record);
    archive_ = source_.archive;
    const Notes warnings = archive_->warningMessages();
    knownWarnings_ = {warnings.begin(), warnings.end()};
    channel_ = 0;
    channelChosen_ = false;
    window_ = archive_->range();
    constexpr std::size_t mostSamplesAtFirst = 20'000;
    if (archive_->sampleCount() > std::min(blockLength(*archive_->layout()), mostSamplesAtFirst)) {
        // A long record opens on few enough samples to see the waveforms.
        constexpr double firstSamples = 5000;
        const std::vector<SampleRange> coverage = archive_->coverage();
        const double first = coverage.empty() ? firstSamples : static_cast<double>(coverage.front().size());
        window_ = fitted({window_.from, window_.from.plusSeconds(std::min(first, firstSamples) / archive_->rate())});
    }
    emit opened();
    emit archiveChanged();
    emit windowChanged();
    emit channelChanged();
}

void RecordState::replaceArchive(ArchivePtr archive) {
    archive_ = std::move(archive);
    const bool moved = window_ != fitted(window_);
    const bool lost = channel_ >= archive_->layout()->channels().size();
    window_ = fitted(window_);
    channel_ = lost ? 0 : channel_;
    emit archiveChanged();
    if (moved) {
        emit windowChanged();
    }
    if (lost) {
        emit channelChanged();
    }
}

void RecordState::setWindow(const TimeRange& window) {
    if (isOpen() && fitted(window) != window_) {
        window_ = fitted(window);
        emit windowChanged();
    }
}

void RecordState::centreOn(Time time) {
    const Time from = time.plusSeconds(-window_.seconds() / 2);
    setWindow({from, from.plusSeconds(window_.seconds())});
}

void RecordState::suggestChannel(std::size_t channel) {
    if (!channelChosen_) {
        setChannel(channel);
    }
}

void RecordState::setChannel(std::size_t channel) {
    channelChosen_ = true;
    if (isOpen() && channel != channel_ && channel < archive_->layout()->channels().size()) {
        channel_ = channel;
        emit channelChanged();
    }
}

TimeRange RecordState::fitted(const TimeRange& window) const {
    constexpr double fewestSamples = 8;
    const TimeRange whole = archive_->range();
    const auto nanoseconds = [](double seconds) { return Time().plusSeconds(seconds).nanoseconds; };
    const std::int64_t length = std::min(
        {std::max(window.to.nanoseconds - window.from.nanoseconds, nanoseconds(fewestSamples / archive_->rate())),
         nanoseconds(longestWindow()), whole.to.nanoseconds - whole.from.nanoseconds});
    const std::int64_t from =
        std::clamp(window.from.nanoseconds, whole.from.nanoseconds, whole.to.nanoseconds - length);
    return {{from}, {from + length}};
}

}  // namespace undertone
