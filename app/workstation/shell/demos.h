#pragma once

namespace undertone {

class Workbench;

void installDemos(Workbench& bench);

/// Opens the generator's default record: one event on a string of receivers in a well.
void openDemo(Workbench& bench);

}  // namespace undertone
