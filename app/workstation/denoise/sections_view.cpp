#include "app/workstation/denoise/sections_view.h"

#include <cmath>

#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QScrollBar>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/plot/plot_row.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

/// Fine enough to step through a year by the tenth of a second.
constexpr double scrollSteps = 1e9;

}  // namespace

SectionsView::SectionsView(Workbench& bench, std::size_t count)
    : bench_(bench), layout_(new QHBoxLayout(this)), row_(new PlotRow), scrollBar_(new QScrollBar) {
    layout_->setContentsMargins(2, 3, 4, 0);
    layout_->setSpacing(3);
    layout_->addWidget(row_, 1);
    layout_->addWidget(scrollBar_);
    scrollBar_->setObjectName("time-scroll");
    describe(scrollBar_, tr("Time"), tr("Scroll through the record."));
    connect(scrollBar_, &QScrollBar::valueChanged, this, &SectionsView::scrollTo);

    const RecordState* record = &bench.record();
    connect(record, &RecordState::opened, this, [this] {
        // Another record starts with all its traces in view, even if it has as many as the last.
        const QScopedValueRollback guard(following_, true);
        for (SectionPlot* section : sections_) {
            section->setRecord(nullptr, {}, {});
        }
    });
    connect(record, &RecordState::archiveChanged, this, &SectionsView::followState);
    connect(record, &RecordState::channelChanged, this, &SectionsView::followState);
    connect(record, &RecordState::windowChanged, this, &SectionsView::followWindow);
    connect(&bench.display(), &DisplayState::styleChanged, this, &SectionsView::followState);
    connect(&bench.display(), &DisplayState::scalingChanged, this, &SectionsView::followState);
    setCount(count);
}

void SectionsView::setCount(std::size_t count) {
    row_->truncate(count);
    sections_.resize(std::min(sections_.size(), count));
    while (sections_.size() < count) {
        addSection();
    }
    followState();
}

void SectionsView::showCursor(std::optional<Time> time, std::optional<std::size_t> channel) {
    for (SectionPlot* section : sections_) {
        section->showCursor(time, channel);
    }
}

void SectionsView::addSection() {
    auto* section = new SectionPlot;
    sections_.push_back(section);
    row_->append(section);
    connect(section, &Plot::viewChanged, this, [this, section] {
        if (!following_ && section == sections_.front()) {
            bench_.record().setWindow(section->timeWindow());
            publishReceivers();
        }
    });
    connect(section, &Plot::gainTurned, &bench_.display(), &DisplayState::turnGain);
    connect(section, &SectionPlot::placeClicked, this,
            [this](const SectionPoint& place) { bench_.record().setChannel(place.channel); });
    connect(section, &SectionPlot::placePointed, this,
            [this, section](const SectionPoint& place) { point(*section, place); });
    connect(section, &Plot::pointerLeft, this, [this] {
        showCursor({}, {});
        bench_.showReadout({});
        emit cursorMoved({}, {});
    });
}

void SectionsView::followState() {
    const RecordState& record = bench_.record();
    const DisplayState& display = bench_.display();
    const ArchivePtr& archive = record.archive();
    for (SectionPlot* section : sections_) {
        // Halfway through, the sections disagree, and must not pass their views to each other.
        const QSignalBlocker quiet(section);
        section->setSectionStyle(display.style());
        section->setShowsColourBar(section == sections_.back() || !display.sharesScale());
        if (archive) {
            section->setRecord(archive->layout(), archive->start(), archive->range(), record.longestWindow());
            section->setSelectedChannel(record.channel());
            section->setView(sections_.front()->view());
        }
    }
    const bool down = display.style().timeDown;
    layout_->setDirection(down ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    scrollBar_->setOrientation(down ? Qt::Vertical : Qt::Horizontal);

    followWindow();
    publishReceivers();
}

void SectionsView::publishReceivers() {
    const ArchivePtr& archive = bench_.record().archive();
    if (!archive || !isVisible()) {
        return;
    }
    const SectionPlot& section = *sections_.front();
    const bool down = bench_.display().style().timeDown;
    const Layout& layout = *archive->layout();
    SampleRange visible{layout.receivers().size(), 0};
    for (const std::size_t channel : section.shownChannels()) {
        const QPointF point = section.pointOf({channel, archive->start()});
        if (channel < layout.channels().size() &&
            (down ? section.view().x.contains(point.x()) : section.view().y.contains(point.y()))) {
            visible = {std::min(visible.begin, layout.receiverOf(channel)),
                       std::max(visible.end, layout.receiverOf(channel) + 1)};
        }
    }
    bench_.display().setVisibleReceivers(visible.begin < visible.end ? visible : SampleRange{});
}

void SectionsView::followWindow() {
    const RecordState& record = bench_.record();
    if (!record.isOpen()) {
        return;
    }
    const QScopedValueRollback guard(following_, true);
    sections_.front()->setTimeWindow(record.window());
    const TimeRange whole = record.archive()->range();
    const auto steps = [&](double seconds) {
        return static_cast<int>(std::lround(seconds / whole.seconds() * scrollSteps));
    };
    const int page = steps(record.window().seconds());
    scrollBar_->setMaximum(steps(whole.seconds()) - page);
    scrollBar_->setPageStep(std::max(page - page / 10, 1));
    scrollBar_->setSingleStep(std::max(page / 10, 1));
    scrollBar_->setValue(steps(record.window().from.secondsSince(whole.from)));
}

void SectionsView::scrollTo(int position) {
    RecordState& record = bench_.record();
    if (!following_ && record.isOpen()) {
        const TimeRange whole = record.archive()->range();
        const Time from = whole.from.plusSeconds(whole.seconds() * position / scrollSteps);
        record.setWindow({from, from.plusSeconds(record.window().seconds())});
    }
}

void SectionsView::point(const SectionPlot& section, const SectionPoint& place) {
    const Archive& archive = *bench_.record().archive();
    const int decimals = std::clamp(static_cast<int>(std::ceil(std::log10(archive.rate()))), 0, 9);
    QStringList parts{QString::fromStdString(archive.layout()->channels()[place.channel].id),
                      fixedText(place.time.secondsSince(archive.start()), decimals) + " s",
                      QString::fromStdString(formatTime({place.time.nanoseconds / 1000 * 1000}))};
    if (section.traces() && section.traces()->gather().range().contains(place.time)) {
        const Gather& gather = section.traces()->gather();
        const std::size_t sample = std::min(gather.samplesIn({place.time, place.time}).begin, gather.sampleCount() - 1);
        const double value = gather[place.channel][sample];
        parts.append(std::isnan(value) ? tr("gap") : tr("amplitude %1").arg(numberText(value)));
    }
    bench_.showReadout(parts.join("     "));
    showCursor(place.time, place.channel);
    emit cursorMoved(place.time, place.channel);
}

}  // namespace undertone
