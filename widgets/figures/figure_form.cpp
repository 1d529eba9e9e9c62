#include "widgets/figures/figure_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

#include "widgets/controls.h"

namespace undertone {
namespace {

template <class Box, class Number>
Box* numberField(Number least, Number most, Number value, const QString& unit) {
    auto* box = new Box;
    if constexpr (std::is_floating_point_v<Number>) {
        box->setDecimals(1);
    }
    box->setRange(least, most);
    box->setValue(value);
    box->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    box->setKeyboardTracking(false);
    return box;
}

QDoubleSpinBox* lengthField(double millimetres) {
    return numberField<QDoubleSpinBox>(FigureStyle::leastMillimetres, FigureStyle::mostMillimetres, millimetres,
                                       FigureForm::tr("mm"));
}

}  // namespace

FigureForm::FigureForm(const FigureStyle& style, QWidget* parent)
    : QWidget(parent),
      preset_(new QComboBox),
      width_(lengthField(style.millimetres.width())),
      height_(lengthField(style.millimetres.height())),
      dpi_(numberField<QSpinBox>(FigureStyle::leastDpi, FigureStyle::mostDpi, style.dpi, tr("dpi"))),
      font_(numberField<QDoubleSpinBox>(FigureStyle::leastPoints, FigureStyle::mostPoints, style.fontPoints, tr("pt"))),
      theme_(printThemeChoice(style.theme)),
      columns_(numberField<QSpinBox>(0, FigureStyle::mostColumns, style.columns, {})),
      lettered_(new QCheckBox(tr("&Letter the panels"))),
      title_(new QLineEdit(style.title)) {
    for (const SizePreset& preset : sizePresets()) {
        preset_->addItem(preset.label);
    }
    preset_->setPlaceholderText(tr("Custom"));
    dpi_->setSingleStep(50);
    font_->setSingleStep(0.5);
    columns_->setSpecialValueText(tr("Automatic"));
    lettered_->setChecked(style.lettered);
    title_->setPlaceholderText(tr("None"));
    arrange();
    showPreset();

    connect(preset_, &QComboBox::currentIndexChanged, this, &FigureForm::takePreset);
    for (const QDoubleSpinBox* box : {width_, height_, font_}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &FigureForm::changed);
    }
    for (const QSpinBox* box : {dpi_, columns_}) {
        connect(box, &QSpinBox::valueChanged, this, &FigureForm::changed);
    }
    connect(theme_, &QComboBox::currentIndexChanged, this, &FigureForm::changed);
    connect(lettered_, &QCheckBox::toggled, this, &FigureForm::changed);
    connect(title_, &QLineEdit::textChanged, this, &FigureForm::changed);
    connect(this, &FigureForm::changed, this, &FigureForm::showPreset);
}

FigureStyle FigureForm::figureStyle() const {
    return {.millimetres = {width_->value(), height_->value()},
            .dpi = dpi_->value(),
            .fontPoints = font_->value(),
            .title = title_->text().trimmed(),
            .theme = static_cast<ThemeKind>(theme_->currentData().toInt()),
            .columns = columns_->value(),
            .lettered = lettered_->isChecked()};
}

void FigureForm::arrange() {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    addFormField(*form, preset_, "figure-size", tr("Size"), tr("A common figure size, with a font size to suit it."));
    addFormField(*form, width_, "figure-width", tr("Width"), tr("The width of the whole figure on paper."));
    addFormField(*form, height_, "figure-height", tr("Height"), tr("The height of the whole figure on paper."));
    addFormField(*form, dpi_, "figure-dpi", tr("Resolution"),
                 tr("The resolution of a PNG or a copied image. In a PDF or SVG, the highest resolution of the colour "
                    "displays."));
    addFormField(*form, font_, "figure-font", tr("Font size"),
                 tr("The size of the axes' text. Lines and symbols grow with it."));
    addFormField(*form, theme_, "figure-style", tr("Style"), theme_->accessibleDescription());
    addFormField(*form, columns_, "figure-columns", tr("Panels in a row"),
                 tr("Automatic keeps related views side by side."));
    addFormField(*form, title_, "figure-title", tr("Title"), tr("Plain text above the panels."));
    lettered_->setObjectName("figure-letters");
    describe(lettered_, tr("Letter the panels"), tr("Mark several panels (a), (b) and so on."));
    form->addRow(QString(), lettered_);
}

void FigureForm::takePreset(int index) {
    const SizePreset preset = sizePresets().at(index);
    {
        const QSignalBlocker quiet(this);
        width_->setValue(preset.millimetres.width());
        height_->setValue(preset.millimetres.height());
        font_->setValue(preset.fontPoints);
    }
    emit changed();
}

void FigureForm::showPreset() {
    const std::vector<SizePreset> presets = sizePresets();
    const auto found = std::ranges::find(presets, figureStyle().millimetres, &SizePreset::millimetres);
    const QSignalBlocker quiet(preset_);
    preset_->setCurrentIndex(found == presets.end() ? -1 : static_cast<int>(found - presets.begin()));
}

QComboBox* printThemeChoice(ThemeKind theme) {
    auto* choice = new QComboBox;
    choice->addItem(FigureForm::tr("Light"), static_cast<int>(ThemeKind::Light));
    choice->addItem(FigureForm::tr("Greyscale"), static_cast<int>(ThemeKind::Grey));
    choice->setCurrentIndex(theme == ThemeKind::Grey ? 1 : 0);
    describe(choice, FigureForm::tr("Style"), FigureForm::tr("Colour or greys on white, whatever the screen's theme."));
    return choice;
}

}  // namespace undertone
