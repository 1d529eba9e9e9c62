#include "widgets/settings_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QToolButton>

#include "widgets/controls.h"
#include "widgets/parameter_panel.h"
#include "widgets/text.h"

namespace undertone {

SettingsPanel::SettingsPanel(SettingList settings, SettingValues values, double rate, FileChooser chooseFile)
    : settings_(std::move(settings)),
      values_(std::move(values)),
      chooseFile_(std::move(chooseFile)),
      numbers_(new ParameterPanel) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    for (const Setting& setting : settings_) {
        if (setting.type != Setting::Type::Number) {
            column->addWidget(lineFor(setting));
        }
    }
    column->addWidget(numbers_);
    numbers_->setParameters(numberParameters(settings_), rate);
    numbers_->setValues(numbersAmong(values_, settings_));
    connect(numbers_, &ParameterPanel::edited, this, [this](const ParameterEdit& edit) {
        if (edit.value) {
            values_[edit.key] = findSetting(settings_, edit.key, {}).format(edit.value);
        } else {
            values_.erase(edit.key);
        }
        numbers_->setValues(numbersAmong(values_, settings_));
    });
}

void SettingsPanel::setAutomatic(const Values& automatic) {
    numbers_->setAutomatic(automatic);
}

QWidget* SettingsPanel::lineFor(const Setting& setting) {
    const auto given = values_.find(setting.key);
    auto* line = new QLineEdit(given == values_.end() ? QString() : pathText(given->second));
    line->setObjectName(QString::fromStdString(setting.key));
    line->setPlaceholderText(pathText(setting.defaultText));
    describe(line, engineText(setting.label), engineText(setting.help));
    connect(line, &QLineEdit::textChanged, this, [this, &setting](const QString& text) {
        if (text.isEmpty()) {
            values_.erase(setting.key);
        } else {
            values_[setting.key] = setting.normalise(toPath(text).string()).value();
        }
    });

    auto* whole = new QWidget;
    auto* row = new QHBoxLayout(whole);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(plainLabel(engineText(setting.label)));
    row->addWidget(line, 1);
    if (setting.type == Setting::Type::Path) {
        QToolButton* browse = glyphButton("…", tr("Choose a file…"));
        connect(browse, &QToolButton::clicked, this, [this, target = QPointer(line)] {
            chooseFile_([target](const std::filesystem::path& path) {
                if (target) {
                    target->setText(pathText(path));
                }
            });
        });
        row->addWidget(browse);
    }
    return whole;
}

}  // namespace undertone
