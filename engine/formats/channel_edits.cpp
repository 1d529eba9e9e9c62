#include "engine/formats/channel_edits.h"

namespace undertone {
namespace {

class EditedArchive final : public Archive {
public:
    EditedArchive(ArchivePtr source, const ChannelEdits& edits) : source_(std::move(source)) {
        std::vector<Channel> channels = source_->layout()->channels();
        for (std::size_t index = 0; index < channels.size(); ++index) {
            channels[index].muted = channels[index].muted || edits.muted.contains(channels[index].id);
            if (edits.flipped.contains(channels[index].id)) {
                flipped_.push_back(index);
            }
        }
        layout_ = std::make_shared<const Layout>(std::move(channels), source_->rate(), source_->layout()->origin());
    }

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return source_->start(); }
    std::size_t sampleCount() const override { return source_->sampleCount(); }
    std::vector<std::string> warnings() const override { return source_->warnings(); }
    std::vector<SampleRange> coverage() const override { return source_->coverage(); }

    Gather read(SampleRange range) const override {
        Gather gather = source_->read(range).withLayout(layout_);
        if (flipped_.empty()) {
            return gather;
        }
        Matrix<double> samples = gather.samples();
        for (const std::size_t channel : flipped_) {
            std::ranges::transform(samples[channel], samples[channel].begin(), std::negate<>());
        }
        return gather.withSamples(std::move(samples), gather.sampleType());
    }

private:
    ArchivePtr source_;
    LayoutPtr layout_;
    std::vector<std::size_t> flipped_;
};

}  // namespace

ArchivePtr withChannelEdits(ArchivePtr archive, const ChannelEdits& edits) {
    if (edits.empty()) {
        return archive;
    }
    return std::make_shared<const EditedArchive>(std::move(archive), edits);
}

}  // namespace undertone
