#include "app/workstation/figures/figures.h"

namespace undertone {

void installFigures(Workbench& /*bench*/) {}

void FigureArguments::addTo(Arguments& /*arguments*/) {}

bool FigureArguments::given() const {
    return false;
}

void FigureArguments::run(Workbench& /*bench*/, bool /*overwrite*/) const {}

}  // namespace undertone
