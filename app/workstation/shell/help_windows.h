#pragma once

class QWidget;

namespace undertone {

/// Opens the built-in manual in a window of its own.
void showManual(QWidget* window);

/// Lists the keys of `window`'s commands, and what the mouse does.
void showKeys(QWidget* window);

}  // namespace undertone
