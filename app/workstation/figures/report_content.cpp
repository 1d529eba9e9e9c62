#include "app/workstation/figures/report_content.h"

#include <QCoreApplication>

#include "engine/core/record_time.h"
#include "engine/jobs/recover_window.h"
#include "engine/pipeline/pipeline.h"
#include "widgets/text.h"

namespace undertone {
namespace {

ReportWaveforms readAndRecover(const ReportContent& content, SampleRange window, const Progress& progress) {
    ReportWaveforms waveforms;
    if (window.size() == 0) {
        waveforms.fault = QCoreApplication::translate("Report", "This event lies outside the record.");
        return waveforms;
    }
    try {
        waveforms.raw = content.archive->read(window);
        waveforms.recovered = recoverWindow(*content.archive, window, content.recipe, content.noise, progress);
    } catch (const Error& error) {
        waveforms.fault = engineText(error);
    }
    return waveforms;
}

}  // namespace

QString ReportContent::name() const {
    return projectFile.empty() ? source.title : pathText(projectFile.stem());
}

ReportWaveforms readEvent(const ReportContent& content, const Event& event, const Progress& progress) {
    if (!content.archive) {
        return {.fault = QCoreApplication::translate("Report", "The recordings are missing.")};
    }
    return readAndRecover(content, reviewWindow(*content.archive, event, content.settings), progress);
}

ReportWaveforms readWindow(const ReportContent& content, const Progress& progress) {
    return readAndRecover(content, nearestSamples(*content.archive, content.window), progress);
}

}  // namespace undertone
