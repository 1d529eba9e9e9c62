#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace undertone {

/// Adds the notes that `all` does not have yet, so that the user reads each once.
inline void appendNew(std::vector<std::string>& all, const std::vector<std::string>& notes) {
    for (const std::string& note : notes) {
        if (std::find(all.begin(), all.end(), note) == all.end()) {
            all.push_back(note);
        }
    }
}

}  // namespace undertone
