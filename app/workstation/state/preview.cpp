#include "app/workstation/state/preview.h"

#include "app/workstation/state/display_state.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/jobs/step_cache.h"

namespace undertone {
namespace {

/// A run that is quicker than this needs no draft.
constexpr double slowSeconds = 0.15;

/// How many values a run on the excerpt works on.
double valuesIn(const Excerpt& excerpt) {
    const auto all = static_cast<double>(excerpt.raw.samples().size());
    const std::size_t drafted = excerpt.part.receivers.size();
    return drafted == 0
               ? all
               : all * static_cast<double>(drafted) / static_cast<double>(excerpt.raw.layout().receivers().size());
}

std::vector<std::string> methodsOf(const Recipe& recipe) {
    std::vector<std::string> methods(recipe.steps.size());
    std::ranges::transform(recipe.steps, methods.begin(), &Step::method);
    return methods;
}

}  // namespace

Preview::Preview(JobQueue& jobs, const RecordState& record, const RecipeState& recipe, const DisplayState& display)
    : record_(record), recipe_(recipe), display_(display), cache_(std::make_shared<StepCache>()) {
    const auto fail = [this](const QString& error) { show(nullptr, error); };
    const auto failToLoad = [this](const QString& error) {
        running_->cancel();
        excerpt_.reset();
        emit excerptChanged();
        show(nullptr, error);
    };
    const auto unpin = [this](const QString& /*error*/) {
        lastPin_ = {};
        setShowsPinned(false);
    };
    loading_ = new LatestJobRunner(jobs, tr("Reading"), failToLoad, this);
    running_ = new LatestJobRunner(jobs, tr("Denoising"), fail, this);
    pinning_ = new LatestJobRunner(jobs, tr("Denoising with the pinned recipe"), unpin, this);

    connect(&record, &RecordState::opened, this, &Preview::forgetRecord);
    for (const auto changed :
         {&RecordState::archiveChanged, &RecordState::windowChanged, &RecordState::channelChanged}) {
        connect(&record, changed, this, &Preview::schedule);
    }
    for (const auto changed :
         {&RecipeState::recipeChanged, &RecipeState::noiseChanged, &RecipeState::currentStepChanged}) {
        connect(&recipe, changed, this, &Preview::schedule);
    }
    connect(&recipe, &RecipeState::recipeChanged, this, [this] { setShowsPinned(false); });
    connect(&display, &DisplayState::scalingChanged, this, &Preview::schedule);
    connect(&display, &DisplayState::visibleReceiversChanged, this, &Preview::schedule);
}

bool Preview::isStale() const {
    return scheduled_ || loading_->isBusy() || (showsPinned_ ? pinning_ : running_)->isBusy();
}

bool Preview::isDraft() const {
    PreviewRequest wanted = lastRun_;
    wanted.excerpt = draft_;
    return !showsPinned_ && !loading_->isBusy() && result_ && result_->serves(wanted);
}

void Preview::setWantsDiagnostics(bool wants) {
    if (wants != std::exchange(wantsDiagnostics_, wants)) {
        schedule();
    }
}

void Preview::pin() {
    if (result_) {
        pinning_->cancel();
        pinned_ = result_;
        lastPin_ = static_cast<const PreviewRequest&>(*result_);
        showsPinned_ = false;
        emit resultChanged();
    }
}

void Preview::setShowsPinned(bool shows) {
    if ((shows && hasPin()) != showsPinned_) {
        showsPinned_ = !showsPinned_;
        schedule();
        emit resultChanged();
    }
}

void Preview::forgetRecord() {
    for (LatestJobRunner* runner : {loading_, running_, pinning_}) {
        runner->cancel();
    }
    cache_ = std::make_shared<StepCache>();
    lastLoad_.reset();
    lastRun_ = lastPin_ = {};
    excerpt_ = draft_ = nullptr;
    pinned_.reset();
    showsPinned_ = false;
    emit excerptChanged();
    show(nullptr);
}

void Preview::schedule() {
    // Changes that come together make one request.
    if (!std::exchange(scheduled_, true)) {
        QMetaObject::invokeMethod(this, &Preview::update, Qt::QueuedConnection);
    }
}

void Preview::update() {
    scheduled_ = false;
    if (record_.isOpen()) {
        load();
    }
    if (excerpt_ && !loading_->isBusy()) {
        const PreviewRequest request{
            .excerpt = excerpt_,
            .recipe = recipe_.shownRecipe(),
            .sharesScale = display_.sharesScale(),
            .diagnostics = wantsDiagnostics_ ? std::optional(DiagnosticRequest{record_.channel()}) : std::nullopt,
            .diagnosticStep = recipe_.currentStep()};
        if (!lastRun_.serves(request) || (isDraft() && !draft_->part.covers(visible()))) {
            run(request);
        }
        if (showsPinned_) {
            rerunPinned();
        }
    }
    emit staleChanged();
}

void Preview::load() {
    const ArchivePtr& archive = record_.archive();
    const bool sameArchive = lastLoad_ && lastLoad_->archive == archive;
    const ExcerptRequest request{
        .archive = archive,
        .range = rangeToHold(*archive, record_.window(), sameArchive ? std::optional(lastLoad_->range) : std::nullopt),
        .noise = recipe_.noise(),
        .scaling = display_.scaling()};
    if (lastLoad_ && lastLoad_->isSameAs(request)) {
        return;
    }
    // What is being denoised is of no use once other samples are wanted.
    if (!sameArchive || lastLoad_->range != request.range) {
        running_->cancel();
        lastRun_ = {};
    }
    lastLoad_ = request;
    loading_->run([request, previous = excerpt_](const Progress&) { return loadExcerpt(request, previous); },
                  [this](ExcerptPtr excerpt) {
                      excerpt_ = std::move(excerpt);
                      draft_.reset();
                      schedule();
                      emit excerptChanged();
                  });
}

DraftPart Preview::visible() const {
    DraftPart part = visiblePart(*excerpt_, record_.window(), display_.visibleReceivers());
    // A method's plots are those of the selected trace, in view or not.
    if (wantsDiagnostics_ && record_.channel() < excerpt_->raw.channelCount()) {
        const std::size_t selected = excerpt_->raw.layout().receiverOf(record_.channel());
        part.receivers = {std::min(part.receivers.begin, selected), std::max(part.receivers.end, selected + 1)};
    }
    return part;
}

void Preview::run(const PreviewRequest& request) {
    lastRun_ = request;
    const DraftPart range = withMargins(*excerpt_, visible());
    const bool slow = secondsPerValue_ * valuesIn(*excerpt_) > slowSeconds;
    if (!slow || 2 * range.samples.size() * range.receivers.size() >
                     excerpt_->raw.sampleCount() * excerpt_->raw.layout().receivers().size()) {
        runWhole(request, false);
        return;
    }
    // A method may keep most of its work for the next setting, which only a trial shows.
    const bool tries = result_ && result_->excerpt == excerpt_ &&
                       methodsOf(result_->recipe) == methodsOf(request.recipe) &&
                       methodsOf(request.recipe) != slowMethods_;
    const bool kept = draft_ && draft_->part == range;
    const auto draft = [request, range, tries, part = kept ? draft_ : nullptr,
                        cache = cache_](const Progress& progress) {
        if (PreviewResultPtr whole =
                tries ? computePreviewWithin(slowSeconds, request, cache.get(), progress) : nullptr) {
            return whole;
        }
        PreviewRequest partial = request;
        partial.excerpt = part ? part : draftExcerpt(*request.excerpt, range);
        try {
            return computePreview(partial, cache.get(), progress);
        } catch (const DataError&) {
            // The part may be too short for a method that can run on the whole.
            return PreviewResultPtr();
        }
    };
    running_->run(draft, [this, request, tries](PreviewResultPtr result) {
        if (result && result->excerpt == request.excerpt) {
            show(std::move(result));
            return;
        }
        slowMethods_ = tries ? methodsOf(request.recipe) : slowMethods_;
        if (!running_->isBusy()) {
            runWhole(request, result != nullptr);
        }
        if (result) {
            draft_ = request.excerpt == excerpt_ ? result->excerpt : nullptr;
            show(std::move(result));
        }
    });
}

void Preview::runWhole(const PreviewRequest& request, bool afterDraft) {
    running_->run(
        [request, cache = cache_](const Progress& progress) { return computePreview(request, cache.get(), progress); },
        [this](PreviewResultPtr result) { show(std::move(result)); },
        afterDraft ? LatestJobRunner::OnNewRequest::Cancel : LatestJobRunner::OnNewRequest::KeepRunning);
}

void Preview::rerunPinned() {
    const PreviewRequest request{.excerpt = excerpt_, .recipe = pinned_->recipe, .sharesScale = display_.sharesScale()};
    if (lastPin_.serves(request)) {
        return;
    }
    lastPin_ = request;
    pinning_->run(
        [request, cache = cache_](const Progress& progress) { return computePreview(request, cache.get(), progress); },
        [this](PreviewResultPtr result) {
            pinned_ = std::move(result);
            emit resultChanged();
            emit staleChanged();
        });
}

void Preview::show(PreviewResultPtr result, const QString& error) {
    result_ = std::move(result);
    error_ = error;
    if (result_ && !result_->excerpt->raw.empty()) {
        secondsPerValue_ = result_->seconds() / valuesIn(*result_->excerpt);
    }
    emit resultChanged();
    emit staleChanged();
}

}  // namespace undertone
