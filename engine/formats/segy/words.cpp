#include "engine/formats/segy/words.h"

#include <array>
#include <cmath>

namespace undertone::segy {

std::int64_t Word::in(const HeaderView& header) const {
    switch (size) {
    case 1:
        return header.get<Byte>(byte - 1);
    case 2:
        return isUnsigned ? std::int64_t{header.get<std::uint16_t>(byte - 1)} : header.get<std::int16_t>(byte - 1);
    case 4:
        return header.get<std::int32_t>(byte - 1);
    default:
        return header.get<std::int64_t>(byte - 1);
    }
}

void Word::set(const HeaderEditor& header, double value) const {
    const auto half = static_cast<double>(std::uint64_t{1} << std::min<std::size_t>(8 * size - 1, 53));
    const std::int64_t whole =
        std::llround(isUnsigned ? std::clamp(value, 0.0, 2 * half - 1) : std::clamp(value, -half, half - 1));
    switch (size) {
    case 1:
        return header.set<Byte>(byte - 1, whole);
    case 2:
        return header.set<std::uint16_t>(byte - 1, whole);
    case 4:
        return header.set<std::int32_t>(byte - 1, whole);
    default:
        return header.set<std::int64_t>(byte - 1, whole);
    }
}

std::span<const NamedWord> traceWords() {
    static constexpr auto words = std::to_array<NamedWord>({
        {{1, 4}, Phrase("Trace number in line")},
        {{5, 4}, Phrase("Trace number in file")},
        {{9, 4}, Phrase("Field record")},
        {{13, 4}, Phrase("Trace number in record")},
        {{17, 4}, Phrase("Source point")},
        {{21, 4}, Phrase("Ensemble")},
        {{25, 4}, Phrase("Trace number in ensemble")},
        {{29}, Phrase("Trace identification code")},
        {{31}, Phrase("Traces summed")},
        {{33}, Phrase("Traces stacked")},
        {{35}, Phrase("Data use")},
        {{37, 4}, Phrase("Offset")},
        {{41, 4}, Phrase("Receiver elevation")},
        {{45, 4}, Phrase("Surface elevation at source")},
        {{49, 4}, Phrase("Source depth")},
        {{53, 4}, Phrase("Datum at receiver")},
        {{57, 4}, Phrase("Datum at source")},
        {{61, 4}, Phrase("Water depth at source")},
        {{65, 4}, Phrase("Water depth at receiver")},
        {{69}, Phrase("Elevation scalar")},
        {{71}, Phrase("Coordinate scalar")},
        {{73, 4}, Phrase("Source x")},
        {{77, 4}, Phrase("Source y")},
        {{81, 4}, Phrase("Receiver x")},
        {{85, 4}, Phrase("Receiver y")},
        {{89}, Phrase("Coordinate units")},
        {{91}, Phrase("Weathering velocity")},
        {{93}, Phrase("Subweathering velocity")},
        {{95}, Phrase("Uphole time at source")},
        {{97}, Phrase("Uphole time at receiver")},
        {{99}, Phrase("Source static")},
        {{101}, Phrase("Receiver static")},
        {{103}, Phrase("Total static")},
        {{105}, Phrase("Lag time A")},
        {{107}, Phrase("Lag time B")},
        {{109}, Phrase("Delay")},
        {{111}, Phrase("Mute start")},
        {{113}, Phrase("Mute end")},
        {{115, 2, true}, Phrase("Samples")},
        {{117, 2, true}, Phrase("Sample interval")},
        {{119}, Phrase("Gain type")},
        {{121}, Phrase("Gain constant")},
        {{123}, Phrase("Initial gain")},
        {{125}, Phrase("Correlated")},
        {{127}, Phrase("Sweep start frequency")},
        {{129}, Phrase("Sweep end frequency")},
        {{131}, Phrase("Sweep length")},
        {{133}, Phrase("Sweep type")},
        {{135}, Phrase("Sweep start taper")},
        {{137}, Phrase("Sweep end taper")},
        {{139}, Phrase("Taper type")},
        {{141}, Phrase("Alias filter frequency")},
        {{143}, Phrase("Alias filter slope")},
        {{145}, Phrase("Notch frequency")},
        {{147}, Phrase("Notch slope")},
        {{149}, Phrase("Low-cut frequency")},
        {{151}, Phrase("High-cut frequency")},
        {{153}, Phrase("Low-cut slope")},
        {{155}, Phrase("High-cut slope")},
        {{157}, Phrase("Year")},
        {{159}, Phrase("Day of year")},
        {{161}, Phrase("Hour")},
        {{163}, Phrase("Minute")},
        {{165}, Phrase("Second")},
        {{167}, Phrase("Time basis")},
        {{169}, Phrase("Weighting factor")},
        {{171}, Phrase("Group at roll switch")},
        {{173}, Phrase("Group of first trace")},
        {{175}, Phrase("Group of last trace")},
        {{177}, Phrase("Gap size")},
        {{179}, Phrase("Overtravel")},
        {{181, 4}, Phrase("Ensemble x")},
        {{185, 4}, Phrase("Ensemble y")},
        {{189, 4}, Phrase("In-line")},
        {{193, 4}, Phrase("Cross-line")},
        {{197, 4}, Phrase("Shotpoint")},
        {{201}, Phrase("Shotpoint scalar")},
        {{203}, Phrase("Value unit")},
        {{205, 4}, Phrase("Transduction mantissa")},
        {{209}, Phrase("Transduction exponent")},
        {{211}, Phrase("Transduction unit")},
        {{213}, Phrase("Device")},
        {{215}, Phrase("Time scalar")},
        {{217}, Phrase("Source type")},
        {{219}, Phrase("Source direction, vertical")},
        {{221}, Phrase("Source direction, cross-line")},
        {{223}, Phrase("Source direction, in-line")},
        {{225, 4}, Phrase("Source measurement mantissa")},
        {{229}, Phrase("Source measurement exponent")},
        {{231}, Phrase("Source measurement unit")},
        {{233, 4}, Phrase("Unassigned")},
        {{237, 4}, Phrase("Unassigned")},
    });
    return words;
}

std::span<const NamedWord> binaryWords() {
    static constexpr auto words = std::to_array<NamedWord>({
        {{3201, 4}, Phrase("Job")},
        {{3205, 4}, Phrase("Line")},
        {{3209, 4}, Phrase("Reel")},
        {{3213, 2, true}, Phrase("Traces per ensemble")},
        {{3215, 2, true}, Phrase("Auxiliary traces")},
        {{3217, 2, true}, Phrase("Sample interval")},
        {{3219, 2, true}, Phrase("Original interval")},
        {{3221, 2, true}, Phrase("Samples")},
        {{3223, 2, true}, Phrase("Original samples")},
        {{3225}, Phrase("Format code")},
        {{3227}, Phrase("Fold")},
        {{3229}, Phrase("Sorting")},
        {{3231}, Phrase("Vertical sum")},
        {{3233}, Phrase("Sweep start frequency")},
        {{3235}, Phrase("Sweep end frequency")},
        {{3237}, Phrase("Sweep length")},
        {{3239}, Phrase("Sweep type")},
        {{3241}, Phrase("Sweep channel")},
        {{3243}, Phrase("Sweep start taper")},
        {{3245}, Phrase("Sweep end taper")},
        {{3247}, Phrase("Taper type")},
        {{3249}, Phrase("Correlated")},
        {{3251}, Phrase("Gain recovered")},
        {{3253}, Phrase("Amplitude recovery")},
        {{3255}, Phrase("Length unit")},
        {{3257}, Phrase("Impulse polarity")},
        {{3259}, Phrase("Vibratory polarity")},
    });
    return words;
}

}  // namespace undertone::segy
