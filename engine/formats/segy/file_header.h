#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/formats/segy/words.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone::segy {

/// What holds for all of a file's traces. Its defaults are those of Seismic Unix, which has no such header.
struct FileHeader {
    std::vector<Byte> bytes;  ///< The textual and the binary header.
    ByteOrder order = ByteOrder::little;
    Encoding encoding = Encoding::Float32;
    int revision = 0;
    std::size_t samples = 0;  ///< 0 where only the traces say.
    double interval = 0;      ///< In microseconds. Likewise.
    bool isFixedLength = false;
    double metresPerUnit = 1;
    std::size_t extendedText = 0;  ///< Textual headers after the binary one.
    std::size_t extraHeaders = 0;  ///< Headers of each trace after the standard one.
    std::uint64_t statedTraces = 0;
    std::uint64_t begin = 0;  ///< Of the traces.
    std::uint64_t end = 0;

    bool isSu() const { return bytes.empty(); }
    std::size_t headersSize() const { return (1 + extraHeaders) * traceHeaderSize; }
    std::uint64_t traceSize(std::size_t count) const { return headersSize() + count * sizeOf(encoding); }
};

/// The line of a textual header by which our own files say where each trace names its receiver.
inline constexpr std::string_view receiverCard = "RECEIVER NUMBER IN BYTES 21-24";

/// Empty if the file is not of that format.
std::optional<ByteOrder> segyByteOrder(Bytes head);
std::optional<ByteOrder> suByteOrder(const InputFile& file, Bytes head);

/// Whether the trace header at `first` gives a length and interval, and the one `stride` bytes on gives the same.
bool lengthRepeats(const InputFile& file, std::uint64_t first, std::uint64_t stride);

FileHeader readFileHeader(const InputFile& file);
int formatCodeOf(Encoding encoding);

/// A textual header in EBCDIC or ASCII, as lines.
std::string decodeCards(Bytes bytes);
std::vector<Byte> encodeCards(const std::vector<std::string>& lines);

}  // namespace undertone::segy
