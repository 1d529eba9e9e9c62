#pragma once

#include <array>
#include <optional>
#include <string>

#include "engine/formats/waveforms/trace_file.h"

namespace undertone::sac {

inline constexpr std::size_t headerSize = 632;
inline constexpr int unset = -12345;

// The places of the variables that we use, under SAC's own names.
enum class Real {
    Delta = 0,
    Depmin = 1,
    Depmax = 2,
    B = 5,
    E = 6,
    Stla = 31,
    Stlo = 32,
    Stel = 33,
    Stdp = 34,
    Depmen = 56,
    Cmpaz = 57,
    Cmpinc = 58
};
enum class Whole {
    Nzyear,
    Nzjday,
    Nzhour,
    Nzmin,
    Nzsec,
    Nzmsec,
    Nvhdr,
    Npts = 9,
    Iftype = 15,
    Leven = 35,
    Lovrok = 37
};
enum class Text { Kstnm = 0, Khole = 3, Kcmpnm = 20, Knetwk = 21 };

class Header {
public:
    static constexpr std::size_t textWidth = 8;

    /// With every variable unset.
    Header();
    /// Each is empty unless `bytes` start with a header in that form. The second takes the header off `text`.
    static std::optional<Header> fromBinary(Bytes bytes);
    static std::optional<Header> fromText(std::string_view& text);
    std::vector<Byte> toBinary() const;
    std::string toText() const;
    ByteOrder order() const { return order_; }

    std::optional<float> get(Real variable) const;
    int get(Whole variable) const { return wholes_[static_cast<std::size_t>(variable)]; }
    std::string get(Text variable) const;
    void set(Real variable, double value) { reals_[static_cast<std::size_t>(variable)] = static_cast<float>(value); }
    void set(Whole variable, int value) { wholes_[static_cast<std::size_t>(variable)] = value; }
    void set(Text variable, std::string_view value);

    /// The time that B and the markers count from.
    std::optional<Time> reference() const;
    /// To the millisecond before.
    void setReference(Time time);
    /// The variables that are set.
    std::vector<HeaderField> fields() const;

private:
    bool isPlausible() const;

    std::array<float, 70> reals_{};
    std::array<std::int32_t, 40> wholes_{};
    std::string texts_;
    ByteOrder order_ = ByteOrder::little;
};

/// Takes a number off the front of `text`. Fortran's fields may touch, as in "1.5e+00-2.5e+00".
std::optional<double> takeNumber(std::string_view& text);

class SacFile final : public TraceFile {
public:
    /// `samples` are those of an alphanumeric file, which has no fixed place for each.
    SacFile(std::shared_ptr<const InputFile> input, Header header, std::vector<double> samples)
        : TraceFile(std::move(input)), header_(std::move(header)), samples_(std::move(samples)) {}

    const Header& header() const { return header_; }
    std::string format() const override { return samples_.empty() ? "SAC" : "SAC, alphanumeric"; }
    std::vector<HeaderField> describe(std::uint64_t /*key*/) const override { return header_.fields(); }
    Site site(std::uint64_t key) const override;

protected:
    void readSlice(const Slice& slice) const override;

private:
    Header header_;
    std::vector<double> samples_;
};

}  // namespace undertone::sac
