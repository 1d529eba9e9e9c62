#pragma once

// How channels form receivers.

#include <string>
#include <string_view>
#include <vector>

#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

/// The parts of a channel's id.
struct ChannelCodes {
    std::string network;
    std::string station;
    std::string location;
    std::string channel;

    /// An id of fewer than four parts is taken for a station's name.
    static ChannelCodes of(std::string_view id);
    /// Dots within a code become underscores.
    std::string id() const;
};

/// E or X, N or Y, and Z, in upper case.
Component componentOfLetter(char letter);

/// The components in InputOptions::components, or else E, N and Z. Throws UsageError.
std::vector<Component> componentOrder(const InputOptions& options);

/// Names the traces of a record that has no names. On entry a channel has the component that its header gives, if
/// any, and as its receiver a number from the header, if any. Muted traces are auxiliary, and join no receiver.
void groupByPlace(std::vector<StoredChannel>& channels, const InputOptions& options);

/// Sets receivers and components from the ids, and from orientations, which win. Sorts by receiver and component.
/// The ids that groupByPlace makes up may be among them, and its auxiliary traces stay as they are.
void groupByCode(std::vector<StoredChannel>& channels, const InputOptions& options);

}  // namespace undertone
