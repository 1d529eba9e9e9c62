#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include <QTabWidget>

#include "engine/formats/input_option_table.h"

class QFormLayout;
class QLineEdit;

namespace undertone {

/// A field for every input option, made from their table. Each is named after its option on the command line, as "rate"
/// is for --rate.
class ImportForm : public QTabWidget {
    Q_OBJECT

public:
    explicit ImportForm(const InputOptions& options, QWidget* parent = nullptr);

    /// Throws a UsageError that names a field whose text makes no sense.
    InputOptions options() const;
    void setGeometryFile(const std::filesystem::path& path);
    /// Shows the field that settles `choice`, and gives it the focus.
    void askFor(const ChoiceNeeded& choice);

signals:
    void changed();
    void geometryWanted();

private:
    /// One option's controls, which show and give its text.
    struct Field {
        QWidget* control = nullptr;
        std::function<std::string()> text;
    };

    QFormLayout* pageFor(const Setting& option);
    Field addText(QFormLayout& page, const Setting& option, const std::string& value);
    Field addChoice(QFormLayout& page, const Setting& option, const std::string& value);
    Field addKeyedList(QFormLayout& page, const Setting& option, const std::string& value);
    QLineEdit* addLine(QFormLayout& page, const Setting& option, const QString& name, const QString& label);
    void addGeometryChooser(QFormLayout& page);
    void offerRate(const std::string& rate);
    void enableByGeometry() const;

    std::map<std::string, QFormLayout*> pages_;
    std::map<std::string, Field> fields_;
};

}  // namespace undertone
