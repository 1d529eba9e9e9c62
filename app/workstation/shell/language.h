#pragma once

class QSettings;

namespace undertone {

class Workbench;

/// Loads the translations that the settings or the system ask for. Call it before any widget is made.
void loadLanguage(const QSettings& settings);

/// Adds the choice of language.
void installLanguage(Workbench& bench);

}  // namespace undertone
