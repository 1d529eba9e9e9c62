#include "app/workstation/state/preview_result.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "engine/core/record_time.h"
#include "engine/dsp/series/statistics.h"
#include "engine/jobs/stream_recipe.h"

namespace undertone {
namespace {

/// `length` samples about `inner`, or as many as there are below `total`.
SampleRange widened(SampleRange inner, std::size_t length, std::size_t total) {
    length = std::min(std::max(length, inner.size()), total);
    const std::size_t before = std::min((length - std::min(inner.size(), length)) / 2, inner.begin);
    const std::size_t begin = std::min(inner.begin - before, total - length);
    return {begin, begin + length};
}

Gather mutedOutside(const Gather& gather, SampleRange receivers) {
    const Layout& layout = gather.layout();
    if (receivers.size() == layout.receivers().size()) {
        return gather;
    }
    std::vector<Channel> channels = layout.channels();
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        const std::size_t receiver = layout.receiverOf(channel);
        channels[channel].muted = channels[channel].muted || receiver < receivers.begin || receiver >= receivers.end;
    }
    return gather.withLayout(std::make_shared<const Layout>(std::move(channels), layout.rate(), layout.origin()));
}

std::size_t highSnrChannelOf(const Gather& gather, const SnrWindows& windows) {
    std::vector<double> snr = windowSnr(gather, windows.signal, windows.noise);
    std::ranges::replace_if(snr, [](double value) { return !std::isfinite(value); }, -1e9);
    // The very best is often a channel that has gone wild.
    const double good = quantile(snr, 0.9);
    return std::ranges::min_element(snr, {}, [good](double value) { return std::abs(value - good); }) - snr.begin();
}

}  // namespace

bool ExcerptRequest::isSameAs(const ExcerptRequest& other) const {
    return archive == other.archive && range == other.range && noise.isSameAs(other.noise) && scaling == other.scaling;
}

bool PreviewRequest::serves(const PreviewRequest& other) const {
    return excerpt == other.excerpt && recipe.steps == other.recipe.steps && sharesScale == other.sharesScale &&
           (!other.diagnostics || (diagnostics == other.diagnostics && diagnosticStep == other.diagnosticStep));
}

double PreviewResult::seconds() const {
    double total = 0;
    for (const auto& step : run.steps) {
        total += step->seconds;
    }
    return total;
}

SampleRange rangeToHold(const Archive& archive, const TimeRange& window, std::optional<SampleRange> held) {
    const std::size_t total = archive.sampleCount();
    const std::size_t most = blockLength(*archive.layout());
    // A record of one block is always run whole, so that the window shows exactly what is saved.
    if (total <= most) {
        return {0, total};
    }
    const SampleRange visible = nearestSamples(archive, window);
    // Methods are least sure at the ends, so the window keeps clear of them where there is room.
    const SampleRange needed = widened(visible, std::min(visible.size() * 5 / 4, most), total);
    if (held && held->begin <= needed.begin && held->end >= needed.end) {
        return *held;
    }
    constexpr std::size_t fewestSamples = 8192;
    return widened(visible, std::min(std::max(3 * visible.size(), fewestSamples), most), total);
}

ExcerptPtr loadExcerpt(const ExcerptRequest& request, const ExcerptPtr& previous) {
    const bool sameSamples =
        previous && previous->request.archive == request.archive && previous->request.range == request.range;
    Excerpt excerpt = sameSamples ? *previous : Excerpt{.raw = request.archive->read(request.range)};
    if (!sameSamples) {
        excerpt.snrWindows = findSnrWindows(excerpt.raw);
        excerpt.highSnrChannel = highSnrChannelOf(excerpt.raw, excerpt.snrWindows);
    }
    if (!sameSamples || !request.noise.isSameAs(previous->request.noise)) {
        excerpt.noise = noiseFor(*request.archive, excerpt.raw.range(), request.noise);
    }
    if (!sameSamples || request.scaling != previous->request.scaling) {
        excerpt.traces = std::make_shared<const DisplayTraces>(excerpt.raw, request.scaling);
    }
    excerpt.request = request;
    return std::make_shared<const Excerpt>(std::move(excerpt));
}

bool DraftPart::covers(const DraftPart& other) const {
    const auto holds = [](SampleRange outer, SampleRange inner) {
        return outer.begin <= inner.begin && inner.end <= outer.end;
    };
    return holds(samples, other.samples) && holds(receivers, other.receivers);
}

DraftPart visiblePart(const Excerpt& whole, const TimeRange& window, SampleRange receivers) {
    const std::size_t count = whole.raw.layout().receivers().size();
    return {whole.raw.samplesIn(window),
            receivers.size() > 0 && receivers.end <= count ? receivers : SampleRange{0, count}};
}

DraftPart withMargins(const Excerpt& whole, const DraftPart& visible) {
    constexpr std::size_t fewestSamples = 512;
    constexpr std::size_t neighbours = 12;
    return {
        widened(visible.samples, std::max(visible.samples.size() * 5 / 4, fewestSamples), whole.raw.sampleCount()),
        widened(visible.receivers, visible.receivers.size() + 2 * neighbours, whole.raw.layout().receivers().size())};
}

ExcerptPtr draftExcerpt(const Excerpt& whole, const DraftPart& part) {
    const SampleRange range = part.samples;
    Excerpt draft{.request = whole.request,
                  .raw = mutedOutside(whole.raw.slice(range), part.receivers),
                  .noise = whole.noise,
                  .part = part};
    draft.request.range = {whole.request.range.begin + range.begin, whole.request.range.begin + range.end};
    draft.traces = std::make_shared<const DisplayTraces>(draft.raw, *whole.traces);
    draft.snrWindows = findSnrWindows(draft.raw);
    // The part may be all event, so the noise is learnt from the whole.
    if (!draft.noise.record && range.size() < whole.raw.sampleCount()) {
        const SampleRange quiet =
            whole.noise.window ? whole.raw.samplesIn(*whole.noise.window) : whole.snrWindows.noise;
        draft.noise = {.record = whole.raw.slice({quiet.begin, quiet.begin + std::min(quiet.size(), range.size())})};
    }
    return std::make_shared<const Excerpt>(std::move(draft));
}

PreviewResultPtr computePreview(const PreviewRequest& request, StepCache* cache, const Progress& progress) {
    const Excerpt& excerpt = *request.excerpt;
    PreviewResult result{request};
    result.run = runRecipe(excerpt.raw, request.recipe,
                           {.noise = excerpt.noise,
                            .diagnostics = request.diagnostics,
                            .diagnosticStep = request.diagnosticStep,
                            .cache = cache},
                           progress);
    progress.checkpoint();
    result.removed = difference(excerpt.raw, result.run.recovered);
    const auto forDisplay = [&](const Gather& gather) {
        return request.sharesScale ? std::make_shared<const DisplayTraces>(gather, *excerpt.traces)
                                   : std::make_shared<const DisplayTraces>(gather, excerpt.request.scaling);
    };
    result.recoveredTraces = forDisplay(result.run.recovered);
    result.removedTraces = forDisplay(result.removed);
    return std::make_shared<const PreviewResult>(std::move(result));
}

PreviewResultPtr computePreviewWithin(double seconds, const PreviewRequest& request, StepCache* cache,
                                      const Progress& progress) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
    Progress timed;
    timed = Progress([&](double /*fraction*/) {
        if (progress.isCancelled() || std::chrono::steady_clock::now() > deadline) {
            timed.cancel();
        }
    });
    try {
        return computePreview(request, cache, timed);
    } catch (const Cancelled&) {
        progress.checkpoint();
        return nullptr;
    }
}

}  // namespace undertone
