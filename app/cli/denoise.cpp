#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/input_arguments.h"
#include "app/options/recipe_arguments.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/jobs/stream_recipe.h"

namespace undertone {
namespace {

struct DenoiseCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    RecipeArguments recipe;
    NoiseArguments noise;
    RecipeOutputs outputs;
};

void runDenoise(const DenoiseCall& call) {
    const Recipe recipe = call.recipe.resolve();
    std::vector<std::filesystem::path> inputs = call.files;
    inputs.insert(inputs.end(), {call.noise.file, call.input.geometry, call.recipe.recipe});
    std::erase(inputs, "");
    requireNotInput(call.outputs.recovered, inputs);
    if (!call.outputs.removed.empty()) {
        requireNotInput(call.outputs.removed, inputs);
    }

    const ProgressBar bar("Denoising");
    const ArchivePtr archive = openArchive(call.files, call.input, bar.progress().part(0, 0.05));
    const auto notes = saveDenoised(*archive, recipe, call.noise.resolve(*archive, call.input), call.outputs,
                                    bar.progress().part(0.05, 1));
    warn(archive->warnings());
    warn(notes);
}

}  // namespace

void addDenoiseCommand(Arguments& program) {
    const auto call = std::make_shared<DenoiseCall>();
    Arguments command =
        program.subcommand("denoise", "Recover the signal with a method or a recipe", [call] { runDenoise(*call); });
    command.add({"FILE", "", "Files or folders that make one record", true}, call->files);
    command.add({"-o,--output", "OUT", "The recovered data; the suffix names the format", true},
                call->outputs.recovered);
    command.add({"--removed", "OUT", "Also write what was removed"}, call->outputs.removed);
    command.add({"--force", "", "Replace existing outputs"}, call->outputs.overwrite);
    call->recipe.addTo(command);
    call->noise.addTo(command);
    addInputOptions(command, call->input);
    command.setExamples(
        "  undertone-cli denoise event.sgy -o clean.sgy\n"
        "  undertone-cli denoise day/ -m bandpass,spectral-wiener --set low=20 --set threshold=2.5 -o clean.mseed\n"
        "  undertone-cli denoise shot.npy --rate 2000 -m wiener --noise-window 0:0.1 -o clean.npy --removed noise.npy");
}

}  // namespace undertone
