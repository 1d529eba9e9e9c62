#pragma once

#include "engine/pick/polarisation.h"
#include "widgets/section/display_traces.h"

namespace undertone {

/// An event's waveforms made ready to draw. Each receiver has a scale of its own, which its components share, so
/// that far receivers show and the direction of motion stays true. It needs no Qt, and so can be made in a job.
struct EventTraces {
    EventTraces() = default;
    /// A receiver is rotated toward the event's location, or without one along its own P motion.
    explicit EventTraces(const Gather& gather, Frame wanted = Frame::Zne, const Event& event = {});

    /// 'Z', 'R', 'L' and so on.
    char letterOfChannel(std::size_t channel) const;

    Gather zne;  ///< Whatever the frame on show.
    DisplayTracesPtr shown;
    std::vector<Frame> frames;  ///< By receiver: one without three components or a direction stays in ZNE.
};

/// The letter of what takes the component's place in the frame.
char letterIn(Frame frame, Component component);

}  // namespace undertone
