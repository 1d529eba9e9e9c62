#include "app/workstation/catalog/event_panel_width.h"

#include <QEvent>
#include <QSettings>
#include <QSplitter>

#include "app/workstation/shell/workbench.h"

namespace undertone {

EventPanelWidth::EventPanelWidth(Workbench& bench, QWidget* panel, std::vector<QWidget*> workspaces)
    : QObject(panel),
      bench_(bench),
      panel_(panel),
      workspaces_(std::move(workspaces)),
      splitter_(&bench.panelSplitter()),
      otherWidth_(bench.settings().value("layout/eventPanel", 35 * panel->fontMetrics().height()).toInt()) {
    for (QWidget* workspace : workspaces_) {
        workspace->installEventFilter(this);
    }
    connect(&bench, &Workbench::closing, this, [this] {
        // The next run starts in a workspace with the narrow panel.
        if (wide_) {
            setWide(false);
            bench_.settings().setValue("layout/" + splitter_->objectName(), splitter_->saveState());
        }
        bench_.settings().setValue("layout/eventPanel", otherWidth_);
    });
}

bool EventPanelWidth::eventFilter(QObject* /*watched*/, QEvent* event) {
    if ((event->type() == QEvent::Show || event->type() == QEvent::Hide) && !event->spontaneous()) {
        // By then the next workspace is on show, and laid out.
        const auto follow = [this] { setWide(std::ranges::any_of(workspaces_, &QWidget::isVisible)); };
        QMetaObject::invokeMethod(this, follow, Qt::QueuedConnection);
    }
    return false;
}

void EventPanelWidth::setWide(bool wide) {
    if (wide == std::exchange(wide_, wide)) {
        return;
    }
    if (wide) {
        bench_.showPanel(panel_);
    }
    const QList<int> sizes = splitter_->sizes();
    const int width = std::exchange(otherWidth_, sizes.front() > 0 ? sizes.front() : otherWidth_);
    splitter_->setSizes({width, sizes.front() + sizes.back() - width});
}

}  // namespace undertone
