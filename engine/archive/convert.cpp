#include "engine/archive/convert.h"

namespace undertone {

std::vector<SampleRange> streamingWindows(const Archive& archive) {
    // Small windows stay in the cache, but in a file of whole traces every channel costs a call for each window.
    const std::size_t channels = std::max<std::size_t>(archive.layout()->channels().size(), 1);
    const std::size_t values = std::clamp<std::size_t>(channels * 16384, 2'000'000, 20'000'000);
    const std::size_t longest = std::max<std::size_t>(values / channels, 1);
    std::vector<SampleRange> stretches = archive.coverage();
    stretches.insert(stretches.begin(), {0, std::min<std::size_t>(archive.sampleCount(), 1)});
    stretches.push_back({archive.sampleCount() - stretches.front().end, archive.sampleCount()});
    std::vector<SampleRange> windows;
    for (const SampleRange& stretch : stretches) {
        for (std::size_t at = std::max(stretch.begin, windows.empty() ? 0 : windows.back().end); at < stretch.end;
             at = windows.back().end) {
            if (windows.empty() || at >= windows.back().begin + longest) {
                windows.push_back({at, at});
            }
            windows.back().end = std::min(stretch.end, windows.back().begin + longest);
        }
    }
    return windows;
}

Notes writeArchive(const std::filesystem::path& path, const Archive& archive, const OutputOptions& options,
                   const Progress& progress) {
    const auto writer = createWriter(path, archive.sampleCount(), options);
    const std::vector<SampleRange> windows = streamingWindows(archive);
    for (std::size_t index = 0; index < windows.size(); ++index) {
        writer->append(archive.read(windows[index]));
        progress.report(static_cast<double>(index + 1) / static_cast<double>(windows.size()));
    }
    return writer->finishWithNotes();
}

}  // namespace undertone
