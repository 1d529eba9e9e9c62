#pragma once

#include <optional>
#include <string>
#include <vector>

#include <QWidget>

#include "engine/core/parameters.h"

namespace undertone {

class ParameterRow;

struct ParameterEdit {
    std::string key;
    std::optional<double> value;  ///< Empty for the default, or automatic.
    bool continues = false;       ///< A further move of the drag that made the last edit: undo takes both together.

    void applyTo(Values& values) const;
};

/// Controls generated from a parameter table. It changes no value itself: it reports edits, and shows what it is given.
/// A row's controls are named after its key: "KEY" for the slider, box or list, "KEY.value" and "KEY.reset".
class ParameterPanel : public QWidget {
    Q_OBJECT

public:
    explicit ParameterPanel(QWidget* parent = nullptr);

    /// Frequencies end at the Nyquist frequency of `rate`.
    void setParameters(const std::vector<Parameter>& parameters, double rate);
    void setValues(const Values& values);
    /// What the algorithm chose for the parameters that are left to it.
    void setAutomatic(const Values& automatic);

signals:
    void edited(const undertone::ParameterEdit& edit);

private:
    void showValues();

    QWidget* content_ = nullptr;
    std::vector<ParameterRow*> rows_;
    Values values_;
    Values automatic_;
    bool showsAdvanced_ = false;
};

}  // namespace undertone
