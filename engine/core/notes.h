#pragma once

#include <algorithm>
#include <vector>

namespace undertone {

/// Adds the notes that `all` does not have yet, so that the user reads each once.
template <class Note>
void appendNew(std::vector<Note>& all, const std::vector<Note>& notes) {
    for (const Note& note : notes) {
        if (std::find(all.begin(), all.end(), note) == all.end()) {
            all.push_back(note);
        }
    }
}

}  // namespace undertone
