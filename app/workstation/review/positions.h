#pragma once

namespace undertone {

class Workbench;

/// Asks for a table of stations or StationXML, and gives its positions to both the record and the project.
void askForPositions(Workbench& bench);

}  // namespace undertone
