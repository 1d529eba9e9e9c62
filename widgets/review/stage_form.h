#pragma once

#include <functional>
#include <vector>

#include <QWidget>

#include "engine/pipeline/stage_choices.h"
#include "widgets/settings_panel.h"

class QComboBox;

namespace undertone {

/// Chooses the stages of one slot from its registry, and adjusts them. Each keeps its settings while another is chosen.
/// The list is named after the slot's option. Where the slot takes several, each stage has a box named OPTION.STAGE.
class StageForm : public QWidget {
public:
    StageForm(const StageSlot& slot, const std::vector<StageChoice>& chosen, double rate,
              const FileChooser& chooseFile);

    std::vector<StageChoice> chosen() const;
    /// What that stage chose for its automatic settings when it last ran.
    void showAutomatic(std::string_view stage, const Values& automatic);

private:
    struct Entry {
        std::string name;
        QWidget* details = nullptr;  ///< Shown while the stage is chosen.
        SettingsPanel* panel = nullptr;
    };

    QComboBox* makeList(const StageSlot& slot);

    std::vector<Entry> entries_;
};

}  // namespace undertone
