#pragma once

#include <filesystem>
#include <vector>

#include <QSizeF>
#include <QString>

#include "engine/store/project.h"
#include "widgets/theme.h"

namespace undertone {

struct FigureSources;

struct ReportOptions {
    static constexpr QSizeF a4{210, 297};
    static constexpr QSizeF letter{215.9, 279.4};

    QString title;  ///< Made from the record's name if empty.
    QSizeF paper = a4;
    ThemeKind theme = ThemeKind::Light;
    std::vector<EventId> events;  ///< Each gets a page.
};

/// Strongest is the ten highest scores that are not rejected.
enum class EventChoice { Accepted, Strongest, All, None };

/// In order of time.
std::vector<EventId> chooseEvents(const EventSummaries& events, EventChoice choice);
/// Accepted if any event is, and otherwise Strongest.
EventChoice usualEventChoice(const EventSummaries& events);

/// Throws UsageError unless it is the name of a PDF.
void requireReportName(const std::filesystem::path& path);
/// Starts the jobs that write a QC report on the record and project as they are now. They report a failure, and leave
/// no file unless all of them finish. Throws Error.
void startReport(const FigureSources& sources, const ReportOptions& options, const std::filesystem::path& path,
                 bool overwrite);

}  // namespace undertone
