#include "widgets/plot/diagnostic_view.h"

#include <cmath>
#include <limits>

#include <QBoxLayout>
#include <QPainter>
#include <QScrollBar>
#include <qwt_scale_map.h>

#include "widgets/controls.h"
#include "widgets/plot/diagnostic_ranges.h"
#include "widgets/plot/guides.h"
#include "widgets/plot/painting.h"
#include "widgets/plot/plot_row.h"
#include "widgets/text.h"

namespace undertone {
namespace {

using Role = Axis::Role;

/// The member of a cursor that an axis shares, or null.
std::optional<double> DataCursor::* cursorField(Role role) {
    switch (role) {
    case Role::Time:
        return &DataCursor::time;
    case Role::Channel:
        return &DataCursor::channel;
    case Role::Receiver:
        return &DataCursor::receiver;
    case Role::Frequency:
        return &DataCursor::frequency;
    default:
        return nullptr;
    }
}

bool countsTraces(const Axis& axis) {
    return axis.role == Role::Channel || axis.role == Role::Receiver;
}

/// What is added to an axis's values to show them: people count traces from 1.
double shownOffset(const Axis& axis, double timeOffset) {
    return axis.role == Role::Time ? timeOffset : static_cast<double>(countsTraces(axis));
}

void translate(Diagnostic& diagnostic, const QPointF& by) {
    for (Curve& curve : diagnostic.curves) {
        std::ranges::for_each(curve.x, [&](double& value) { value += by.x(); });
        std::ranges::for_each(curve.y, [&](double& value) { value += by.y(); });
    }
    for (Image& image : diagnostic.images) {
        image.x = {image.x.first + by.x(), image.x.last + by.x()};
        image.y = {image.y.first + by.y(), image.y.last + by.y()};
    }
    for (Marker& marker : diagnostic.markers) {
        marker.value += marker.vertical ? by.x() : by.y();
    }
}

std::size_t nearestCell(double value, Image::Extent extent, std::size_t count) {
    const auto last = static_cast<double>(count - 1);
    const double cell = (value - extent.first) / (extent.last - extent.first) * last;
    return cell > 0 ? static_cast<std::size_t>(std::lround(std::min(cell, last))) : 0;
}

float peakOf(const Image& image) {
    float peak = -std::numeric_limits<float>::infinity();
    for (const float value : image.values.flat()) {
        peak = std::max(peak, image.isSigned ? std::abs(value) : value);
    }
    return peak;
}

QString reading(const Axis& axis, double value) {
    const QString number = numberText(countsTraces(axis) ? std::round(value) : value, axis.role == Role::Time ? 6 : 4);
    return QString("%1 %2 %3").arg(engineText(axis.label), number, engineText(axis.unit)).trimmed();
}

QString headingOf(const Image& image) {
    return image.caption.empty() ? engineText(image.label) : engineText(image.caption);
}

}  // namespace

DiagnosticView::DiagnosticView(QWidget* parent)
    : QWidget(parent), row_(new PlotRow), pager_(new QScrollBar(Qt::Horizontal)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 4, 4, 0);
    column->setSpacing(0);
    column->addWidget(row_);
    column->addWidget(pager_);
    describe(pager_, tr("Panels"), tr("Scroll through the panels of this plot."));
    pager_->setFocusPolicy(Qt::StrongFocus);
    connect(pager_, &QScrollBar::valueChanged, this, &DiagnosticView::refresh);
    refresh();
}

void DiagnosticView::setDiagnostic(Diagnostic diagnostic, double timeOffset) {
    const bool another = diagnostic.key != diagnostic_.key;
    diagnostic_ = std::move(diagnostic);
    offset_ = {shownOffset(diagnostic_.x, timeOffset), shownOffset(diagnostic_.y, timeOffset)};
    std::erase_if(diagnostic_.images, [](const Image& image) { return image.values.empty(); });
    translate(diagnostic_, offset_);
    // The axes hold still under a dragged marker.
    if (!dragged_) {
        limits_ = limitsOf(diagnostic_);
    }
    colourRange_ = colourRangeOf(diagnostic_);
    placeholder_.clear();
    setAccessibleName(engineText(diagnostic_.title));
    refresh();
    if (another) {
        // A long stack opens on its strongest image.
        std::vector<float> peaks(diagnostic_.images.size());
        std::ranges::transform(diagnostic_.images, peaks.begin(), peakOf);
        const auto strongest = std::ranges::max_element(peaks);
        pager_->setValue(static_cast<int>(strongest - peaks.begin()) - pager_->pageStep() / 2);
        plots().front()->setView(limits_);
    }
}

void DiagnosticView::clear(const QString& placeholder) {
    diagnostic_ = {};
    limits_ = {};
    placeholder_ = placeholder;
    refresh();
}

void DiagnosticView::setVeil(const QString& text) {
    if (text != std::exchange(veil_, text)) {
        refresh();
    }
}

void DiagnosticView::showCursor(const DataCursor& cursor) {
    const auto on = [&](const Axis& axis, double offset) -> std::optional<double> {
        const auto field = cursorField(axis.role);
        return field != nullptr && cursor.*field ? std::optional(*(cursor.*field) + offset) : std::nullopt;
    };
    for (Plot* plot : plots()) {
        plot->setCrosshair(on(diagnostic_.x, offset_.x()), on(diagnostic_.y, offset_.y()));
    }
}

void DiagnosticView::setTimeSpan(Span seconds) {
    PlotView view = plots().front()->view();
    if (diagnostic_.x.role == Role::Time) {
        view.x = {seconds.from + offset_.x(), seconds.to + offset_.x()};
    } else if (diagnostic_.y.role == Role::Time) {
        view.y = {seconds.from + offset_.y(), seconds.to + offset_.y()};
    } else {
        return;
    }
    plots().front()->setView(view);
}

const std::vector<Plot*>& DiagnosticView::plots() const {
    return row_->plots();
}

void DiagnosticView::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    if (plotsThatFit() != plots().size()) {
        refresh();
    }
}

std::size_t DiagnosticView::plotsThatFit() const {
    const int room = width() / (fontMetrics().height() * 14);
    return std::max<std::size_t>(std::min<std::size_t>(diagnostic_.images.size(), room), 1);
}

const Image* DiagnosticView::imageOf(std::size_t plot) const {
    const std::size_t index = pager_->value() + plot;
    return index < diagnostic_.images.size() ? &diagnostic_.images[index] : nullptr;
}

void DiagnosticView::addPlot() {
    const std::size_t index = plots().size();
    auto* plot = new Plot;
    plot->setLayer(
        "diagnostic", [this, index](QPainter& painter, const PlotFrame& frame) { paint(painter, frame, index); },
        Plot::dataLevel);
    plot->addDragHandler([this, plot](const PlotPointer& pointer) { return dragMarker(*plot, pointer); });
    connect(plot, &Plot::pointed, this, [this, index](const PlotPointer& pointer) { point(index, pointer); });
    connect(plot, &Plot::clicked, this, [this](const PlotPointer& pointer) { emit clicked(pointer.point - offset_); });
    connect(plot, &Plot::pointerLeft, this, [this] {
        emit pointed({}, {});
        emit moveoutPointed({});
    });
    row_->append(plot);
}

void DiagnosticView::refresh() {
    const std::size_t count = plotsThatFit();
    const QSignalBlocker quiet(pager_);
    pager_->setMaximum(static_cast<int>(std::max(diagnostic_.images.size(), count) - count));
    pager_->setPageStep(static_cast<int>(count));
    pager_->setVisible(pager_->maximum() > 0);
    row_->truncate(count);
    while (plots().size() < count) {
        addPlot();
    }
    const bool hasImages = !diagnostic_.images.empty();
    const bool empty = !hasImages && diagnostic_.curves.empty();
    for (std::size_t index = 0; index < count; ++index) {
        Plot& plot = *plots()[index];
        plot.setHeading(hasImages ? headingOf(*imageOf(index)) : QString());
        plot.setAccessibleName((accessibleName() + ' ' + plot.accessibleName()).trimmed());
        plot.setAxes({axisText(diagnostic_.x), diagnostic_.x.logarithmic},
                     {axisText(diagnostic_.y), diagnostic_.y.logarithmic,
                      countsTraces(diagnostic_.y) || diagnostic_.y.role == Role::Time});
        plot.setAxisVisible(QwtAxis::XBottom, !empty);
        plot.setAxisVisible(QwtAxis::YLeft, !empty && index == 0);
        plot.setWheelAxes(hasImages ? Qt::Horizontal | Qt::Vertical : Qt::Orientations(Qt::Horizontal));
        std::optional<Plot::ColourBar> bar;
        if (hasImages && index + 1 == count) {
            bar = {axisText(diagnostic_.colour), colourRange_, diagnostic_.images.front().isSigned};
        }
        plot.setColourBar(bar);
        plot.setPlaceholder(placeholder_);
        plot.setVeil(empty ? QString() : veil_);
        plot.setLimits(limits_);
        const QSignalBlocker unlinked(plot);
        plot.setView(plots().front()->view());
    }
}

void DiagnosticView::paint(QPainter& painter, const PlotFrame& frame, std::size_t plot) const {
    if (const Image* image = imageOf(plot)) {
        paintImage(painter, frame, *image, colourRange_);
    } else if (!diagnostic_.curves.empty()) {
        paintGrid(painter, frame, *plots()[plot]);
    }
    paintCurves(painter, frame, diagnostic_.curves);
    for (const Marker& marker : diagnostic_.markers) {
        paintMarker(painter, frame, dragged_ && dragged_->parameter == marker.parameter ? *dragged_ : marker);
    }
}

void DiagnosticView::point(std::size_t plot, const PlotPointer& pointer) {
    if (diagnostic_.curves.empty() && diagnostic_.images.empty()) {
        return;
    }
    const QPointF at = pointer.point - offset_;
    DataCursor cursor;
    for (const auto& [axis, value] : {std::pair(&diagnostic_.x, at.x()), std::pair(&diagnostic_.y, at.y())}) {
        if (const auto field = cursorField(axis->role)) {
            cursor.*field = countsTraces(*axis) ? std::round(value) : value;
        }
    }
    QStringList readings{reading(diagnostic_.x, pointer.point.x()), reading(diagnostic_.y, pointer.point.y())};
    std::vector<double> moveout;
    if (const Image* image = imageOf(plot)) {
        const std::size_t row = nearestCell(pointer.point.y(), image->y, image->values.rows());
        const std::size_t column = nearestCell(pointer.point.x(), image->x, image->values.columns());
        readings.append(reading(diagnostic_.colour, image->values[row][column]));
        for (std::size_t index = 0; row < image->moveouts.rows() && index < image->moveouts.columns(); ++index) {
            moveout.push_back(at.x() + image->moveouts[row][index]);
        }
    }
    const Marker* marker = markerNear(*plots()[plot], pointer);
    const Qt::CursorShape grip = marker != nullptr && marker->vertical ? Qt::SplitHCursor : Qt::SplitVCursor;
    plots()[plot]->canvas()->setCursor(marker != nullptr ? grip : Qt::CrossCursor);
    emit pointed(cursor, readings.join("   "));
    emit moveoutPointed(moveout);
}

const Marker* DiagnosticView::markerNear(const Plot& plot, const PlotPointer& pointer) const {
    constexpr double grasp = 6;
    const auto found = std::ranges::find_if(diagnostic_.markers, [&](const Marker& marker) {
        const QPointF away = plot.pixelOf({marker.value, marker.value}) - pointer.pixel;
        return !marker.parameter.empty() && std::abs(marker.vertical ? away.x() : away.y()) <= grasp;
    });
    return found != diagnostic_.markers.end() ? &*found : nullptr;
}

Plot::Drag DiagnosticView::dragMarker(const Plot& plot, const PlotPointer& pointer) {
    const Marker* marker = markerNear(plot, pointer);
    if (marker == nullptr) {
        return {};
    }
    dragged_ = *marker;
    return [this, continues = false](const PlotPointer& now, bool ended) mutable {
        const bool vertical = dragged_->vertical;
        if (ended) {
            for (Marker& shown : diagnostic_.markers) {
                shown.value = shown.parameter == dragged_->parameter ? dragged_->value : shown.value;
            }
            dragged_.reset();
            return;
        }
        const Span limit = vertical ? limits_.x : limits_.y;
        dragged_->value = std::clamp(vertical ? now.point.x() : now.point.y(), limit.from, limit.to);
        std::ranges::for_each(plots(), &Plot::replot);
        emit markerDragged({dragged_->parameter, dragged_->value - (vertical ? offset_.x() : offset_.y()),
                            std::exchange(continues, true)});
    };
}

}  // namespace undertone
