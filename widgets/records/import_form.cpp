#include "widgets/records/import_form.h"

#include <array>
#include <cmath>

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

/// The keys of InputOptions::headerBytes.
constexpr std::array headerWords{"record", "receiver", "component", "x", "y", "elevation"};

QString byteOption(const std::string& word) {
    return QString::fromStdString(word + "-byte");
}

QString exactText(std::optional<double> value) {
    return value ? QString::number(*value, 'f', QLocale::FloatingPointShortest) : QString();
}

}  // namespace

ImportForm::ImportForm(const InputOptions& options, QWidget* parent) : QTabWidget(parent) {
    tabBar()->setAccessibleName(tr("Groups of options"));
    QFormLayout* basics = addPage(tr("Array"));
    addSampling(basics);
    addReceivers(basics);
    addPositions(basics);
    addPart(addPage(tr("Part")));
    addHeaderWords(addPage(optionLabel("header-bytes")));
    showOptions(options);
}

InputOptions ImportForm::options() const {
    InputOptions options{.rate = positive("rate"),
                         .geometry = toPath(texts_.at("geometry")->text()),
                         .start = text("start"),
                         .end = text("end"),
                         .resample = positive("resample"),
                         .layout = static_cast<TraceLayout>(traceLayout_->currentIndex()),
                         .components = text("components"),
                         .record = count("record"),
                         .recordTraces = count("record-traces")};
    if (options.geometry.empty()) {
        options.spacing = positive("spacing");
    } else {
        options.geometryUnit = unit_->currentData().toString().toStdString();
    }
    if (keptRate_->currentIndex() > 0) {
        options.selectRate = keptRate_->currentData().toDouble();
    }
    for (const std::string& pattern : split(text("channels"), ',')) {
        if (!trim(pattern).empty()) {
            options.channels.emplace_back(trim(pattern));
        }
    }
    for (const std::string word : headerWords) {
        if (const std::string place = text(byteOption(word)); !place.empty()) {
            options.headerBytes.push_back(join({word, place}, "="));
        }
    }
    return options;
}

void ImportForm::setGeometryFile(const std::filesystem::path& path) {
    // One table's unit says nothing of the next one's.
    unit_->setCurrentIndex(0);
    texts_.at("geometry")->setText(pathText(path));
}

void ImportForm::askFor(const ChoiceNeeded& choice) {
    for (const double rate : choice.rates()) {
        offerRate(rate);
    }
    const std::array<QWidget*, 3> fields{texts_.at("rate"), keptRate_, unit_};
    setCurrentIndex(0);
    fields.at(static_cast<std::size_t>(choice.kind()))->setFocus();
}

QFormLayout* ImportForm::addPage(const QString& title) {
    auto* page = new QWidget;
    addTab(page, title);
    auto* form = new QFormLayout(page);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

QString ImportForm::labelOf(const QString& option) const {
    const auto word = wordLabels_.find(option);
    return word == wordLabels_.end() ? optionLabel(option.toStdString()) : word->second;
}

QLineEdit* ImportForm::addText(QFormLayout* page, const QString& option, const QString& help,
                               const QString& placeholder) {
    auto* field = texts_[option] = new QLineEdit;
    field->setPlaceholderText(placeholder);
    addFormField(*page, field, option, labelOf(option), help);
    connect(field, &QLineEdit::textChanged, this, &ImportForm::changed);
    return field;
}

QComboBox* ImportForm::addChoice(QFormLayout* page, const QString& option, const QString& help) {
    auto* field = new QComboBox;
    addFormField(*page, field, option, labelOf(option), help);
    connect(field, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    return field;
}

void ImportForm::addSampling(QFormLayout* page) {
    page->addRow(headingLabel(tr("Sampling")));
    addText(page, "rate", tr("The sampling rate, for files that have none. A file's own rate wins."),
            tr("as the files say"));
    keptRate_ =
        addChoice(page, "select-rate", tr("Where the files mix sampling rates, open only the channels with this one."));
    keptRate_->addItem(tr("Any rate"));
    keptRate_->setEnabled(false);
    addText(page, "resample", tr("Bring every channel to this rate, on one grid."), tr("no resampling"));
}

void ImportForm::addReceivers(QFormLayout* page) {
    page->addRow(headingLabel(tr("Receivers")));
    traceLayout_ = addChoice(page, "layout",
                             tr("How traces form receivers, where the file does not name them. With the right "
                                "layout, arrivals run smoothly across each component of the preview."));
    traceLayout_->addItems(
        {tr("As the files say"), tr("One trace each"), tr("Interleaved (ENZ ENZ …)"), tr("In blocks (EE… NN… ZZ…)")});
    addText(page, "components",
            tr("The order of the components in the file, such as ZNE or XYZ. It also names channels 1, 2 and 3."),
            "ENZ");
}

void ImportForm::addPositions(QFormLayout* page) {
    page->addRow(headingLabel(tr("Positions")));
    QLineEdit* file = addText(page, "geometry", tr("A table of stations, or StationXML."), tr("as the headers say"));
    auto* browse = new QToolButton;
    browse->setObjectName("browse-geometry");
    browse->setText(tr("Choose a file…"));
    describe(browse, browse->text(), tr("Choose a table of stations, or StationXML."));
    connect(browse, &QToolButton::clicked, this, &ImportForm::geometryWanted);
    page->addRow(QString(), browse);
    unit_ = addChoice(page, "geometry-unit", tr("The unit of the table's columns whose headings name none."));
    unit_->addItem(tr("As the headings say"), "");
    unit_->addItem(tr("Metres"), "m");
    unit_->addItem(tr("Kilometres"), "km");
    unit_->addItem(tr("Feet"), "ft");
    unit_->setEnabled(false);
    QLineEdit* spacing =
        addText(page, "spacing", tr("Without a geometry file: the receivers form an even line or string."), tr("none"));
    connect(file, &QLineEdit::textChanged, this, [this, spacing](const QString& path) {
        unit_->setEnabled(!path.isEmpty());
        spacing->setEnabled(path.isEmpty());
    });
}

void ImportForm::addPart(QFormLayout* page) {
    page->addRow(remarkLabel(tr("Times are seconds into the record, or ISO 8601 such as 2024-06-29T18:42:10Z.")));
    addText(page, "record", tr("Of several records or stretches of data, open this one, counting from 1."), tr("all"));
    addText(page, "start", tr("Leave out what comes before this time."), tr("the first sample"));
    addText(page, "end", tr("Leave out this time and what follows."), tr("the last sample"));
    addText(page, "channels",
            tr("The ids of the channels to open, parted by commas. * and ? match anything, as in *.SKR*."), tr("all"));
}

void ImportForm::addHeaderWords(QFormLayout* page) {
    page->addRow(
        remarkLabel(tr("For SEG-Y and SU files that keep a word in an unusual place: its first byte in the "
                       "trace header, from 1. Add :2 for a word of two bytes, as in 29:2.")));
    const std::array labels{tr("Record number"), tr("Receiver number"), tr("Component code"),
                            tr("Receiver x"),    tr("Receiver y"),      tr("Receiver elevation")};
    for (std::size_t index = 0; index < headerWords.size(); ++index) {
        wordLabels_[byteOption(headerWords.at(index))] = labels.at(index);
        addText(page, byteOption(headerWords.at(index)), tr("The first byte of this word in the trace header."),
                tr("the usual place"));
    }
    addText(page, "record-traces", tr("The traces in each record of a file that holds several."),
            tr("as the headers say"));
}

void ImportForm::showOptions(const InputOptions& options) {
    const std::map<QString, QString> values{{"rate", exactText(options.rate)},
                                            {"resample", exactText(options.resample)},
                                            {"components", QString::fromStdString(options.components)},
                                            {"geometry", pathText(options.geometry)},
                                            {"spacing", exactText(options.spacing)},
                                            {"record", exactText(options.record)},
                                            {"start", QString::fromStdString(options.start)},
                                            {"end", QString::fromStdString(options.end)},
                                            {"channels", QString::fromStdString(join(options.channels))},
                                            {"record-traces", exactText(options.recordTraces)}};
    for (const auto& [option, value] : values) {
        texts_.at(option)->setText(value);
    }
    for (const std::string& entry : options.headerBytes) {
        const std::size_t sign = entry.find('=');
        if (const auto field = texts_.find(byteOption(lowerCase(trim(entry.substr(0, sign))))); field != texts_.end()) {
            field->second->setText(QString::fromStdString(entry.substr(sign + 1)));
        }
    }
    traceLayout_->setCurrentIndex(static_cast<int>(options.layout));
    unit_->setCurrentIndex(std::max(unit_->findData(QString::fromStdString(lowerCase(options.geometryUnit))), 0));
    if (options.selectRate) {
        offerRate(*options.selectRate);
        keptRate_->setCurrentIndex(1);
    }
}

void ImportForm::offerRate(double rate) {
    if (keptRate_->findData(rate) < 0) {
        keptRate_->addItem(tr("%1 Hz").arg(numberText(rate, 7)), rate);
        keptRate_->setEnabled(true);
    }
}

std::string ImportForm::text(const QString& option) const {
    return texts_.at(option)->text().trimmed().toStdString();
}

std::optional<double> ImportForm::positive(const QString& option) const {
    const std::string typed = text(option);
    if (typed.empty()) {
        return {};
    }
    const double value = parseNumber(typed).value_or(locale().toDouble(QString::fromStdString(typed)));
    if (!(value > 0) || !std::isfinite(value)) {
        throw UsageError(tr("“%1” takes a number above zero.").arg(labelOf(option)).toStdString());
    }
    return value;
}

std::optional<int> ImportForm::count(const QString& option) const {
    const std::optional<double> value = positive(option);
    if (value && (*value != std::round(*value) || *value > std::numeric_limits<int>::max())) {
        throw UsageError(tr("“%1” takes a whole number.").arg(labelOf(option)).toStdString());
    }
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

}  // namespace undertone
