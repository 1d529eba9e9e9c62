#include "app/workstation/figures/report.h"

#include <QDateTime>
#include <QWidget>

#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/report_content.h"
#include "app/workstation/figures/report_pages.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/review/project_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/workbench.h"
#include "engine/core/version.h"
#include "widgets/figures/page_flow.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr std::size_t strongestCount = 10;
/// A few pages' worth, which are set without the window seeming to halt.
constexpr std::size_t rowsAtOnce = 150;

ReportContent contentOf(const Workbench& bench, const std::vector<EventId>& paged) {
    const ProjectState& state = ProjectState::of(bench);
    ReportContent content{.settings = state.settings(),
                          .summaries = state.events(),
                          .recipe = bench.recipe().recipe(),
                          .noise = bench.recipe().noise(),
                          .noiseText = noiseText(bench)};
    if (const Project* project = state.project()) {
        content.projectFile = state.isDraft() ? std::filesystem::path() : project->path();
        content.paged = project->catalog(paged).events;
        content.threshold = state.scan() ? std::optional(state.threshold()) : std::nullopt;
    }
    // A project whose recordings are missing must not be shown with those of another.
    if (state.archive() || state.project() == nullptr) {
        content.source = bench.record().source();
        content.archive = state.archive() ? state.archive() : bench.record().archive();
        content.edits = ChannelState::of(bench).edits();
        content.window = bench.record().window();
    }
    if (!content.archive && state.project() == nullptr) {
        throw UsageError(QCoreApplication::translate("Report", "Open a record or a project first.").toStdString());
    }
    return content;
}

/// Takes turns between a job, which reads and computes, and this thread, which alone may paint plots.
/// Only one event's waveforms are held at a time. It deletes itself at the end.
class Report : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Report(Workbench& bench, ReportContent content, const ReportOptions& options, std::filesystem::path path,
           bool overwrite)
        : QObject(bench.window()),
          bench_(bench),
          content_(std::move(content)),
          title_(options.title.isEmpty() ? tr("QC report: %1").arg(content_.name()) : options.title),
          path_(std::move(path)),
          document_(options.paper, documentInfo(bench, title_, content_.recipe)),
          flow_(options.paper, title_, options.theme, [this](Drawing page) {
              limitPictures(page, FigureStyle().dpi);
              document_.addPage(page);
          }) {
        planFront();
        planEvents();
        steps_.push_back({.then = [this] {
            flow_.endPage();
            bytes_ = document_.finish();
        }});
        steps_.push_back({[this, overwrite](const Progress&) { writeDocument(path_, bytes_, overwrite); },
                          [this] { bench_.showStatus(tr("Saved %1").arg(pathText(path_))); }});
    }

    void runStep(std::size_t index) {
        if (index == steps_.size()) {
            deleteLater();
            return;
        }
        const QString title =
            tr("Writing %1 (%2 of %3)")
                .arg(pathText(path_.filename()), QString::number(index + 1), QString::number(steps_.size()));
        bench_.jobs().submit({.title = title.toStdString(),
                              .work = steps_[index].work,
                              .done = [this, index](const JobOutcome& outcome) { finishStep(index, outcome); }});
    }

private:
    struct Stage {
        std::function<void(const Progress&)> work = [](const Progress&) {};
        std::function<void()> then;
    };

    void finishStep(std::size_t index, const JobOutcome& outcome) {
        if (outcome.state == JobOutcome::State::Failed) {
            bench_.reportError(QString::fromStdString(outcome.error));
        }
        const bool goesOn = outcome.state == JobOutcome::State::Finished && bench_.attempt(steps_[index].then);
        runStep(goesOn ? index + 1 : steps_.size());
    }

    void planFront() {
        steps_.push_back({[this](const Progress& progress) { health_ = surveyHealth(content_, progress); },
                          [this] {
                              flow_.addTitle(title_);
                              flow_.addRemark(tr("Made by Undertone %1 on %2 UTC")
                                                  .arg(QString::fromStdString(std::string(version())),
                                                       QDateTime::currentDateTimeUtc().toString("yyyy-MM-dd HH:mm")));
                              addDataSummary(flow_, content_);
                              addChannelHealth(flow_, content_, health_);
                              addProcessing(flow_, content_);
                          }});
        if (content_.archive && content_.paged.empty()) {
            steps_.push_back({[this](const Progress& progress) { waveforms_ = readWindow(content_, progress); },
                              [this] { addRecordSections(flow_, content_, waveforms_); }});
        }
    }

    void planEvents() {
        listed_ = chooseEvents(content_.summaries, EventChoice::All);
        steps_.push_back({.then = [this] {
            addMap(flow_, content_, listed_);
            startCatalogue(flow_, content_);
        }});
        for (std::size_t first = 0; first < listed_.size(); first += rowsAtOnce) {
            const auto part = std::span(listed_).subspan(first, std::min(rowsAtOnce, listed_.size() - first));
            steps_.push_back({.then = [this, part] { addCatalogueRows(flow_, content_, part); }});
        }
        for (const Event& event : content_.paged) {
            steps_.push_back(
                {[this, &event](const Progress& progress) { waveforms_ = readEvent(content_, event, progress); },
                 [this, &event] { addEventPage(flow_, content_, event, waveforms_); }});
        }
    }

    Workbench& bench_;
    const ReportContent content_;
    QString title_;
    std::filesystem::path path_;
    PdfDocument document_;
    PageFlow flow_;
    std::vector<Stage> steps_;
    std::vector<EventId> listed_;
    HealthSurvey health_;
    ReportWaveforms waveforms_;
    QByteArray bytes_;
};

}  // namespace

std::vector<EventId> chooseEvents(const EventSummaries& events, EventChoice choice) {
    std::vector<EventId> ids;
    for (const auto& [id, event] : events) {
        if (choice == EventChoice::All || (choice == EventChoice::Accepted && event.status == ReviewStatus::Accepted) ||
            (choice == EventChoice::Strongest && event.status != ReviewStatus::Rejected)) {
            ids.push_back(id);
        }
    }
    if (choice == EventChoice::Strongest) {
        std::ranges::stable_sort(ids, std::greater(), [&](EventId id) { return events.at(id).score.value_or(0); });
        ids.resize(std::min(ids.size(), strongestCount));
    }
    std::ranges::stable_sort(ids, {}, [&](EventId id) { return events.at(id).time; });
    return ids;
}

EventChoice usualEventChoice(const EventSummaries& events) {
    return chooseEvents(events, EventChoice::Accepted).empty() ? EventChoice::Strongest : EventChoice::Accepted;
}

void requireReportOutput(const Workbench& bench, const std::filesystem::path& path, bool overwrite) {
    if (pathText(path.extension()).toLower() != ".pdf") {
        throw UsageError(Report::tr("%1: the name of a report must end in .pdf.").arg(pathText(path)).toStdString());
    }
    requireOutput(bench, path, overwrite);
}

void startReport(Workbench& bench, const ReportOptions& options, const std::filesystem::path& path, bool overwrite) {
    requireReportOutput(bench, path, overwrite);
    (new Report(bench, contentOf(bench, options.events), options, path, overwrite))->runStep(0);
}

}  // namespace undertone
