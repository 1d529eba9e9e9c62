#include "widgets/parameter_panel.h"

#include <QBoxLayout>
#include <QToolButton>

#include "widgets/controls.h"
#include "widgets/parameter_row.h"

namespace undertone {
namespace {

QVBoxLayout* flushColumn(QWidget* parent) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(5);
    return column;
}

}  // namespace

void ParameterEdit::applyTo(Values& values) const {
    if (value) {
        values[key] = *value;
    } else {
        values.erase(key);
    }
}

ParameterPanel::ParameterPanel(QWidget* parent) : QWidget(parent) {
    flushColumn(this);
}

void ParameterPanel::setParameters(const std::vector<Parameter>& parameters, double rate) {
    rows_.clear();
    if (content_ != nullptr) {
        // A field that loses the focus as it goes must not report to the next table's owner.
        const QSignalBlocker quiet(this);
        content_->setParent(nullptr);
        delete content_;
    }
    content_ = new QWidget;
    QVBoxLayout* column = flushColumn(content_);
    auto* advanced = new QWidget;
    flushColumn(advanced);
    for (const Parameter& parameter : parameters) {
        rows_.push_back(new ParameterRow(parameter, rate, [this](const ParameterEdit& edit) { emit edited(edit); }));
        (parameter.advanced ? advanced->layout() : column)->addWidget(rows_.back());
    }

    auto* fold = new QToolButton;
    fold->setObjectName("advanced");
    describe(fold, tr("Advanced"), tr("Show or hide the parameters that seldom need a change."));
    fold->setAutoRaise(true);
    const auto unfold = [this, fold, advanced](bool open) {
        showsAdvanced_ = open;
        fold->setText((open ? "▾ " : "▸ ") + tr("Advanced"));
        advanced->setVisible(open);
    };
    connect(fold, &QToolButton::clicked, this, [this, unfold] { unfold(!showsAdvanced_); });
    column->addWidget(fold);
    column->addWidget(advanced);
    fold->setHidden(advanced->layout()->count() == 0);
    unfold(showsAdvanced_);
    layout()->addWidget(content_);
    automatic_.clear();
    showValues();
}

void ParameterPanel::setValues(const Values& values) {
    values_ = values;
    showValues();
}

void ParameterPanel::setAutomatic(const Values& automatic) {
    automatic_ = automatic;
    showValues();
}

void ParameterPanel::showValues() {
    for (ParameterRow* row : rows_) {
        row->showValue(values_, automatic_);
    }
}

}  // namespace undertone
