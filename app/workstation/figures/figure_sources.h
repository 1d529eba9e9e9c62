#pragma once

#include "app/workstation/tuning/tuning.h"

class QWidget;

namespace undertone {

class ChannelState;
class CompareWorkspace;
class DenoiseWorkspace;
class EventMap;
class EventPanel;
class ProjectState;
class ReviewWorkspace;
class Workbench;

/// The features whose plots and data go into figures and reports.
struct FigureSources {
    Workbench& bench;
    DenoiseWorkspace& denoise;
    const CompareWorkspace& compare;
    TuningPlots tuning;
    QWidget& recordStrip;
    const ChannelState& channels;
    ProjectState& project;
    const EventPanel& eventTable;
    ReviewWorkspace& review;
    EventMap& map;
};

}  // namespace undertone
