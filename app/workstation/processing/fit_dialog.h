#pragma once

#include <functional>
#include <optional>

#include <QCoreApplication>
#include <QDialog>

#include "engine/jobs/job_queue.h"
#include "engine/store/project.h"
#include "engine/traveltime/calibration.h"

class QBoxLayout;
class QLabel;
class QPushButton;

namespace undertone {

class FaultLabel;
class MisfitPlot;
class ProjectState;
class Workbench;

/// Runs a fit to the project's picks in a job, and shows the misfit before and after, so that the user can take the
/// result or leave it. It deletes itself when closed, which cancels the job.
class FitDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(FitDialog)

public:
    void done(int result) override;

protected:
    /// A job ends in one of these, which is called on the interface thread while the dialog is open.
    using Outcome = std::function<void()>;
    using Work = std::function<Outcome(const Project&, const Progress&)>;

    FitDialog(QWidget* parent, Workbench& bench, const ProjectState& state, const QString& title,
              const QString& acceptText);

    /// Above the plots, and beside the plot of the misfit.
    QBoxLayout& inputs() const { return *inputs_; }
    QBoxLayout& views() const { return *views_; }
    FaultLabel& fault() const { return *fault_; }

    /// Throws UsageError without a project.
    void start(const Work& work);
    /// Also lets the result be taken.
    void showMisfit(const std::vector<ResidualChange>& residuals, const QString& remark, const Notes& notes);
    /// For when the inputs change, which leaves the result out of date.
    void withdrawResult();

private:
    void cancelJob();

    Workbench& bench_;
    const ProjectState& state_;
    QBoxLayout* inputs_;
    QBoxLayout* views_;
    MisfitPlot* plot_;
    QLabel* summary_;
    FaultLabel* fault_;
    QPushButton* accept_ = nullptr;
    std::optional<JobId> job_;
};

}  // namespace undertone
