#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <QTabWidget>

#include "engine/archive/archive.h"

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace undertone {

/// A field for every input option. Each is named after its option on the command line, as "rate" is for --rate.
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
    QFormLayout* addPage(const QString& title);
    QString labelOf(const QString& option) const;
    QLineEdit* addText(QFormLayout* page, const QString& option, const QString& help, const QString& placeholder);
    QComboBox* addChoice(QFormLayout* page, const QString& option, const QString& help);
    void addSampling(QFormLayout* page);
    void addReceivers(QFormLayout* page);
    void addPositions(QFormLayout* page);
    void addPart(QFormLayout* page);
    void addHeaderWords(QFormLayout* page);

    void showOptions(const InputOptions& options);
    void offerRate(double rate);
    std::string text(const QString& option) const;
    std::optional<double> positive(const QString& option) const;
    std::optional<int> count(const QString& option) const;

    std::map<QString, QString> wordLabels_;  ///< Of the fields that together make the option header-bytes.
    std::map<QString, QLineEdit*> texts_;
    QComboBox* keptRate_ = nullptr;
    QComboBox* traceLayout_ = nullptr;
    QComboBox* unit_ = nullptr;
};

}  // namespace undertone
