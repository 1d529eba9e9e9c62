#include "widgets/tab_order.h"

#include <QLayout>
#include <QTabBar>
#include <QTabWidget>

namespace undertone {
namespace {

void chainFocus(QWidget* widget, QWidget*& last);

void chainFocus(const QLayout& layout, QWidget*& last) {
    for (int index = 0; index < layout.count(); ++index) {
        QLayoutItem* item = layout.itemAt(index);
        if (item->widget() != nullptr) {
            chainFocus(item->widget(), last);
        } else if (item->layout() != nullptr) {
            chainFocus(*item->layout(), last);
        }
    }
}

void chainFocus(QWidget* widget, QWidget*& last) {
    if ((widget->focusPolicy() & Qt::TabFocus) != 0 && widget->focusProxy() == nullptr) {
        if (last != nullptr) {
            QWidget::setTabOrder(last, widget);
        }
        last = widget;
    }
    if (const auto* tabs = qobject_cast<QTabWidget*>(widget)) {
        chainFocus(tabs->tabBar(), last);
        for (int index = 0; index < tabs->count(); ++index) {
            chainFocus(tabs->widget(index), last);
        }
    } else if (widget->layout() != nullptr) {
        chainFocus(*widget->layout(), last);
    } else {
        for (QWidget* child : widget->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (!child->isWindow()) {
                chainFocus(child, last);
            }
        }
    }
}

}  // namespace

void orderTabsByLayout(std::initializer_list<QWidget*> widgets) {
    QWidget* last = nullptr;
    for (QWidget* widget : widgets) {
        chainFocus(widget, last);
    }
}

}  // namespace undertone
