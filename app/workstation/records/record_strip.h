#pragma once

class QWidget;

namespace undertone {

class Workbench;

/// The overview of a long record, which fills in the background. It hides itself for a short record.
QWidget* makeRecordStrip(Workbench& bench);

}  // namespace undertone
