#pragma once

#include <filesystem>

#include <QCoreApplication>
#include <QWidget>

#include "engine/quality/planting.h"

class QComboBox;
class QLabel;

namespace undertone {

class DiagnosticView;
class LatestJobRunner;
class ParameterPanel;
class InjectionState;
class RecoveryTable;
class Workbench;

/// Chooses the event to inject, and while it is on show scores the recipe on it after every change.
class InjectionTab : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(InjectionTab)

public:
    InjectionTab(Workbench& bench, InjectionState& state);

    DiagnosticView& trace() const { return *trace_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The entries of the list of events.
    enum class Source { Own, Generated, InView, File };

    void arrange();
    void choose(Source source);
    void inject(PlantSpec::Event event, Source source, std::optional<Gather> chosen = {});
    void readEvent(const std::filesystem::path& path);
    void showSpec();
    void rescore();
    void showNothing(const QString& reason);

    Workbench& bench_;
    InjectionState& state_;
    LatestJobRunner* runner_;
    QComboBox* sources_;
    ParameterPanel* settings_;
    RecoveryTable* metrics_;
    QLabel* notes_;
    DiagnosticView* trace_;
    Source source_ = Source::Own;
};

}  // namespace undertone
