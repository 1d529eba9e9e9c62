#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "widgets/section/section_style.h"

namespace undertone {

/// Which channel of a section goes on which line. Blocks of components have an empty line between them.
class TraceOrder {
public:
    struct Block {
        Component component = Component::Unknown;  ///< Unknown where they are mixed.
        std::size_t firstLine = 0;
        std::size_t lineCount = 0;
    };

    TraceOrder() = default;
    TraceOrder(const Layout& layout, const SectionStyle& style);

    /// In the order of their lines.
    const std::vector<std::size_t>& channels() const { return channels_; }
    const std::vector<Block>& blocks() const { return blocks_; }
    std::size_t lineCount() const { return blocks_.empty() ? 0 : blocks_.back().firstLine + blocks_.back().lineCount; }
    bool sharesLines() const { return channels_.size() > lineCount(); }
    std::optional<std::size_t> lineOf(std::size_t channel) const;
    /// There must be a channel.
    std::size_t channelNear(double line) const;

private:
    void addBlock(Component component);
    void addLine(const std::vector<std::size_t>& channels);

    std::vector<std::size_t> channels_;
    std::vector<Block> blocks_;
    std::vector<std::optional<std::size_t>> lines_;
};

}  // namespace undertone
