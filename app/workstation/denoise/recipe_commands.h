#pragma once

class QMenu;
class QWidget;

namespace undertone {

class Workbench;

/// Adds the entries that load and save recipes, and list the shipped ones.
void listRecipes(Workbench& bench, QMenu& menu);

/// Fills the Recipe menu, opens recipe files that are dropped, and keeps the last recipe for the next time.
/// The commands on steps exist while `workspace` is shown.
void installRecipeCommands(Workbench& bench, QWidget* workspace);

}  // namespace undertone
