#pragma once

// What a report tells, and the functions that read the rest of it in jobs.

#include <filesystem>
#include <optional>
#include <vector>

#include "app/workstation/state/record_state.h"
#include "engine/archive/channel_edits.h"
#include "engine/denoise/noise_choice.h"
#include "engine/quality/health_survey.h"
#include "engine/store/project.h"

namespace undertone {

/// The window's state when the report began, so that work may go on there meanwhile.
struct ReportContent {
    PipelineSettings settings;
    EventSummaries summaries;
    Recipe recipe;
    NoiseChoice noise;
    QString noiseText;
    std::filesystem::path projectFile;
    std::vector<Event> paged;
    std::optional<double> threshold;       ///< If events were detected.
    std::optional<double> falseAlarmRate;  ///< An hour, at that threshold.
    OpenedRecord source;
    ArchivePtr archive;  ///< With edits and survey. Null if the project's recordings are missing.
    ChannelEdits edits;
    TimeRange window;

    /// Of the project, or else of the record.
    QString name() const;
};

struct ReportWaveforms {
    Gather raw;
    Gather recovered;
    QString fault;  ///< Why either is empty.
};

ReportWaveforms readEvent(const ReportContent& content, const Event& event, const Progress& progress);
/// The time that the sections showed.
ReportWaveforms readWindow(const ReportContent& content, const Progress& progress);

}  // namespace undertone
