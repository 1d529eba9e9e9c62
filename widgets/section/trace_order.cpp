#include "widgets/section/trace_order.h"

#include <algorithm>
#include <cmath>

namespace undertone {

TraceOrder::TraceOrder(const Layout& layout, const SectionStyle& style) : lines_(layout.channels().size()) {
    const auto componentOf = [&](const std::vector<std::size_t>& section) {
        return layout.channels()[section.front()].component;
    };
    std::vector<std::vector<std::size_t>> sections = layout.sections();
    if (const auto chosen = std::ranges::find(sections, style.component, componentOf); chosen != sections.end()) {
        sections = {std::vector(*chosen)};
    }
    if (sections.size() <= 1 || style.arrangement == SectionStyle::Arrangement::ByComponent) {
        for (const auto& section : sections) {
            addBlock(componentOf(section));
            for (const std::size_t channel : section) {
                addLine({channel});
            }
        }
        return;
    }
    addBlock(Component::Unknown);
    // Colours cannot lie over one another.
    const bool overlaid =
        style.arrangement == SectionStyle::Arrangement::Overlaid && style.mode != SectionStyle::Mode::Colour;
    for (const Receiver& receiver : layout.receivers()) {
        if (overlaid) {
            addLine(receiver.channels);
            continue;
        }
        for (const std::size_t channel : receiver.channels) {
            addLine({channel});
        }
    }
}

std::optional<std::size_t> TraceOrder::lineOf(std::size_t channel) const {
    return channel < lines_.size() ? lines_[channel] : std::nullopt;
}

std::size_t TraceOrder::channelNear(double line) const {
    // Of channels on one line, the last is the vertical one.
    const auto lineAt = [this](std::size_t channel) { return static_cast<double>(*lines_[channel]); };
    const auto after = std::ranges::upper_bound(channels_, std::max(std::round(line), 0.0), {}, lineAt);
    return *(after - 1);
}

void TraceOrder::addBlock(Component component) {
    blocks_.push_back({component, blocks_.empty() ? 0 : lineCount() + 1, 0});
}

void TraceOrder::addLine(const std::vector<std::size_t>& channels) {
    for (const std::size_t channel : channels) {
        channels_.push_back(channel);
        lines_[channel] = lineCount();
    }
    ++blocks_.back().lineCount;
}

}  // namespace undertone
