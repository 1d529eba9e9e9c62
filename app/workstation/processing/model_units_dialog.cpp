#include "app/workstation/processing/model_units_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include "widgets/controls.h"

namespace undertone {

ModelUnitsDialog::ModelUnitsDialog(QWidget* parent, const QString& doubt,
                                   const std::function<void(const ModelOptions&)>& then)
    : QDialog(parent) {
    setObjectName("modelUnitsDialog");
    setWindowTitle(tr("Units of the model"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    form->addRow(remarkLabel(doubt));
    const auto addUnits = [&](const QString& name, const QString& label, const QStringList& units) {
        auto* choice = new QComboBox;
        choice->addItem(tr("As its heading says"));
        for (const QString& unit : units) {
            choice->addItem(unit, unit);
        }
        addFormField(*form, choice, name, label, tr("The unit that the table's numbers are in"));
        return choice;
    };
    const auto* depth = addUnits("depthUnit", tr("Depths"), {"m", "km", "ft", "mm"});
    const auto* speed = addUnits("speedUnit", tr("Velocities"), {"m/s", "km/s", "ft/s"});

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    describe(buttons->button(QDialogButtonBox::Ok), tr("Load"), tr("Read the model in these units"));
    describe(buttons->button(QDialogButtonBox::Cancel), tr("Cancel"), tr("Keep the model as it is"));
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [=] {
        then({depth->currentData().toString().toStdString(), speed->currentData().toString().toStdString()});
    });
    setMinimumWidth(24 * fontMetrics().height());
}

}  // namespace undertone
