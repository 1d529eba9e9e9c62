#include <set>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/dsp/series/moments.h"
#include "engine/formats/sac/sac.h"
#include "engine/formats/sac/sac_header.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone {
namespace sac {
namespace {

/// A channel's id comes from a file, so it must not lead out of the folder.
std::filesystem::path pathForChannel(const std::filesystem::path& path, std::string id) {
    std::ranges::replace_if(
        id, [](Byte letter) { return std::isalnum(letter) == 0 && letter != '.' && letter != '-'; }, '_');
    return path.parent_path() / fmt::format("{}.{}{}", path.stem().string(), id, path.extension().string());
}

Header keptHeader(const Channel& channel, Time start) {
    const auto* source =
        channel.header ? dynamic_cast<const SacFile*>(&channel.header->at(start).file->original()) : nullptr;
    return source != nullptr ? source->header() : Header();
}

class SacWriter final : public FormatWriter {
public:
    SacWriter(OutputPlan plan, bool isText) : plan_(std::move(plan)), isText_(isText) {
        constexpr std::size_t mostOpenFiles = 64;
        if (plan_.sampleCount > std::numeric_limits<std::int32_t>::max()) {
            plan_.refuse(
                Message("SAC holds up to 2147483647 samples. A .mseed file holds more").with(Remedy::TakeShorterTime));
        }
        const std::vector<Channel>& channels = plan_.layout->channels();
        const std::set<std::filesystem::path> sources = sourcePaths();
        std::set<std::filesystem::path> taken;
        for (const Channel& channel : channels) {
            const std::filesystem::path path =
                channels.size() == 1 ? plan_.path : pathForChannel(plan_.path, channel.id);
            std::error_code ignored;
            if (channels.size() > 1 &&
                (sources.contains(std::filesystem::canonical(path, ignored)) || !taken.insert(path).second)) {
                plan_.refuse(Message("{} is an input or another channel's file. Choose another name", path));
            }
            outputs_.push_back({std::make_unique<AtomicFile>(path, plan_.overwrite), keptHeader(channel, plan_.start)});
            if (outputs_.size() > mostOpenFiles) {
                outputs_.back().file->park();
            }
        }
    }

    void write(std::size_t first, const Matrix<double>& window) override {
        parallelForExact(window.rows(),
                         [&](std::size_t channel) { extend(outputs_[channel], first, window[channel]); });
    }

    Notes finish() override {
        std::set<Message> notes;
        for (std::size_t channel = 0; channel < outputs_.size(); ++channel) {
            Output& output = outputs_[channel];
            describeSamples(output, channel, notes);
            describeChannel(output.header, plan_.layout->channels()[channel], notes);
            if (isText_) {
                output.file->writeAt(0, bytesOf(output.header.toText()));
                output.file->writeAt(offsetOf(output.range.size()), bytesOf(output.range.size() % 5 == 0 ? "" : "\n"));
            } else {
                output.file->writeAt(0, output.header.toBinary());
            }
        }
        std::ranges::for_each(outputs_, [](const Output& output) { output.file->commit(); });
        if (outputs_.size() > 1) {
            notes.insert(Message("SAC holds one channel a file, so these are {} files such as {}", outputs_.size(),
                                 pathForChannel(plan_.path, plan_.layout->channels().front().id).filename()));
        }
        return {notes.begin(), notes.end()};
    }

private:
    struct Output {
        std::unique_ptr<AtomicFile> file;
        Header header;
        SampleRange range;  ///< From its first sample to its last: a gap at either end needs no place in the file.
        Moments moments;
        bool rounded = false;
    };

    std::set<std::filesystem::path> sourcePaths() const {
        std::set<const TraceFile*> files;
        std::set<std::filesystem::path> paths;
        for (const Channel& channel : plan_.layout->channels()) {
            for (const Segment& segment :
                 channel.header ? std::span(channel.header->segments) : std::span<const Segment>()) {
                if (files.insert(segment.file.get()).second) {
                    paths.insert(std::filesystem::weakly_canonical(segment.file->input().path()));
                }
            }
        }
        return paths;
    }

    /// Text has five samples of fifteen characters to a line.
    std::uint64_t offsetOf(std::size_t sample) const {
        static const std::size_t textSize = Header().toText().size();
        return isText_ ? textSize + 15 * sample + sample / 5 : headerSize + sizeof(float) * sample;
    }

    void put(Output& output, std::span<const double> samples) const {
        const std::size_t first = output.range.size();
        std::vector<Byte> bytes(isText_ ? 0 : samples.size() * sizeof(float));
        if (!isText_) {
            encodeSamples(SampleType::Float32, output.header.order(), samples, bytes.data());
        }
        for (std::size_t index = 0; isText_ && index < samples.size(); ++index) {
            const std::string field =
                fmt::format("{:15.7e}{}", static_cast<float>(samples[index]), (first + index) % 5 == 4 ? "\n" : "");
            bytes.insert(bytes.end(), field.begin(), field.end());
        }
        output.file->writeAt(offsetOf(first), bytes);
        output.range.end += samples.size();
    }

    void extend(Output& output, std::size_t first, std::span<const double> samples) const {
        const auto isSample = [](double sample) { return !std::isnan(sample); };
        const auto from = std::ranges::find_if(samples, isSample);
        if (from == samples.end()) {
            return;
        }
        first += static_cast<std::size_t>(from - samples.begin());
        samples = {from, std::find_if(samples.rbegin(), samples.rend(), isSample).base()};
        output.range = output.range.size() == 0 ? SampleRange{first, first} : output.range;
        while (output.range.end < first) {
            put(output, std::vector<double>(std::min<std::size_t>(first - output.range.end, 65536), gapSample));
        }
        put(output, samples);
        output.moments.add(Moments::of(samples));
        output.rounded =
            output.rounded || (plan_.type != SampleType::Float32 && !holdsExactly(SampleType::Float32, samples));
    }

    void describeSamples(Output& output, std::size_t channel, std::set<Message>& notes) const {
        Header& header = output.header;
        const double rate = plan_.layout->rate();
        const Time start = plan_.timeOf(output.range.begin, channel);
        // The source's reference time stays, since its markers count from it.
        if (!header.reference() && !header.get(Real::B)) {
            header.setReference(start);
        }
        const double begin = start.secondsSince(header.reference().value_or(Time{}));
        header.set(Real::Delta, 1 / rate);
        header.set(Real::B, begin);
        header.set(Real::E, begin + (static_cast<double>(output.range.size()) - 1) / rate);
        const bool isEmpty = output.moments.count == 0;
        header.set(Real::Depmin, isEmpty ? unset : output.moments.minimum);
        header.set(Real::Depmax, isEmpty ? unset : output.moments.maximum);
        header.set(Real::Depmen, isEmpty ? unset : output.moments.mean());
        header.set(Whole::Npts, static_cast<int>(output.range.size()));
        header.set(Whole::Nvhdr, 6);
        for (const Whole flag : {Whole::Iftype, Whole::Leven, Whole::Lovrok}) {
            header.set(flag, 1);
        }
        if (output.rounded || isText_) {
            notes.insert(isText_ ? Message("samples are rounded to 8 digits")
                                 : Message("samples lose precision, since SAC holds only 32-bit floats"));
        }
        if (output.moments.count < output.range.size()) {
            notes.insert(Message("SAC has no gaps, so they are written as NaN, which other programs may not expect"));
        }
        if (std::abs(decimalOf(static_cast<float>(begin)) - begin) > 1e-6 ||
            std::abs(rateOfInterval(static_cast<float>(1 / rate)) / rate - 1) > 1e-12) {
            notes.insert(Message("the start or the rate is rounded, since SAC keeps them in 32-bit floats"));
        }
    }

    void describeChannel(Header& header, const Channel& channel, std::set<Message>& notes) const {
        const ChannelCodes codes = ChannelCodes::of(channel.id);
        for (const auto& [variable, code] : {std::pair(Text::Knetwk, codes.network),
                                             {Text::Kstnm, codes.station},
                                             {Text::Khole, codes.location},
                                             {Text::Kcmpnm, codes.channel}}) {
            header.set(variable, code);
            if (code.size() > Header::textWidth) {
                notes.insert(Message("names are cut to SAC's 8 characters"));
            }
        }
        if (channel.orientation) {
            header.set(Real::Cmpaz, channel.orientation->azimuth);
            header.set(Real::Cmpinc, channel.orientation->dip + 90);
        }
        if (!channel.position || (header.get(Real::Stla) && channel.header->hasPosition)) {
            return;
        }
        if (const auto& origin = plan_.layout->origin()) {
            const GeoPoint point = toGeographic(*origin, *channel.position);
            header.set(Real::Stla, point.latitude);
            header.set(Real::Stlo, point.longitude);
            header.set(Real::Stel, header.get(Real::Stdp).value_or(0) - channel.position->depth);
        } else if (channel.header && channel.header->hasPosition) {
            notes.insert(Message("SAC keeps no positions in metres"));
        }
    }

    OutputPlan plan_;
    bool isText_;
    std::vector<Output> outputs_;
};

}  // namespace
}  // namespace sac

std::unique_ptr<FormatWriter> makeSacWriter(const OutputPlan& plan) {
    return std::make_unique<sac::SacWriter>(plan, false);
}

std::unique_ptr<FormatWriter> makeTextSacWriter(const OutputPlan& plan) {
    return std::make_unique<sac::SacWriter>(plan, true);
}

}  // namespace undertone
