#pragma once

namespace undertone {

class Workbench;
struct Geometry;

/// Asks for a table of stations or StationXML, and gives its positions to both the record and the project.
void askForPositions(Workbench& bench);

/// Gives the open record these positions without reading it again, so the view and the choice of noise stay.
void placeOpenRecord(Workbench& bench, const Geometry& geometry);

}  // namespace undertone
