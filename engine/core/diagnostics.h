#pragma once

// Plots as data. An algorithm describes what explains it, and generic views draw that.
// Times are seconds from the start of the gather that was processed.

#include <cstddef>
#include <string>
#include <vector>

#include "engine/core/matrix.h"
#include "engine/core/message.h"

namespace undertone {

struct Axis {
    /// Time and Channel axes share the cursor of the sections. Channels are indices into the gather.
    enum class Role { Other, Time, Channel, Receiver, Frequency };

    std::string label;
    std::string unit;
    Role role = Role::Other;
    bool logarithmic = false;

    static Axis time() { return {.label = "Time", .unit = "s", .role = Role::Time}; }
    static Axis frequency() { return {.label = "Frequency", .unit = "Hz", .role = Role::Frequency}; }
    static Axis channel() { return {.label = "Channel", .role = Role::Channel}; }
    static Axis receiver() { return {.label = "Receiver", .role = Role::Receiver}; }
};

struct Curve {
    enum class Style { Line, Dashed, Points, Faint };

    std::string label;  ///< Curves without one stay out of the legend.
    std::vector<double> x;
    std::vector<double> y;
    Style style = Style::Line;
};

/// A line across a plot, such as a threshold.
struct Marker {
    std::string label;
    double value = 0;
    bool vertical = false;
    std::string parameter;  ///< If set, the line can be dragged, which sets this parameter to its position.
};

struct Image {
    /// The centres of the first and last cell.
    struct Extent {
        double first = 0;
        double last = 1;
    };

    std::string label;
    Matrix<float> values;  ///< Rows run along y and columns along x. NaN is left blank.
    Extent x;
    Extent y;
    bool isSigned = false;  ///< Wants a colour scale that is symmetric about zero.
    /// Optional, where x is time: per row, each receiver's delay in seconds. Pointing at a cell draws that moveout.
    Matrix<float> moveouts;
    Message caption{};  ///< A label that holds values. If set, `label` is its text.
};

/// One plot: curves, an image, or a stack of images on one colour scale.
struct Diagnostic {
    std::string key;  ///< Stays the same between runs, so that a view can stay open.
    std::string title;
    std::string help;
    Axis x;
    Axis y;
    Axis colour;
    std::vector<Curve> curves;
    std::vector<Image> images;
    std::vector<Marker> markers;
};

/// Diagnostics cost time, so they are made only on request.
struct DiagnosticRequest {
    std::size_t channel = 0;  ///< The trace that plots of a single trace show.

    bool operator==(const DiagnosticRequest&) const = default;
};

}  // namespace undertone
