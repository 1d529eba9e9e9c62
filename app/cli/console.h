#pragma once

// Results go to standard output. Everything here goes to standard error.

#include <string>
#include <string_view>
#include <vector>

#include "engine/core/progress.h"

namespace undertone {

void warn(std::string_view message);
void warn(const std::vector<std::string>& messages);
void warn(const Notes& messages);

/// Shows a bar with the time remaining, on a terminal only, for as long as it lives. Meanwhile Ctrl+C and
/// SIGTERM cancel the work, so that it unwinds and leaves no partial file.
class ProgressBar {
public:
    explicit ProgressBar(std::string title);
    ~ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;

    const Progress& progress() const { return progress_; }

private:
    Progress progress_;
    const Progress* outer_;
};

}  // namespace undertone
