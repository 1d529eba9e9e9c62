#include "widgets/records/import_form.h"

#include <array>

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QToolButton>

#include "engine/core/text.h"
#include "widgets/controls.h"
#include "widgets/text.h"
#include "widgets/wording.h"

namespace undertone {
namespace {

// The options whose fields do more than the table can say.
constexpr const char* rateKey = "rate";
constexpr const char* keptRateKey = "select-rate";
constexpr const char* geometryKey = "geometry";
constexpr const char* unitKey = "geometry-unit";
constexpr const char* spacingKey = "spacing";

}  // namespace

ImportForm::ImportForm(const InputOptions& options, QWidget* parent) : QTabWidget(parent) {
    tabBar()->setAccessibleName(tr("Groups of options"));
    SettingValues values = valuesOf(options);
    for (const Setting& option : inputOptionTable().settings()) {
        QFormLayout& page = *pageFor(option);
        const std::string& value = values[option.key];
        if (option.type == Setting::Type::List && !option.choices.empty()) {
            fields_[option.key] = addKeyedList(page, option, value);
        } else if (option.key == keptRateKey || !option.choices.empty()) {
            fields_[option.key] = addChoice(page, option, value);
        } else {
            fields_[option.key] = addText(page, option, value);
        }
        if (option.key == geometryKey) {
            addGeometryChooser(page);
        }
    }
    if (options.selectRate) {
        offerRate(values[keptRateKey]);
        static_cast<QComboBox*>(fields_.at(keptRateKey).control)->setCurrentIndex(1);
    }
    enableByGeometry();
}

InputOptions ImportForm::options() const {
    SettingValues values;
    for (const auto& [key, field] : fields_) {
        if (std::string text = field.text(); !text.empty()) {
            values[key] = std::move(text);
        }
    }
    values.erase(values.contains(geometryKey) ? spacingKey : unitKey);
    return inputOptionsFrom(values);
}

void ImportForm::setGeometryFile(const std::filesystem::path& path) {
    // One table's unit says nothing of the next one's.
    static_cast<QComboBox*>(fields_.at(unitKey).control)->setCurrentIndex(0);
    static_cast<QLineEdit*>(fields_.at(geometryKey).control)->setText(pathText(path));
}

void ImportForm::askFor(const ChoiceNeeded& choice) {
    for (const double rate : choice.rates()) {
        offerRate(valuesOf({.selectRate = rate}).at(keptRateKey));
    }
    constexpr std::array keys{rateKey, keptRateKey, unitKey};
    setCurrentIndex(0);
    fields_.at(keys.at(static_cast<std::size_t>(choice.kind()))).control->setFocus();
}

QFormLayout* ImportForm::pageFor(const Setting& option) {
    const SettingDisplay& display = option.display;
    QFormLayout*& form = pages_[display.page];
    if (form == nullptr) {
        auto* page = new QWidget;
        addTab(page, engineText(display.page));
        form = new QFormLayout(page);
        form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    }
    if (!display.heading.empty()) {
        form->addRow(headingLabel(engineText(display.heading)));
    }
    if (!display.remark.empty()) {
        form->addRow(remarkLabel(engineText(display.remark)));
    }
    return form;
}

QLineEdit* ImportForm::addLine(QFormLayout& page, const Setting& option, const QString& name, const QString& label) {
    auto* line = new QLineEdit;
    line->setPlaceholderText(engineText(option.display.blank));
    addFormField(page, line, name, label, engineText(option.help));
    connect(line, &QLineEdit::textChanged, this, &ImportForm::changed);
    return line;
}

ImportForm::Field ImportForm::addText(QFormLayout& page, const Setting& option, const std::string& value) {
    QLineEdit* line = addLine(page, option, QString::fromStdString(option.key), optionLabel(option.key));
    line->setText(pathText(value));
    const auto text = [this, line, type = option.type]() -> std::string {
        if (type == Setting::Type::Path) {
            return toPath(line->text());
        }
        const QString typed = line->text().trimmed();
        bool isLocalNumber = false;
        const double number = locale().toDouble(typed, &isLocalNumber);
        const bool converts = type == Setting::Type::Number && isLocalNumber && !parseNumber(typed.toStdString());
        return (converts ? QString::number(number, 'g', QLocale::FloatingPointShortest) : typed).toStdString();
    };
    return {line, text};
}

ImportForm::Field ImportForm::addChoice(QFormLayout& page, const Setting& option, const std::string& value) {
    auto* list = new QComboBox;
    addFormField(page, list, QString::fromStdString(option.key), optionLabel(option.key), engineText(option.help));
    if (option.choices.empty()) {
        list->addItem(engineText(option.display.blank));
        list->setEnabled(false);
    }
    for (std::size_t index = 0; index < option.choices.size(); ++index) {
        list->addItem(engineText(option.display.choiceLabels.at(index)), QString::fromStdString(option.choices[index]));
    }
    // Text may be spelt in a way that the list lacks, such as "feet".
    const QString given = QString::fromStdString(lowerCase(value));
    if (option.type == Setting::Type::Text && list->findData(given) < 0) {
        list->addItem(given, given);
    }
    list->setCurrentIndex(std::max(list->findData(given), 0));
    connect(list, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    return {list, [list] { return list->currentData().toString().toStdString(); }};
}

ImportForm::Field ImportForm::addKeyedList(QFormLayout& page, const Setting& option, const std::string& value) {
    std::map<std::string, std::string> given;
    for (const std::string& item : listItems(value)) {
        const std::size_t sign = item.find('=');
        given[lowerCase(trim(item.substr(0, sign)))] = item.substr(sign + 1);
    }
    std::vector<QLineEdit*> lines;
    for (const std::string& key : option.choices) {
        lines.push_back(addLine(page, option, QString::fromStdString(option.key + "." + key),
                                engineText(option.display.choiceLabels.at(lines.size()))));
        lines.back()->setText(QString::fromStdString(given[key]));
    }
    const auto text = [lines, &keys = option.choices] {
        std::vector<std::string> items;
        for (std::size_t index = 0; index < lines.size(); ++index) {
            if (const QString typed = lines[index]->text().trimmed(); !typed.isEmpty()) {
                items.push_back(join({keys[index], typed.toStdString()}, "="));
            }
        }
        return listText(items);
    };
    return {lines.front(), text};
}

void ImportForm::addGeometryChooser(QFormLayout& page) {
    auto* browse = new QToolButton;
    browse->setObjectName("browse-geometry");
    browse->setText(tr("Choose a file…"));
    describe(browse, browse->text(), tr("Choose a table of stations, or StationXML."));
    connect(browse, &QToolButton::clicked, this, &ImportForm::geometryWanted);
    page.addRow(QString(), browse);
    connect(static_cast<QLineEdit*>(fields_.at(geometryKey).control), &QLineEdit::textChanged, this,
            &ImportForm::enableByGeometry);
}

void ImportForm::offerRate(const std::string& rate) {
    auto* list = static_cast<QComboBox*>(fields_.at(keptRateKey).control);
    if (const QString exact = QString::fromStdString(rate); list->findData(exact) < 0) {
        list->addItem(tr("%1 Hz").arg(numberText(exact.toDouble(), 7)), exact);
        list->setEnabled(true);
    }
}

void ImportForm::enableByGeometry() const {
    const bool hasFile = !fields_.at(geometryKey).text().empty();
    fields_.at(unitKey).control->setEnabled(hasFile);
    fields_.at(spacingKey).control->setEnabled(!hasFile);
}

}  // namespace undertone
