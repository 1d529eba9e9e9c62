#include "engine/core/version.h"

namespace undertone {

std::string_view version() {
    return UNDERTONE_VERSION;
}

}  // namespace undertone
