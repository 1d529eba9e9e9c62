#include "widgets/plot/plot_row.h"

#include <QCoreApplication>
#include <QScopedValueRollback>

#include "widgets/plot/plot.h"

namespace undertone {

PlotRow::PlotRow(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PlotRow::append(Plot* plot) {
    plot->setParent(this);
    plot->setAxisVisible(QwtAxis::YLeft, plots_.empty());
    plot->canvas()->installEventFilter(this);
    plots_.push_back(plot);
    connect(plot, &Plot::viewChanged, this, [this, plot] {
        if (linking_) {
            return;
        }
        const QScopedValueRollback guard(linking_, true);
        for (Plot* other : plots_) {
            if (other != plot) {
                other->setView(plot->view());
            }
        }
    });
    plot->show();
    arrange();
}

void PlotRow::truncate(std::size_t count) {
    while (plots_.size() > count) {
        const Plot* last = plots_.back();
        plots_.pop_back();
        delete last;
    }
    arrange();
}

bool PlotRow::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        arrange();
    }
    return QWidget::event(event);
}

bool PlotRow::eventFilter(QObject* /*watched*/, QEvent* event) {
    // An axis or a colour bar has taken or freed some room.
    if (event->type() == QEvent::Resize) {
        QCoreApplication::postEvent(this, new QEvent(QEvent::LayoutRequest));
    }
    return false;
}

void PlotRow::arrange() {
    constexpr int gap = 8;
    std::vector<int> trimmings;
    int room = width() + gap;
    for (Plot* plot : plots_) {
        plot->updateLayout();
        trimmings.push_back(plot->width() - plot->canvas()->width());
        room -= trimmings.back() + gap;
    }
    int left = 0;
    for (std::size_t index = 0; index < plots_.size(); ++index) {
        const int size = std::max(room / static_cast<int>(plots_.size()), 20) + trimmings[index];
        plots_[index]->setGeometry(left, 0, size, height());
        left += size + gap;
    }
}

}  // namespace undertone
