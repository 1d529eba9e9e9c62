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
        {{1, 4}, "Trace number in line"},
        {{5, 4}, "Trace number in file"},
        {{9, 4}, "Field record"},
        {{13, 4}, "Trace number in record"},
        {{17, 4}, "Source point"},
        {{21, 4}, "Ensemble"},
        {{25, 4}, "Trace number in ensemble"},
        {{29}, "Trace identification code"},
        {{31}, "Traces summed"},
        {{33}, "Traces stacked"},
        {{35}, "Data use"},
        {{37, 4}, "Offset"},
        {{41, 4}, "Receiver elevation"},
        {{45, 4}, "Surface elevation at source"},
        {{49, 4}, "Source depth"},
        {{53, 4}, "Datum at receiver"},
        {{57, 4}, "Datum at source"},
        {{61, 4}, "Water depth at source"},
        {{65, 4}, "Water depth at receiver"},
        {{69}, "Elevation scalar"},
        {{71}, "Coordinate scalar"},
        {{73, 4}, "Source x"},
        {{77, 4}, "Source y"},
        {{81, 4}, "Receiver x"},
        {{85, 4}, "Receiver y"},
        {{89}, "Coordinate units"},
        {{91}, "Weathering velocity"},
        {{93}, "Subweathering velocity"},
        {{95}, "Uphole time at source"},
        {{97}, "Uphole time at receiver"},
        {{99}, "Source static"},
        {{101}, "Receiver static"},
        {{103}, "Total static"},
        {{105}, "Lag time A"},
        {{107}, "Lag time B"},
        {{109}, "Delay"},
        {{111}, "Mute start"},
        {{113}, "Mute end"},
        {{115, 2, true}, "Samples"},
        {{117, 2, true}, "Sample interval"},
        {{119}, "Gain type"},
        {{121}, "Gain constant"},
        {{123}, "Initial gain"},
        {{125}, "Correlated"},
        {{127}, "Sweep start frequency"},
        {{129}, "Sweep end frequency"},
        {{131}, "Sweep length"},
        {{133}, "Sweep type"},
        {{135}, "Sweep start taper"},
        {{137}, "Sweep end taper"},
        {{139}, "Taper type"},
        {{141}, "Alias filter frequency"},
        {{143}, "Alias filter slope"},
        {{145}, "Notch frequency"},
        {{147}, "Notch slope"},
        {{149}, "Low-cut frequency"},
        {{151}, "High-cut frequency"},
        {{153}, "Low-cut slope"},
        {{155}, "High-cut slope"},
        {{157}, "Year"},
        {{159}, "Day of year"},
        {{161}, "Hour"},
        {{163}, "Minute"},
        {{165}, "Second"},
        {{167}, "Time basis"},
        {{169}, "Weighting factor"},
        {{171}, "Group at roll switch"},
        {{173}, "Group of first trace"},
        {{175}, "Group of last trace"},
        {{177}, "Gap size"},
        {{179}, "Overtravel"},
        {{181, 4}, "Ensemble x"},
        {{185, 4}, "Ensemble y"},
        {{189, 4}, "In-line"},
        {{193, 4}, "Cross-line"},
        {{197, 4}, "Shotpoint"},
        {{201}, "Shotpoint scalar"},
        {{203}, "Value unit"},
        {{205, 4}, "Transduction mantissa"},
        {{209}, "Transduction exponent"},
        {{211}, "Transduction unit"},
        {{213}, "Device"},
        {{215}, "Time scalar"},
        {{217}, "Source type"},
        {{219}, "Source direction, vertical"},
        {{221}, "Source direction, cross-line"},
        {{223}, "Source direction, in-line"},
        {{225, 4}, "Source measurement mantissa"},
        {{229}, "Source measurement exponent"},
        {{231}, "Source measurement unit"},
        {{233, 4}, "Unassigned"},
        {{237, 4}, "Unassigned"},
    });
    return words;
}

std::span<const NamedWord> binaryWords() {
    static constexpr auto words = std::to_array<NamedWord>({
        {{3201, 4}, "Job"},
        {{3205, 4}, "Line"},
        {{3209, 4}, "Reel"},
        {{3213, 2, true}, "Traces per ensemble"},
        {{3215, 2, true}, "Auxiliary traces"},
        {{3217, 2, true}, "Sample interval"},
        {{3219, 2, true}, "Original interval"},
        {{3221, 2, true}, "Samples"},
        {{3223, 2, true}, "Original samples"},
        {{3225}, "Format code"},
        {{3227}, "Fold"},
        {{3229}, "Sorting"},
        {{3231}, "Vertical sum"},
        {{3233}, "Sweep start frequency"},
        {{3235}, "Sweep end frequency"},
        {{3237}, "Sweep length"},
        {{3239}, "Sweep type"},
        {{3241}, "Sweep channel"},
        {{3243}, "Sweep start taper"},
        {{3245}, "Sweep end taper"},
        {{3247}, "Taper type"},
        {{3249}, "Correlated"},
        {{3251}, "Gain recovered"},
        {{3253}, "Amplitude recovery"},
        {{3255}, "Length unit"},
        {{3257}, "Impulse polarity"},
        {{3259}, "Vibratory polarity"},
    });
    return words;
}

}  // namespace undertone::segy
