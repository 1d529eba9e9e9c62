#include "app/workstation/records/record_strip.h"

#include <QAction>
#include <QSettings>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/records/record_overview.h"

namespace undertone {
namespace {

/// A record up to this long is taken in at a glance, and leaves the room to the sections.
constexpr std::size_t shortRecord = 8000;
/// A first pass covers any record in moments. The second reads every sample of some 16 GB.
constexpr std::size_t firstPassValues = 50'000'000;
constexpr std::size_t secondPassValues = 4'000'000'000;
constexpr const char* stripSetting = "layout/overview";

class RecordStrip : public RecordOverview {
    Q_DECLARE_TR_FUNCTIONS(RecordStrip)

public:
    explicit RecordStrip(Workbench& bench) : bench_(bench) {
        setObjectName("record-overview");
        describe(this, tr("Overview"),
                 tr("The whole record. Grey bars rise with activity, amber marks gaps, and the frame is the window on "
                    "show. Click or drag to move it, and turn the wheel to zoom the strip."));
        setContentsMargins(6, 4, 6, 0);
        hide();
        wanted_ = bench.addCommand({.menu = Menu::View,
                                    .name = "overview",
                                    .text = tr("Overview of long records"),
                                    .help = tr("Show the whole record above the sections.")},
                                   [this] {
                                       bench_.settings().setValue(stripSetting, wanted_->isChecked());
                                       restart();
                                   });
        wanted_->setCheckable(true);
        wanted_->setChecked(bench.settings().value(stripSetting, true).toBool());

        RecordState* record = &bench.record();
        connect(record, &RecordState::opened, this, &RecordStrip::restart);
        connect(record, &RecordState::windowChanged, this, [this, record] { setWindow(record->window()); });
        connect(this, &RecordOverview::timeChosen, record, &RecordState::centreOn);
        connect(this, &Plot::pointerLeft, this, [this] { bench_.showReadout({}); });
        connect(this, &Plot::pointed, this, [this](const PlotPointer& pointer) {
            const Time time = archive_->start().plusSeconds(std::clamp(pointer.point.x(), 0.0, limits().x.to));
            bench_.showReadout(QString::fromStdString(formatTime({time.nanoseconds / 1'000'000 * 1'000'000})));
        });
    }

private:
    void restart() {
        bench_.jobs().cancel(job_);
        ++round_;
        archive_ = bench_.record().source().archive;
        setVisible(archive_ && archive_->sampleCount() > shortRecord && wanted_->isChecked());
        if (!isHidden()) {
            setRecord(archive_->range());
            setWindow(bench_.record().window());
            startPass(firstPassValues);
        }
    }

    void startPass(std::size_t mostValues) {
        // The workbench ends every job before it deletes the window.
        const OverviewSink fillIn = [this, round = round_](const Overview& part) {
            QMetaObject::invokeMethod(this, [this, round, part] { showPart(part, round); }, Qt::QueuedConnection);
        };
        job_ = bench_.run(
            {.title = tr("Reading the overview"), .priority = Priority::Background},
            [archive = archive_, mostValues, fillIn](const Progress& progress) {
                return scanOverview(*archive, mostValues, fillIn, progress);
            },
            [this, mostValues](Overview whole) {
                const bool again = !whole.thorough && mostValues < secondPassValues && !bench_.isUnattended();
                setOverview(std::move(whole));
                bench_.reportWarnings(bench_.record().takeNewWarnings());
                if (again) {
                    startPass(secondPassValues);
                }
            });
    }

    /// What an earlier pass found stays beyond the part that has been read.
    void showPart(Overview part, int round) {
        if (round != round_) {
            return;
        }
        const Overview& earlier = overview();
        for (; part.binsRead < earlier.binsRead; ++part.binsRead) {
            part.activity[part.binsRead] = earlier.activity[part.binsRead];
            part.missing[part.binsRead] = earlier.missing[part.binsRead];
            part.thorough = false;
        }
        setOverview(std::move(part));
    }

    Workbench& bench_;
    QAction* wanted_ = nullptr;
    ArchivePtr archive_;
    JobId job_ = 0;
    int round_ = 0;
};

}  // namespace

QWidget* makeRecordStrip(Workbench& bench) {
    return new RecordStrip(bench);
}

}  // namespace undertone
