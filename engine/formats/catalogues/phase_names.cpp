#include "engine/formats/catalogues/phase_names.h"

#include "engine/core/text.h"

namespace undertone {

std::optional<Wave> waveOfPhase(std::string_view phase) {
    const std::string name = upperCase(trim(phase));
    if (name.empty() || name.size() > 2 || (name.size() == 2 && name.find_first_of("GNB*1", 1) == std::string::npos)) {
        return {};
    }
    if (name[0] == 'P' || name[0] == 'S') {
        return name[0] == 'P' ? Wave::P : Wave::S;
    }
    return {};
}

}  // namespace undertone
