#include "engine/archive/relabelled_archive.h"

#include <algorithm>
#include <functional>

#include "engine/core/message.h"

namespace undertone {
namespace {

class RelabelledArchive final : public Archive {
public:
    RelabelledArchive(ArchivePtr source, LayoutPtr layout, std::vector<std::size_t> flipped)
        : source_(std::move(source)), layout_(std::move(layout)), flipped_(std::move(flipped)) {}

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return source_->start(); }
    std::size_t sampleCount() const override { return source_->sampleCount(); }
    std::vector<std::string> warnings() const override { return source_->warnings(); }
    Notes warningMessages() const override { return source_->warningMessages(); }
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

ArchivePtr relabelled(ArchivePtr archive, LayoutPtr layout, std::vector<std::size_t> flipped) {
    return std::make_shared<const RelabelledArchive>(std::move(archive), std::move(layout), std::move(flipped));
}

}  // namespace undertone
