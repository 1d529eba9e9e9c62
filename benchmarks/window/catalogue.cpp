// The Review and Map workspaces on a project of 100,000 events, each located from six picks.
//
//   events/ACTION  from the user's action until every job that it starts has ended

#include <random>

#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QMouseEvent>
#include <QTableView>
#include <QUndoStack>

#include "app/workstation/figures/report.h"
#include "app/workstation/processing/processing.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/workstation.h"
#include "benchmarks/window/harness.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "engine/store/edits.h"
#include "widgets/review/detection_overview.h"
#include "widgets/review/event_table_model.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr int eventCount = 100'000;

/// The events crowd into one short record, since what is measured does not depend on its length.
void createProject(const std::filesystem::path& path) {
    const SyntheticSpec spec{.receivers = 3, .spacing = 100, .samples = 20'000};
    const Gather gather = synthesise(spec).noisy;
    const std::filesystem::path record = path.parent_path() / "record.mseed";
    writeGather(record, gather, {});
    ProjectContent content{.recordings = {{record}},
                           .recipe = recipeOf("bandpass"),
                           .settings = settingsFor(*openArchive({record})->layout())};
    content.settings.model = VelocityModel({{0, spec.vp, spec.vs}});
    for (const auto& [station, stream] : content.settings.streams) {
        content.settings.geometry.stations[station] = {
            0, 0, 100.0 * static_cast<double>(content.settings.geometry.stations.size())};
    }
    Scan scan{.detector = "sta-lta", .threshold = 5, .lowestThreshold = 2, .separation = 1e-6};
    std::mt19937 generator(1);
    std::normal_distribution<double> normal;
    for (int number = 1; number <= eventCount; ++number) {
        const Time time = gather.start().plusSeconds(1 + 8.0 * number / eventCount);
        const double size = 5 + 10 * std::abs(normal(generator));
        const Position position{300 + 100 * normal(generator), 100 * normal(generator), 200 + 50 * normal(generator)};
        scan.peaks.push_back({time, size});
        Event& event =
            content.events.emplace_back(Event{std::to_string(number), scan.peaks.back(), {}, Location{time, position}});
        event.location->covariance = {{{size, 1, 2}, {1, 9, 1}, {2, 1, 20}}};
        for (const auto& [station, place] : content.settings.geometry.stations) {
            for (const auto& [wave, speed] : {std::pair(Wave::P, spec.vp), std::pair(Wave::S, spec.vs)}) {
                event.picks.push_back({station, wave, time.plusSeconds(distance(position, place) / speed), 0.001});
                event.location->arrivals.push_back({station, wave});
            }
        }
    }
    content.scan = std::make_shared<const Scan>(std::move(scan));
    Project::create(path, content);
}

/// What the user does.
class Driver {
public:
    Driver(Workstation& workstation, std::filesystem::path folder)
        : bench_(workstation.bench()), project_(workstation.project()), folder_(std::move(folder)) {}

    std::filesystem::path original() const { return folder_ / "original.undertone"; }
    std::filesystem::path copy() const { return folder_ / "copy.undertone"; }
    ProjectState& state() const { return project_; }
    QTableView& table() const { return *bench_.window()->findChild<QTableView*>("eventTable"); }

    /// Leaves no project open, and a fresh one in `copy`.
    void reset() const {
        if (!std::filesystem::exists(original())) {
            createProject(original());
        }
        act([this] { state().adopt(nullptr, false); });
        bench_.window()->findChild<QLineEdit*>("eventFilter")->clear();
        std::filesystem::copy_file(original(), copy(), std::filesystem::copy_options::overwrite_existing);
    }

    /// As one event, so that it is measured like any other.
    void act(const std::function<void()>& action) const {
        QMetaObject::invokeMethod(&bench_, action, Qt::QueuedConnection);
        QApplication::processEvents();
        while (!bench_.jobs().status().empty()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        bench_.waitUntilSettled();
    }

    void trigger(const QString& name) const {
        const QList<QAction*> actions = bench_.window()->findChildren<QAction*>(name);
        act([&] { (*std::ranges::find_if(actions, &QAction::isVisible))->trigger(); });
    }

    void chooseFile(const QString& command, const std::filesystem::path& path) const {
        trigger(command);
        auto* dialog = bench_.window()->findChild<QFileDialog*>();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(pathText(path));
        act([dialog] { static_cast<QDialog*>(dialog)->accept(); });
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void onAll(const QString& command) const {
        act([this] { table().selectAll(); });
        trigger(command);
    }

    void undoAndRedo() const {
        act([this] { bench_.undoStack().undo(); });
        act([this] { bench_.undoStack().redo(); });
    }

    void dragThreshold() const {
        auto& overview = *bench_.window()->findChild<DetectionOverview*>("reviewOverview");
        const auto send = [&](QEvent::Type type, double threshold) {
            const QPointF at = overview.pixelOf({5, threshold});
            QMouseEvent event(type, at, at, Qt::LeftButton, Qt::LeftButton, {});
            act([&] { QApplication::sendEvent(overview.canvas(), &event); });
        };
        send(QEvent::MouseButtonPress, 5);
        for (int threshold = 6; threshold <= 20; ++threshold) {
            send(QEvent::MouseMove, threshold);
        }
        send(QEvent::MouseButtonRelease, 20);
    }

private:
    Workbench& bench_;
    ProjectState& project_;
    std::filesystem::path folder_;
};

}  // namespace

void addProjectRows(Workstation& workstation, const QString& folder) {
    Workbench& bench = workstation.bench();
    const Driver user(workstation, toPath(folder));
    const auto add = [&bench, user](const std::string& name, const std::function<void()>& action) {
        addRow("events/" + name, 1, [&bench, user, action, opens = name != "open"](benchmark::State& state) {
            const QObject listener;
            QObject::connect(&bench, &Workbench::errorReported, &listener,
                             [&state](const QString& text) { state.SkipWithError(qPrintable(text)); });
            user.reset();
            if (opens) {
                user.act([&] { bench.open({user.copy()}); });
                user.trigger("show-review");
            }
            WatchedApplication::takeLongestMilliseconds();
            while (state.KeepRunning()) {
                action();
            }
            state.counters["held_ms"] = WatchedApplication::takeLongestMilliseconds();
            state.counters["events"] = static_cast<double>(user.state().events().size());
        });
    };
    add("open", [&bench, user] { user.act([&] { bench.open({user.copy()}); }); });
    add("sort", [user] {
        for (int column = 0; column < EventTableModel::ColumnCount; ++column) {
            user.trigger("sortEvents");
        }
    });
    add("filter", [&bench, user] {
        for (const char* text : {"1", "error<30", "score>6 2", ""}) {
            user.act([&] { bench.window()->findChild<QLineEdit*>("eventFilter")->setText(text); });
        }
    });
    add("nudge", [user] {
        user.trigger("armP");
        for (int nudge = 0; nudge < 10; ++nudge) {
            user.trigger("nudgeLater");
        }
        user.trigger("disarm");
    });
    add("map", [user] {
        for (const char* command : {"show-map", "accept", "mapColouring", "mapColouring", "mapZoomIn"}) {
            user.trigger(command);
        }
    });
    add("accept-all-undo-redo", [user] {
        user.onAll("accept");
        user.undoAndRedo();
    });
    add("delete-all-undo-redo", [user] {
        user.onAll("deleteEvents");
        user.undoAndRedo();
    });
    add("threshold-undo-redo", [user] {
        user.dragThreshold();
        user.undoAndRedo();
    });
    add("import", [user] { user.chooseFile("importEvents", user.original()); });
    // Without a model the locator is skipped, which takes minutes in its job. Every event is still read and stored.
    add("locate-all", [&workstation, user] {
        user.act(
            [&] { workstation.processing().locateAll([](PipelineSettings& settings) { settings.model.reset(); }); });
    });
    add("save-as", [user] { user.act([&] { user.state().moveTo(user.copy().replace_filename("saved.undertone")); }); });
    add("report", [&workstation, user] {
        const ReportOptions options{.events = chooseEvents(user.state().events(), EventChoice::Strongest)};
        user.act(
            [&] { startReport(workstation.figureSources(), options, user.copy().replace_extension(".pdf"), true); });
    });
}

}  // namespace undertone
