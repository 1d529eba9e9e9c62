#include <cstdio>
#include <new>

#include "app/cli/commands.h"
#include "engine/core/error.h"
#include "engine/core/memory.h"

namespace {

constexpr int exitFault = 1;
constexpr int exitWrongCall = 2;
constexpr int exitInterrupted = 130;

int fail(const char* message, int code) {
    std::fprintf(stderr, "error: %s\n", message);
    return code;
}

}  // namespace

int main(int argc, char** argv) {
    using namespace undertone;
    keepFreedMemory();
    try {
        Arguments program("undertone-cli", "Recover, detect, pick and locate microseismic events.");
        for (const auto add : {addInfoCommand, addConvertCommand, addDenoiseCommand, addDetectCommand, addPickCommand,
                               addAssociateCommand, addLocateCommand, addCalibrateCommand, addCatalogCommand,
                               addMethodsCommand, addSynthCommand, addScoreCommand, addTuneCommand, addBatchCommand}) {
            add(program);
        }
        program.parse(argc, argv);
        return std::fflush(stdout) == 0 ? 0 : fail("Could not write to standard output.", exitFault);
    } catch (const UsageError& error) {
        return fail(error.what(), exitWrongCall);
    } catch (const Cancelled& error) {
        return fail(error.what(), exitInterrupted);
    } catch (const std::bad_alloc&) {
        return fail("There is not enough memory. Choose a part with --start, --end or --channels.", exitFault);
    } catch (const std::exception& error) {
        return fail(error.what(), exitFault);
    }
}
