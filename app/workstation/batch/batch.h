#pragma once

namespace undertone {

class ChannelState;
class ProjectState;
class Workbench;

/// Adds "Apply to all".
void installBatch(Workbench& bench, const ChannelState& channels, const ProjectState& project);

}  // namespace undertone
