#pragma once

#include "engine/formats/segy/file_header.h"

namespace undertone::segy {

/// The words that users may have elsewhere.
struct WordPlaces {
    std::optional<Word> record;  ///< If set, every change in it starts a record.
    std::optional<Word> receiver;
    std::optional<Word> component;  ///< If set, 1, 2 and 3 count the components, as well as the standard's codes.
    Word x = trace::x;
    Word y = trace::y;
    Word elevation = trace::elevation;

    /// From InputOptions::headerBytes. Throws UsageError.
    static WordPlaces of(const std::vector<std::string>& settings);
};

/// The second at which a trace was recorded, if its header says.
std::optional<Time> stampOf(const HeaderView& header);
/// What a trace's times are scaled by. The word is unassigned before revision 1.
std::int64_t timeScalarOf(const HeaderView& header, int revision);
/// When a trace's first sample was taken, counted from 1970 if it has no stamp. `header` has any extra headers too.
Time startOf(const HeaderView& header, int revision);

/// A trace's key is the offset of its header.
class SegyFile final : public TraceFile {
public:
    SegyFile(std::shared_ptr<const InputFile> input, FileHeader header, const WordPlaces& places)
        : TraceFile(std::move(input)), header_(std::move(header)), places_(places) {}

    const FileHeader& header() const { return header_; }
    std::vector<Byte> traceHeaders(std::uint64_t key) const { return input().readSome(key, header_.headersSize()); }
    std::string format() const override;
    std::vector<HeaderField> describe(std::uint64_t key) const override;
    Site site(std::uint64_t key) const override;

protected:
    void readSlice(const Slice& slice) const override {
        readPlain(slice.key + header_.headersSize(), header_.encoding, header_.order, slice);
    }

private:
    FileHeader header_;
    WordPlaces places_;
};

}  // namespace undertone::segy
