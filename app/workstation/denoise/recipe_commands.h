#pragma once

class QMenu;

namespace undertone {

class Workbench;

/// Adds the entries that load and save recipes, and list the shipped ones.
void listRecipes(Workbench& bench, QMenu& menu);

/// Fills the Recipe menu, opens recipe files that are dropped, and keeps the last recipe for the next time.
void installRecipeCommands(Workbench& bench);

}  // namespace undertone
