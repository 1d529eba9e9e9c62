#pragma once

// What every reader makes of a file: channels of continuous segments, whose samples stay on disk until asked for.

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/progress.h"
#include "engine/formats/input_options.h"
#include "engine/formats/waveforms/headers.h"
#include "engine/formats/waveforms/sample_codec.h"
#include "engine/io/input_file.h"

namespace undertone {

/// A request for samples of one trace. `key` is the reader's own name for the trace.
struct Slice {
    std::uint64_t key = 0;
    std::size_t first = 0;
    std::span<double> samples;
};

/// Where a header puts a receiver.
struct Site {
    std::optional<Position> position;
    std::optional<GeoPoint> point;  ///< If set, the position holds only the depth.

    /// Empty for a point that is not on the Earth.
    static Site geographic(const GeoPoint& point, double depth) {
        const bool isValid = std::abs(point.latitude) <= 90 && std::abs(point.longitude) <= 360;
        return isValid ? Site{Position{.depth = depth}, point} : Site{};
    }
    bool operator==(const Site&) const = default;
};

/// The traces of one file. Any thread may read them.
class TraceFile {
public:
    explicit TraceFile(std::shared_ptr<const InputFile> input) : input_(std::move(input)) {}
    virtual ~TraceFile() = default;
    TraceFile(const TraceFile&) = delete;
    TraceFile& operator=(const TraceFile&) = delete;

    const InputFile& input() const { return *input_; }
    const std::shared_ptr<const InputFile>& sharedInput() const { return input_; }
    virtual std::string format() const = 0;
    virtual std::vector<HeaderField> describe(std::uint64_t key) const = 0;
    virtual Site site(std::uint64_t /*key*/) const { return {}; }
    /// Whether the trace has headers that no writer keeps, not even that of its own format.
    virtual bool isAnnotated(std::uint64_t /*key*/) const { return false; }
    /// The file and the trace whose headers these are, where the samples are computed from another's.
    virtual const TraceFile& original() const { return *this; }
    virtual std::uint64_t originalKey(std::uint64_t key) const { return key; }
    /// What the stored values are to be multiplied by.
    virtual double gain(std::uint64_t /*key*/) const { return 1; }
    /// Fills every slice with the values as stored, on the engine's threads.
    virtual void read(std::span<const Slice> slices) const;
    /// What reading has found wrong so far, in words for the user.
    Notes damage() const;

protected:
    void reportDamage(const Message& cause) const;
    virtual void readSlice(const Slice& slice) const = 0;
    /// For a trace whose samples follow one another from `offset`.
    void readPlain(std::uint64_t offset, Encoding encoding, ByteOrder order, const Slice& slice) const;

private:
    std::shared_ptr<const InputFile> input_;
    mutable std::mutex mutex_;
    mutable std::set<Message> damage_;
};

/// Samples of one channel without a break in time.
struct Segment {
    std::shared_ptr<const TraceFile> file;
    std::uint64_t key = 0;
    Time start;
    double rate = 0;  ///< 0 if the file has none.
    std::size_t count = 0;
    std::size_t first = 0;  ///< The trace's samples before this one are no part of the segment.
    SampleType type = SampleType::Float32;
    std::uint32_t record = 0;  ///< Which of the file's records it is part of, in formats that have them.

    Time end() const { return start.plusSeconds(static_cast<double>(count) / rate); }
};

/// The last segment that starts by `time`, to half a sample, or else the first.
const Segment& segmentAt(const std::vector<Segment>& segments, Time time);

/// A channel's segments, in order of time.
struct SourceHeader {
    std::vector<Segment> segments;
    bool hasPosition = false;  ///< Whether the channel's position is the one in these headers.

    const Segment& at(Time time) const { return segmentAt(segments, time); }
    /// When the sample nearest to `time` was taken, which a record's common grid may have moved.
    Time sampleTimeNear(Time time) const;
};

struct StoredChannel {
    Channel channel;
    std::vector<Segment> segments;
};

struct FileIndex {
    std::vector<StoredChannel> channels;
    bool named = false;  ///< Whether the ids are the file's own. If not, channels are known by their place in a record.
    bool timed = true;   ///< Whether the file says when it was recorded.
    Notes warnings;
};

/// A reader's task. Its errors and warnings give only the cause: the caller adds the file's name.
struct IndexRequest {
    std::shared_ptr<const InputFile> input;
    const InputOptions& options;
    Progress progress;
};

inline constexpr std::size_t mostChannels = 262'144;

/// The cause for refusing a record with more. Each reader adds its own advice.
Message tooManyChannels();

/// The rate that an interval in a float stands for: 0.004 means 250 Hz, not 249.99998.
double rateOfInterval(float interval);

/// A fixed-width text field as UTF-8, up to its first zero byte and without padding or control characters.
std::string fieldText(std::string_view bytes);

/// Whether two rates differ by no more than a recorder's clock may.
inline bool isSameRate(double a, double b) {
    return std::abs(a / b - 1) < 1e-4;
}

}  // namespace undertone
