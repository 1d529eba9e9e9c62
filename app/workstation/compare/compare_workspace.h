#pragma once

#include <string>
#include <vector>

namespace undertone {

class Workbench;

/// Adds the workspace that runs several methods on the same window, and shows their sections and figures.
void installCompare(Workbench& bench);

/// The methods that are ticked there. An empty name stands for the current recipe.
std::vector<std::string> comparedMethods(const Workbench& bench);

}  // namespace undertone
