#pragma once

// What is known of an event: its detection, its picks and its location.

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/geometry.h"
#include "engine/core/time.h"

namespace undertone {

struct Detection {
    Time time;         ///< Of the first clear arrival, at the array's middle.
    double score = 0;  ///< The peak of the detector's statistic.

    bool operator==(const Detection&) const = default;
};

/// What a detector may learn of an event besides its time and score.
struct DetectionClue {
    std::optional<Position> position;  ///< Where a stack over trial sources peaked.
    std::string templateName;          ///< The known event whose waveforms matched.
    /// How many detections an hour would score as high by chance, as measured on the record itself.
    std::optional<double> falseAlarmRate{};

    bool operator==(const DetectionClue&) const = default;
};

enum class Wave { P, S };

inline char letterOf(Wave wave) {
    return wave == Wave::P ? 'P' : 'S';
}

/// The first motion: of P on the vertical component, of S on the stronger horizontal.
enum class Polarity { Unknown, Up, Down };

/// The line along which the ground moves in P. Angles are in degrees.
struct Bearing {
    double azimuth = 0;  ///< Clockwise from north, of the end of the line that points down.
    double dip = 0;      ///< Down from the horizontal, 0 to 90.
    double uncertainty = 0;

    bool operator==(const Bearing&) const = default;
};

struct Pick {
    std::string station;
    Wave phase = Wave::P;
    Time time;
    double uncertainty = 0;  ///< One standard deviation in seconds; 0 if unknown.
    Polarity polarity = Polarity::Unknown;
    std::string method;               ///< "aic", "xcorr", "manual", or whatever an imported table says.
    bool outlier = false;             ///< It disagrees with the other receivers, and location leaves it out.
    std::optional<double> snr;        ///< The arrival's rms amplitude over that of what precedes it.
    std::optional<double> amplitude;  ///< The peak of the motion, in the record's units.
    std::optional<Bearing> bearing;   ///< For P on three components.

    static constexpr const char* manualMethod = "manual";
    static constexpr const char* correlationMethod = "xcorr";
    bool isManual() const { return method == manualMethod; }
    bool operator==(const Pick&) const = default;
};

/// How a location explains one pick.
struct Arrival {
    std::string station;
    Wave phase = Wave::P;
    double residual = 0;  ///< Picked less predicted, in seconds.
    double weight = 1;    ///< From 1 down to 0 for a pick that the fit rejected.
    double distance = 0;  ///< In a straight line, in metres.

    bool operator==(const Arrival&) const = default;
};

/// Of x, y and depth, in square metres.
using Covariance = std::array<std::array<double, 3>, 3>;

/// How far a location can be trusted, by the rules of docs/location.md. D is not to be.
enum class Quality { Unknown, A, B, C, D };

/// A rule that a location's quality rests on.
enum class Doubt { FewPicks, LargeResiduals, WideGap, LargeEllipsoid, FalseAlarms, OnBound, OutOfReach, Ambiguous };

struct Location {
    /// What the picks leave open. `alternative` is set where they fit a second position equally well.
    enum class Ambiguity {
        None,
        Side,    ///< The mirror image across the well, line or plane of receivers.
        Azimuth  ///< Any direction around the well or line.
    };

    Time time;
    Position position;
    Covariance covariance{};
    double timeUncertainty = 0;  ///< One standard deviation, in seconds.
    double rms = 0;              ///< Of the residuals of the picks used, in seconds.
    double gap = 360;            ///< The widest angle without a station, seen from the epicentre, in degrees.
    std::vector<Arrival> arrivals;
    Ambiguity ambiguity = Ambiguity::None;
    std::optional<Position> alternative;
    std::optional<double> relativeMagnitude;  ///< Comparable only among events on the same instruments.
    std::string method{};                     ///< The locator that made it; empty if that is unknown.
    Quality quality = Quality::Unknown;
    std::vector<Doubt> doubts{};  ///< The rules that keep it from the next better quality.

    std::size_t picksUsed() const;
    bool operator==(const Location&) const = default;
};

struct Magnitude {
    std::string type;  ///< As catalogues write it, such as "Mw" or "ML".
    double value = 0;
    std::optional<double> uncertainty;  ///< One standard deviation.
    std::string method;                 ///< The source measure that made it; empty if that is unknown.

    bool operator==(const Magnitude&) const = default;
};

enum class ReviewStatus { New, Accepted, Rejected };

/// One row of the tables: each fills the parts that it has.
struct Event {
    std::string name;
    std::optional<Detection> detection;
    std::vector<Pick> picks;
    std::optional<Location> location;
    ReviewStatus status = ReviewStatus::New;
    std::string comment;
    std::string detector{};  ///< The one that made the detection; empty if that is unknown.
    DetectionClue clue{};
    std::vector<Location> otherLocations{};  ///< What other locators made of it, at most one from each.
    std::vector<Magnitude> magnitudes{};     ///< Besides the relative one, which each location has for itself.

    bool operator==(const Event&) const = default;
};

}  // namespace undertone
