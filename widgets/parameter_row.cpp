#include "widgets/parameter_row.h"

#include <cmath>

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>
#include <QWheelEvent>

#include "engine/core/diagnostics.h"
#include "engine/core/error.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr int sliderSteps = 1000;

/// The wheel scrolls the panel, and changes a control only once that has the focus.
template <class Control>
class WheelSafe : public Control {
public:
    WheelSafe() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus()) {
            Control::wheelEvent(event);
        } else {
            event->ignore();
        }
    }
};

std::optional<double> lookUp(const Values& values, const std::string& key) {
    const auto found = values.find(key);
    return found != values.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace

ParameterRow::ParameterRow(Parameter parameter, double rate, std::function<void(const ParameterEdit&)> report)
    : parameter_(std::move(parameter)),
      maximum_(parameter_.maximumAt(rate)),
      report_(std::move(report)),
      reset_(glyphButton("↺", tr("Reset %1").arg(engineText(parameter_.label)))) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(4);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    if (parameter_.kind == Parameter::Kind::Flag) {
        addFlag(*grid);
    } else {
        // The word joiner keeps a unit such as m/s on one line.
        QLabel* label =
            plainLabel(axisText({.label = parameter_.label, .unit = parameter_.unit}).replace('/', "/\u2060"));
        label->setWordWrap(true);
        label->setToolTip(plainTip(engineText(parameter_.help)));
        grid->addWidget(label, 0, 0);
        parameter_.kind == Parameter::Kind::Choice ? addChoices(*grid) : addSlider(*grid);
    }
    reset_->setObjectName(QString::fromStdString(parameter_.key + ".reset"));
    reset_->setFixedWidth(fontMetrics().height() + 6);
    connect(reset_, &QToolButton::clicked, this, [this] { report_({parameter_.key}); });
    grid->addWidget(reset_, 0, 2);
}

void ParameterRow::showValue(const Values& values, const Values& automatic) {
    const std::optional<double> set = lookUp(values, parameter_.key);
    const std::optional<double> fixed = set ? set : parameter_.defaultValue;
    const std::optional<double> chosen = lookUp(automatic, parameter_.key);
    const double shown = fixed.value_or(chosen.value_or(parameter_.minimum));
    reset_->setEnabled(set.has_value());
    if (flag_ != nullptr) {
        flag_->setChecked(shown != 0);
    } else if (choices_ != nullptr) {
        choices_->setCurrentIndex(choices_->findData(fixed ? static_cast<int>(*fixed) : -1));
    } else {
        // Rounding must not pull the handle back, or small steps would get nowhere.
        if (!slider_->isSliderDown() && valueAt(slider_->value()) != shown) {
            const QSignalBlocker quiet(slider_);
            slider_->setValue(positionOf(shown));
        }
        if (!typed_->isModified() || !typed_->hasFocus()) {
            typed_->setText(fixed ? numberText(*fixed, 6) : QString());
            rangeHint_->hide();
        }
        typed_->setPlaceholderText(chosen ? tr("auto %1").arg(numberText(*chosen, 3)) : tr("auto"));
    }
}

void ParameterRow::addSlider(QGridLayout& grid) {
    typed_ = new QLineEdit;
    describeControl(typed_, ".value");
    typed_->setAlignment(Qt::AlignRight);
    typed_->setFixedWidth(fontMetrics().horizontalAdvance(tr("auto %1").arg("0.0000")) + 14);
    connect(typed_, &QLineEdit::editingFinished, this, &ParameterRow::takeTyped);
    grid.addWidget(typed_, 0, 1);

    slider_ = new WheelSafe<QSlider>;
    describeControl(slider_, "");
    slider_->setOrientation(Qt::Horizontal);
    const bool counts = parameter_.kind == Parameter::Kind::Integer && !isLogarithmic();
    slider_->setMaximum(counts ? static_cast<int>(std::clamp<double>(maximum_ - parameter_.minimum, 1, sliderSteps))
                               : sliderSteps);
    slider_->setSingleStep(std::max(slider_->maximum() / 100, 1));
    slider_->setPageStep(std::max(slider_->maximum() / 10, 1));
    connect(slider_, &QSlider::sliderPressed, this, [this] { dragged_ = false; });
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        report_({parameter_.key, valueAt(position), slider_->isSliderDown() && std::exchange(dragged_, true)});
    });
    grid.addWidget(slider_, 1, 0, 1, 3);

    rangeHint_ = remarkLabel({});
    rangeHint_->setObjectName(QString::fromStdString(parameter_.key + ".complaint"));
    grid.addWidget(rangeHint_, 2, 0, 1, 3);
    rangeHint_->hide();
}

void ParameterRow::addFlag(QGridLayout& grid) {
    flag_ = new QCheckBox(engineText(parameter_.label));
    describeControl(flag_, "");
    connect(flag_, &QCheckBox::clicked, this, [this](bool on) { report_({parameter_.key, on ? 1 : 0}); });
    grid.addWidget(flag_, 0, 0, 1, 2);
}

void ParameterRow::addChoices(QGridLayout& grid) {
    choices_ = new WheelSafe<QComboBox>;
    describeControl(choices_, "");
    if (!parameter_.defaultValue) {
        choices_->addItem(tr("auto"), -1);
    }
    for (std::size_t index = 0; index < parameter_.choices.size(); ++index) {
        choices_->addItem(engineText(parameter_.choices[index]), static_cast<int>(index));
    }
    connect(choices_, &QComboBox::activated, this, [this] {
        const int index = choices_->currentData().toInt();
        report_({parameter_.key, index >= 0 ? std::optional<double>(index) : std::nullopt});
    });
    grid.addWidget(choices_, 0, 1);
}

void ParameterRow::describeControl(QWidget* control, const QString& suffix) const {
    control->setObjectName(QString::fromStdString(parameter_.key) + suffix);
    describe(control, engineText(parameter_.label), engineText(parameter_.help));
}

void ParameterRow::takeTyped() {
    if (!typed_->isModified()) {
        return;
    }
    QString text = typed_->text().trimmed().replace(',', '.');
    if (const QString unit = QString::fromStdString(parameter_.unit); text.endsWith(unit, Qt::CaseInsensitive)) {
        text.chop(unit.size());
    }
    try {
        const bool resets = text.isEmpty() || text == tr("auto");
        const std::optional<double> value = resets ? std::nullopt : parameter_.parse(text.toStdString());
        typed_->setModified(false);
        rangeHint_->hide();
        report_({parameter_.key, value});
    } catch (const UsageError&) {
        const QString range = parameter_.kind == Parameter::Kind::Integer ? tr("Type a whole number from %1 to %2.")
                                                                          : tr("Type a number from %1 to %2.");
        rangeHint_->setText(range.arg(numberText(parameter_.minimum), numberText(maximum_)));
        rangeHint_->show();
    }
}

int ParameterRow::positionOf(double value) const {
    const double least = parameter_.minimum;
    const double share =
        isLogarithmic() ? std::log(value / least) / std::log(maximum_ / least) : (value - least) / (maximum_ - least);
    return share > 0 ? static_cast<int>(std::lround(std::min(share, 1.0) * slider_->maximum())) : 0;
}

double ParameterRow::valueAt(int position) const {
    const double least = parameter_.minimum;
    const double share = static_cast<double>(position) / slider_->maximum();
    const double exact =
        isLogarithmic() ? least * std::pow(maximum_ / least, share) : std::lerp(least, maximum_, share);
    // Three figures keep recipes readable.
    const double rounded =
        parameter_.kind == Parameter::Kind::Integer ? std::round(exact) : QString::number(exact, 'g', 3).toDouble();
    return std::clamp(rounded, least, maximum_);
}

}  // namespace undertone
