#include "app/workstation/processing/shot_dialog.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

#include "widgets/controls.h"

namespace undertone {

ShotDialog::ShotDialog(QWidget* parent, const std::optional<GeoPoint>& origin,
                       const std::function<void(const Position&)>& then)
    : QDialog(parent) {
    setObjectName("shotDialog");
    setWindowTitle(tr("Orient sensors from a shot"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    form->addRow(remarkLabel(
        tr("The current event is taken as an explosion at this place. Each receiver's horizontal components are "
           "rotated so that its P motion points away from the shot. Check the P picks first.")));
    const auto addField = [&](const QString& label, double limit, int decimals, double value) {
        auto* field = new QDoubleSpinBox;
        field->setDecimals(decimals);
        field->setRange(-limit, limit);
        field->setValue(value);
        describe(field, label, tr("Where the shot was fired"));
        form->addRow(label, field);
        return field;
    };
    const auto* first =
        origin ? addField(tr("Latitude (°)"), 90, 6, origin->latitude) : addField(tr("East (m)"), 1e8, 1, 0);
    const auto* second =
        origin ? addField(tr("Longitude (°)"), 360, 6, origin->longitude) : addField(tr("North (m)"), 1e8, 1, 0);
    const auto* depth = addField(tr("Depth (m)"), 1e5, 1, 0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Orient"));
    describe(buttons->button(QDialogButtonBox::Ok), tr("Orient"),
             tr("Rotate the horizontal components, and locate every event again"));
    describe(buttons->button(QDialogButtonBox::Cancel), tr("Cancel"), tr("Leave the sensors as they are"));
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [=] {
        then(origin ? toLocal(*origin, {first->value(), second->value()}, depth->value())
                    : Position{first->value(), second->value(), depth->value()});
    });
}

}  // namespace undertone
