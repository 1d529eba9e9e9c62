#include "engine/formats/waveforms/writer.h"

#include <array>
#include <optional>

#include "engine/core/text.h"
#include "engine/formats/miniseed/miniseed.h"
#include "engine/formats/npy/npy.h"
#include "engine/formats/sac/sac.h"
#include "engine/formats/segy/segy.h"

namespace undertone {
namespace {

struct OutputFormat {
    std::string_view suffix;
    std::unique_ptr<FormatWriter> (*makeWriter)(const OutputPlan& plan);
};

constexpr std::array outputFormats{
    OutputFormat{".mseed", makeMiniseed2Writer},
    OutputFormat{".miniseed", makeMiniseed2Writer},
    OutputFormat{".ms", makeMiniseed2Writer},
    OutputFormat{".mseed2", makeMiniseed2Writer},
    OutputFormat{".mseed3", makeMiniseed3Writer},
    OutputFormat{".ms3", makeMiniseed3Writer},
    OutputFormat{".sgy", makeSegyWriter},
    OutputFormat{".segy", makeSegyWriter},
    OutputFormat{".su", makeSuWriter},
    OutputFormat{".sac", makeSacWriter},
    OutputFormat{".saca", makeTextSacWriter},
    OutputFormat{".npy", makeNpyWriter},
};

const OutputFormat& formatFor(const std::filesystem::path& path) {
    const auto* format = std::ranges::find(outputFormats, lowerCase(path.extension().string()), &OutputFormat::suffix);
    if (format == outputFormats.end()) {
        throw UsageError(Message("The suffix of {} names no format. Use one of {}.", path, join(outputSuffixes())));
    }
    return *format;
}

/// Keeps windows in order, and the provenance beside the data.
class CheckedWriter final : public RecordWriter {
public:
    CheckedWriter(const std::filesystem::path& path, std::size_t sampleCount, const OutputOptions& options)
        : format_(formatFor(path)),
          plan_{.path = path, .overwrite = options.overwrite, .sampleCount = sampleCount},
          provenance_(options.provenance) {
        requireWritable(path, options.overwrite);
    }

    void append(const Gather& window) override {
        if (window.empty()) {
            return;
        }
        if (!writer_) {
            plan_.layout = window.sharedLayout();
            plan_.start = window.start();
            plan_.type = window.sampleType();
            writer_ = format_.makeWriter(plan_);
        }
        const double skipped = std::round(window.start().secondsSince(plan_.timeOf(reached_)) * window.rate());
        const std::size_t first = reached_ + static_cast<std::size_t>(std::max(skipped, 0.0));
        if (window.channelCount() != plan_.layout->channels().size() ||
            first + window.sampleCount() > plan_.sampleCount) {
            plan_.refuse(Message("a window does not fit the record that was announced"));
        }
        writer_->write(first, window.samples());
        reached_ = first + window.sampleCount();
    }

    std::vector<std::string> finish() override { return textsOf(finishWithNotes()); }

    Notes finishWithNotes() override {
        if (reached_ == 0 || reached_ != plan_.sampleCount) {
            plan_.refuse(Message("it got {} of its {} samples", reached_, plan_.sampleCount));
        }
        // Written first and named last, so that a full disk cannot leave new data beside an old recipe.
        std::optional<AtomicFile> beside;
        if (!provenance_.empty()) {
            beside.emplace(provenancePath(plan_.path), true).append(bytesOf(provenance_));
        }
        Notes notes = writer_->finish();
        if (beside) {
            beside->commit();
        } else {
            std::error_code ignored;
            std::filesystem::remove(provenancePath(plan_.path), ignored);
        }
        for (Message& note : notes) {
            note = Message("{}: {}.", plan_.path, note);
        }
        if (plan_.hasAnnotations()) {
            notes.push_back(
                Message("{} does not keep the extra headers or the event, calibration and timing blockettes of its "
                        "miniSEED source.",
                        plan_.path));
        }
        return notes;
    }

private:
    OutputFormat format_;
    OutputPlan plan_;
    std::string provenance_;
    std::unique_ptr<FormatWriter> writer_;
    std::size_t reached_ = 0;
};

}  // namespace

std::unique_ptr<RecordWriter> createWriter(const std::filesystem::path& path, std::size_t sampleCount,
                                           const OutputOptions& options) {
    return std::make_unique<CheckedWriter>(path, sampleCount, options);
}

std::vector<std::string> writeGather(const std::filesystem::path& path, const Gather& gather,
                                     const OutputOptions& options) {
    return textsOf(writeGatherWithNotes(path, gather, options));
}

Notes writeGatherWithNotes(const std::filesystem::path& path, const Gather& gather, const OutputOptions& options) {
    const auto writer = createWriter(path, gather.sampleCount(), options);
    writer->append(gather);
    return writer->finishWithNotes();
}

std::vector<std::string> outputSuffixes() {
    std::vector<std::string> suffixes;
    suffixes.reserve(outputFormats.size());
    for (const OutputFormat& format : outputFormats) {
        suffixes.emplace_back(format.suffix);
    }
    return suffixes;
}

std::filesystem::path provenancePath(const std::filesystem::path& data) {
    return data.native() + ".recipe.toml";
}

void requireNotInput(const std::filesystem::path& output, const std::vector<std::filesystem::path>& inputs) {
    std::error_code ignored;
    if (!std::filesystem::exists(output, ignored)) {
        return;
    }
    for (const std::filesystem::path& input : inputs) {
        for (const std::filesystem::path& file : filesIn(input)) {
            if (std::filesystem::equivalent(output, file, ignored)) {
                throw UsageError(Message(
                    "{} is an input, and an input is never replaced. Choose another name for the output.", output));
            }
        }
    }
}

}  // namespace undertone
