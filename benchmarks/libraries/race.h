#pragma once

#include <algorithm>
#include <ctime>
#include <functional>
#include <limits>
#include <vector>

namespace undertone {

/// The least CPU seconds that one call of each entrant takes. They take turns, so that a busy machine slows all alike.
inline std::vector<double> race(const std::vector<std::function<void()>>& entrants) {
    constexpr int turns = 15;
    constexpr double shortestTurn = 2e-3;
    const auto secondsFor = [](const std::function<void()>& entrant, int calls) {
        const std::clock_t start = std::clock();
        for (int call = 0; call < calls; ++call) {
            entrant();
        }
        return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    };
    std::vector<int> calls(entrants.size(), 1);
    for (std::size_t index = 0; index < entrants.size(); ++index) {
        while (secondsFor(entrants[index], calls[index]) < shortestTurn) {
            calls[index] *= 2;
        }
    }
    std::vector<double> least(entrants.size(), std::numeric_limits<double>::max());
    for (int turn = 0; turn < turns; ++turn) {
        for (std::size_t index = 0; index < entrants.size(); ++index) {
            least[index] = std::min(least[index], secondsFor(entrants[index], calls[index]) / calls[index]);
        }
    }
    return least;
}

}  // namespace undertone
