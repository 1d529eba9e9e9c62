#pragma once

// Undoable changes to the steps of the recipe. Those without an index act on the current step.

#include <array>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

class QMenu;
class QString;

namespace undertone {

class RecipeState;
struct Method;
struct Recipe;

/// After the current step.
void addStep(RecipeState& state, const std::string& method);
void replaceStep(RecipeState& state, const std::string& method);
void removeStep(RecipeState& state);
/// `by` is −1 for earlier and 1 for later.
void moveStep(RecipeState& state, int by);
void toggleBypass(RecipeState& state, std::size_t index);
void resetStep(RecipeState& state);

/// The methods that it runs, in order.
QString summaryOf(const Recipe& recipe);

/// The methods as every list shows them: the denoisers, and then the preprocessing steps.
std::array<std::vector<const Method*>, 2> methodGroups();
/// An entry for every method.
void listMethods(QMenu& menu, const std::function<void(const std::string&)>& choose);

}  // namespace undertone
