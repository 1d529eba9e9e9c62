#pragma once

// Each of these opens a window of its own above `window`, which deletes itself on closing.

class QDialog;
class QMenuBar;
class QWidget;

namespace undertone {

/// The built-in manual.
QDialog* showManual(QWidget* window);

/// The keys of the commands in `menus`, and what the mouse does.
QDialog* showKeys(QWidget* window, const QMenuBar& menus);

}  // namespace undertone
