#pragma once

#include <initializer_list>

class QWidget;

namespace undertone {

/// Makes the Tab key visit these widgets, and all within them, in the order of their layouts. Left alone, Qt
/// follows the order in which they were made.
void orderTabsByLayout(std::initializer_list<QWidget*> widgets);

}  // namespace undertone
