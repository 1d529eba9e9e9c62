#include <cstdio>

#include "app/workstation/program.h"
#include "engine/core/error.h"
#include "engine/core/memory.h"

int main(int argc, char** argv) {
    undertone::keepFreedMemory();
    try {
        return undertone::runWorkstation(argc, argv);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return dynamic_cast<const undertone::UsageError*>(&error) != nullptr ? 2 : 1;
    }
}
