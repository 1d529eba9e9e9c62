#include "widgets/review/stage_form.h"

#include <algorithm>

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {

StageForm::StageForm(const StageSlot& slot, const std::vector<StageChoice>& chosen, double rate,
                     const FileChooser& chooseFile) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    for (const Stage* stage : slot.stages) {
        const auto choice = std::ranges::find(chosen, stage->name, &StageChoice::name);
        const bool isChosen = choice != chosen.end();
        const Entry entry{
            stage->name, new QWidget,
            new SettingsPanel(stage->settings, isChosen ? choice->values : SettingValues(), rate, chooseFile)};
        entries_.push_back(entry);
        auto* parts = new QVBoxLayout(entry.details);
        parts->setContentsMargins(0, 0, 0, 0);
        parts->addWidget(remarkLabel(engineText(stage->help)));
        parts->addWidget(entry.panel);
        if (slot.takesSeveral) {
            auto* box = new QCheckBox(engineText(stage->label));
            box->setObjectName(QString::fromStdString(slot.option + "." + stage->name));
            describe(box, box->text(), engineText(stage->help));
            box->setChecked(isChosen);
            connect(box, &QCheckBox::toggled, entry.details, &QWidget::setVisible);
            column->addWidget(box);
        }
        column->addWidget(entry.details);
        entry.details->setVisible(isChosen);
    }
    if (!slot.takesSeveral) {
        column->insertWidget(0, makeList(slot));
    }
}

std::vector<StageChoice> StageForm::chosen() const {
    std::vector<StageChoice> choices;
    for (const Entry& entry : entries_) {
        if (!entry.details->isHidden()) {
            choices.push_back({entry.name, entry.panel->values()});
        }
    }
    return choices;
}

void StageForm::showAutomatic(std::string_view stage, const Values& automatic) {
    if (const auto entry = std::ranges::find(entries_, stage, &Entry::name); entry != entries_.end()) {
        entry->panel->setAutomatic(automatic);
    }
}

QComboBox* StageForm::makeList(const StageSlot& slot) {
    auto* list = new QComboBox;
    list->setObjectName(QString::fromStdString(slot.option));
    describe(list, engineText(slot.label), engineText(slot.help));
    for (const Stage* stage : slot.stages) {
        list->addItem(engineText(stage->label), QString::fromStdString(stage->name));
    }
    const auto showOnly = [this](int index) {
        for (const Entry& entry : entries_) {
            entry.details->setVisible(&entry - entries_.data() == index);
        }
    };
    // A stage that this version lacks gives way to the default.
    const std::vector<StageChoice> known = chosen();
    list->setCurrentIndex(known.empty() ? 0 : list->findData(QString::fromStdString(known.front().name)));
    showOnly(list->currentIndex());
    connect(list, &QComboBox::currentIndexChanged, this, showOnly);
    return list;
}

}  // namespace undertone
