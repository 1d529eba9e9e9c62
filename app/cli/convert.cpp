#include "engine/archive/convert.h"

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/input_arguments.h"
#include "engine/core/text.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

struct ConvertCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    std::filesystem::path output;
    bool force = false;
};

/// A denoised file stays one in another format.
std::string inheritedProvenance(const std::vector<std::filesystem::path>& files) {
    std::error_code ignored;
    const bool hasOne = files.size() == 1 && std::filesystem::is_regular_file(provenancePath(files.front()), ignored);
    return hasOne ? readTextFile(provenancePath(files.front())) : "";
}

void runConvert(const ConvertCall& call) {
    requireNotInput(call.output, call.files);
    requireNotInput(call.output, {call.input.geometry});
    Notes notes;
    {
        const ProgressBar bar("Converting");
        const ArchivePtr archive = openArchive(call.files, call.input, bar.progress().part(0, 0.2));
        const OutputOptions options{.overwrite = call.force, .provenance = inheritedProvenance(call.files)};
        const Notes losses = writeArchive(call.output, *archive, options, bar.progress().part(0.2, 1));
        notes = archive->warningMessages();
        notes.insert(notes.end(), losses.begin(), losses.end());
    }
    warn(notes);
}

}  // namespace

void addConvertCommand(Arguments& program) {
    const auto call = std::make_shared<ConvertCall>();
    Arguments command = program.subcommand("convert", "Write a record in another format, or a part of it",
                                           [call] { runConvert(*call); });
    command.add({"FILE", "", "Files or folders, which open as one record", true}, call->files);
    command.add({"-o,--output", "OUT", fmt::format("The file to write: {}", join(outputSuffixes(), " ")), true},
                call->output);
    command.add({"--force", "", "Replace the output if it exists"}, call->force);
    addInputOptions(command, call->input);
    command.setExamples(
        "  undertone-cli convert day/ --start 60 --end 90 -o event.sgy\n"
        "  undertone-cli convert fibre.npy --rate 2000 -o fibre.mseed\n"
        "  undertone-cli convert shot.seg2 --layout interleaved --components ZNE -o shot.npy");
}

}  // namespace undertone
