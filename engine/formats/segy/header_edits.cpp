#include "engine/formats/segy/header_edits.h"

namespace undertone::segy {
namespace {

HeaderView viewOf(const HeaderEditor& header) {
    return {header.bytes, header.order};
}

/// Takes the finest scalar, down to thousandths, with which `largest` and the words at `bytes` all fit, and rescales
/// those words. Returns what values are to be multiplied by.
double rescale(const HeaderEditor& header, const Word& scalar, std::initializer_list<std::size_t> bytes,
               double largest) {
    const std::int64_t old = scalar.in(viewOf(header));
    const auto valueAt = [&](std::size_t byte) {
        return scaled(static_cast<double>(Word{byte, 4}.in(viewOf(header))), old);
    };
    for (const std::size_t byte : bytes) {
        largest = std::max(largest, std::abs(valueAt(byte)));
    }
    double factor = 1000;
    while (factor > 1 && largest * factor > 2e9) {
        factor /= 10;
    }
    for (const std::size_t byte : bytes) {
        Word{byte, 4}.set(header, valueAt(byte) * factor);
    }
    scalar.set(header, factor > 1 ? -factor : 1);
    return factor;
}

/// The scalar also serves statics and mutes, so it changes only where there are none. Many readers ignore it, so it
/// is used only where whole milliseconds will not do.
std::int64_t chooseTimeScalar(const HeaderView& header, double delay, int revision) {
    for (std::size_t byte = 95; byte <= 113; byte += 2) {
        if (revision == 0 || (byte != trace::delay.byte && Word{byte}.in(header) != 0)) {
            return timeScalarOf(header, revision);
        }
    }
    double factor = 1;
    while (factor < 10000 && std::abs(std::remainder(delay * factor, 1)) > 1e-6 &&
           std::abs(delay) * factor * 10 <= 32767) {
        factor *= 10;
    }
    return factor > 1 ? -std::llround(factor) : 1;
}

}  // namespace

double setStart(const HeaderEditor& header, Time start, int revision) {
    double delay = start.secondsSince({}) * 1000;
    if (stampOf(viewOf(header)) || std::abs(delay) >= 1000) {
        const CivilTime civil = toCivil(start);
        trace::year.set(header, civil.year);
        trace::day.set(header, dayOfYear(start));
        trace::hour.set(header, civil.hour);
        trace::minute.set(header, civil.minute);
        trace::second.set(header, civil.second);
        constexpr int utc = 4;
        trace::timeBasis.set(header, trace::timeBasis.in(viewOf(header)) > 0
                                         ? static_cast<double>(trace::timeBasis.in(viewOf(header)))
                                         : utc);
        delay = civil.nanosecond / 1e6;
    }
    const std::int64_t scalar = chooseTimeScalar(viewOf(header), delay, revision);
    if (scalar != timeScalarOf(viewOf(header), revision)) {
        trace::timeScalar.set(header, static_cast<double>(scalar));
    }
    trace::delay.set(header, delay / scaled(1, scalar));
    return std::abs(startOf(viewOf(header), revision).secondsSince(start));
}

void setPosition(const HeaderEditor& header, const Position& position, const std::optional<GeoPoint>& origin,
                 double metresPerUnit) {
    const GeoPoint point = origin ? toGeographic(*origin, position) : GeoPoint{};
    const double x = origin ? point.longitude * 3600 : position.x / metresPerUnit;
    const double y = origin ? point.latitude * 3600 : position.y / metresPerUnit;
    const double factor =
        rescale(header, trace::coordinateScalar, {73, 77, 181, 185}, std::max(std::abs(x), std::abs(y)));
    trace::x.set(header, x * factor);
    trace::y.set(header, y * factor);
    trace::coordinateUnits.set(header, origin ? 2 : 1);
    const double elevation = -position.depth / metresPerUnit;
    trace::elevation.set(
        header, elevation * rescale(header, trace::elevationScalar, {45, 49, 53, 57, 61, 65}, std::abs(elevation)));
}

void copyHeader(const HeaderView& source, bool fromSu, const HeaderEditor& target, bool toSu) {
    constexpr std::size_t sharedSize = 180;
    std::ranges::copy(source.part(0, fromSu == toSu ? traceHeaderSize : sharedSize), target.bytes.begin());
    if (source.order == target.order) {
        return;
    }
    const auto swap = [&](const Word& word) { std::ranges::reverse(target.bytes.subspan(word.byte - 1, word.size)); };
    for (const NamedWord& named : traceWords()) {
        if (named.word.byte <= sharedSize || !toSu) {
            swap(named.word);
        }
    }
    // Seismic Unix goes on with seven words of four bytes, and then words of two.
    for (std::size_t byte = sharedSize + 1; toSu && byte < traceHeaderSize; byte += byte < 209 ? 4 : 2) {
        swap({byte, byte < 209 ? 4U : 2U});
    }
}

}  // namespace undertone::segy
