#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <QTabWidget>

#include "app/workstation/state/preview_result.h"

class QLabel;

namespace undertone {

class DiagnosticView;
class LatestJobRunner;
class Workbench;
struct DataCursor;

/// The plots below the sections: those of the selected trace, and the current step's own. Only the one on show is
/// kept up to date.
class DetailTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit DetailTabs(Workbench& bench);

    DiagnosticView& waveform() const { return *waveform_; }
    DiagnosticView& spectrum() const { return *spectrum_; }
    DiagnosticView& spectrogram() const { return *spectrogram_; }
    DiagnosticView& snr() const { return *snr_; }
    /// The current step's own plots, each in a tab and named "plot-KEY". They come and go with its results.
    const std::vector<DiagnosticView*>& methodViews() const { return methodViews_; }

    void showCursor(std::optional<Time> time, std::optional<std::size_t> channel);
    void setVeil(const QString& text);

signals:
    void cursorMoved(std::optional<undertone::Time> time, std::optional<std::size_t> channel);
    /// Each receiver's time, in seconds from the start of the shown result; empty for none.
    void moveoutPointed(const std::vector<double>& times);

protected:
    void showEvent(QShowEvent* event) override;

private:
    DiagnosticView* makeView(const QString& name);
    QList<DiagnosticView*> ownViews() const;
    void point(const DataCursor& cursor, const QString& readout);
    void refresh();
    void refreshStandardPlot(const PreviewResultPtr& result);
    void refreshMethodTabs(const PreviewResult& result);
    void requestDiagnostics();
    void followWindow();
    double offsetOf(const PreviewResult& result) const;
    std::string currentMethod() const;

    Workbench& bench_;
    LatestJobRunner* runner_;
    QLabel* traceName_;
    DiagnosticView* waveform_;
    DiagnosticView* spectrum_;
    DiagnosticView* spectrogram_;
    DiagnosticView* snr_;
    std::vector<DiagnosticView*> methodViews_;
    std::string tabbedMethod_;  ///< The method that `methodViews_` were made for.
    bool rearranging_ = false;
};

}  // namespace undertone
