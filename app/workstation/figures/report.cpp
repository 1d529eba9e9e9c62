#include "app/workstation/figures/report.h"

#include <deque>

#include <QDateTime>
#include <QWidget>

#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/report_content.h"
#include "app/workstation/figures/report_pages.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/records/channel_state.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/core/version.h"
#include "widgets/figures/page_flow.h"
#include "widgets/review/event_map.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr std::size_t strongestCount = 10;
/// About a page's worth, which is set without the window seeming to halt.
constexpr std::size_t rowsAtOnce = 50;

/// All but the events, which a job reads.
ReportContent contentOf(const FigureSources& sources) {
    const Workbench& bench = sources.bench;
    const ProjectState& state = sources.project;
    ReportContent content{.settings = state.settings(),
                          .recipe = bench.recipe().recipe(),
                          .noise = bench.recipe().noise(),
                          .noiseText = noiseText(bench)};
    if (const Project* project = state.project()) {
        content.projectFile = state.isDraft() ? std::filesystem::path() : project->path();
        if (const ScanPtr scan = state.scan()) {
            const double threshold = state.threshold();
            content.threshold = threshold;
            content.falseAlarmRate = scan->falseAlarmLimit && threshold == scan->threshold
                                         ? scan->falseAlarmLimit
                                         : falseAlarmRateAt(*scan, threshold);
        }
    }
    // A project whose recordings are missing must not be shown with those of another.
    if (state.archive() || state.project() == nullptr) {
        content.source = bench.record().source();
        content.archive = state.archive() ? state.archive() : bench.record().archive();
        content.edits = sources.channels.edits();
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
    Report(const FigureSources& sources, const ReportOptions& options, std::filesystem::path path, bool overwrite)
        : QObject(sources.bench.window()),
          bench_(sources.bench),
          content_(contentOf(sources)),
          title_(options.title.isEmpty() ? tr("QC report: %1").arg(content_.name()) : options.title),
          path_(std::move(path)),
          document_(options.paper, documentInfo(bench_, title_, content_.recipe)),
          flow_(options.paper, title_, options.theme, [this](Drawing page) { pages_.push_back(std::move(page)); }) {
        const Project* project = sources.project.project();
        const auto read = [this, file = project != nullptr ? project->path() : std::filesystem::path(),
                           paged = options.events](const Progress& progress) {
            if (!file.empty()) {
                const Project reader(file, Project::Access::Read);
                content_.summaries = reader.summaries();
                content_.paged = reader.catalog(paged, progress).events;
                listed_ = reader.ids();
            }
        };
        steps_.push_back({read, [this, overwrite] {
                              planFront();
                              planEvents();
                              planEnd(overwrite);
                          }});
    }

    void runStep(std::size_t index) {
        if (index == steps_.size()) {
            bench_.freeInBackground(std::make_shared<ReportContent>(std::move(content_)));
            deleteLater();
            return;
        }
        // Encoding a page takes as long as setting it, so it is a step of its own.
        const ReportStep& step = pages_.empty() ? steps_[index] : encodePage_;
        const std::size_t next = pages_.empty() ? index + 1 : index;
        const QString title =
            tr("Writing %1 (%2 of %3)")
                .arg(pathText(path_.filename()), QString::number(index + 1), QString::number(steps_.size()));
        bench_.jobs().submit(
            {.title = title.toStdString(), .work = step.work, .done = [this, &step, next](const JobOutcome& outcome) {
                 finishStep(step, next, outcome);
             }});
    }

private:
    struct ReportStep {
        std::function<void(const Progress&)> work = [](const Progress&) {};
        std::function<void()> then;
    };

    void finishStep(const ReportStep& step, std::size_t next, const JobOutcome& outcome) {
        if (outcome.state == JobOutcome::State::Failed) {
            bench_.reportError(outcome.message);
        }
        const bool goesOn = outcome.state == JobOutcome::State::Finished && bench_.attempt(step.then);
        runStep(goesOn ? next : steps_.size());
    }

    void planFront() {
        steps_.push_back({[this](const Progress& progress) {
                              health_ =
                                  content_.archive ? surveyHealth(*content_.source.archive, progress) : HealthSurvey();
                          },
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
        const auto map = std::make_shared<EventMap>();
        steps_.push_back(
            {.then = [this, map] { map->setEvents(content_.settings.geometry, content_.summaries, listed_); }});
        steps_.push_back({.then = [this, map] {
            addMap(flow_, content_, *map);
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

    void planEnd(bool overwrite) {
        steps_.push_back({.then = [this] { flow_.endPage(); }});
        steps_.push_back({.then = [this] { bytes_ = document_.finish(); }});
        steps_.push_back({[this, overwrite](const Progress&) { writeDocument(path_, bytes_, overwrite); },
                          [this] { bench_.showStatus(tr("Saved %1").arg(pathText(path_))); }});
    }

    Workbench& bench_;
    ReportContent content_;
    QString title_;
    std::filesystem::path path_;
    PdfDocument document_;
    PageFlow flow_;
    std::deque<ReportStep> steps_;  ///< The first adds the others, and must not move meanwhile.
    std::deque<Drawing> pages_;     ///< Set, but not yet encoded.
    const ReportStep encodePage_{.then = [this] {
        limitPictures(pages_.front(), FigureStyle().dpi);
        document_.addPage(pages_.front());
        pages_.pop_front();
    }};
    std::vector<EventId> listed_;
    HealthSurvey health_;
    ReportWaveforms waveforms_;
    QByteArray bytes_;
};

}  // namespace

std::vector<EventId> chooseEvents(const EventSummaries& events, EventChoice choice) {
    struct Chosen {
        Time time;
        double score = 0;
        EventId id = 0;
    };
    std::vector<Chosen> chosen;
    for (const auto& [id, event] : events) {
        if (choice == EventChoice::All || (choice == EventChoice::Accepted && event.status == ReviewStatus::Accepted) ||
            (choice == EventChoice::Strongest && event.status != ReviewStatus::Rejected)) {
            chosen.push_back({event.time, event.score.value_or(0), id});
        }
    }
    if (choice == EventChoice::Strongest && chosen.size() > strongestCount) {
        std::ranges::partial_sort(chosen, chosen.begin() + strongestCount, {},
                                  [](const Chosen& one) { return std::pair(-one.score, one.id); });
        chosen.resize(strongestCount);
    }
    std::ranges::stable_sort(chosen, {}, &Chosen::time);
    std::vector<EventId> ids(chosen.size());
    std::ranges::transform(chosen, ids.begin(), &Chosen::id);
    return ids;
}

EventChoice usualEventChoice(const EventSummaries& events) {
    return chooseEvents(events, EventChoice::Accepted).empty() ? EventChoice::Strongest : EventChoice::Accepted;
}

void requireReportName(const std::filesystem::path& path) {
    if (pathText(path.extension()).toLower() != ".pdf") {
        throw UsageError(Report::tr("%1: the name of a report must end in .pdf.").arg(pathText(path)).toStdString());
    }
}

void startReport(const FigureSources& sources, const ReportOptions& options, const std::filesystem::path& path,
                 bool overwrite) {
    requireReportName(path);
    requireOutput(sources.bench, path, overwrite);
    sources.project.whenStored(
        [sources, options, path, overwrite] { (new Report(sources, options, path, overwrite))->runStep(0); });
}

}  // namespace undertone
