// The direct ray comes first. A search then goes outward from the two ends, down and up, for head waves and turning
// rays. It keeps a lower bound on their delay, which rules out most slabs without tracing anything.

#include "engine/traveltime/first_arrival.h"

#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {
namespace {

/// The time is stationary in the slowness, so its error is the square of this share of the offset.
constexpr double rayTolerance = 1e-9;
constexpr int mostRaySteps = 60;
/// Velocities that differ by no more than rounding are the same.
constexpr double barelyFaster = 1 + 1e-12;

struct RayTrial {
    double at = 0;
    double miss = 0;
};

/// Where `missAt` crosses zero between two trials of opposite sign, by Anderson and Björck's false position.
template <class Miss>
double rayCrossing(RayTrial kept, RayTrial last, double tolerance, const Miss& missAt) {
    constexpr double narrowest = 1e-13;
    for (int step = 0;
         step < mostRaySteps && std::abs(last.miss) > tolerance && std::abs(last.at - kept.at) > narrowest; ++step) {
        const double at = last.at - last.miss * (last.at - kept.at) / (last.miss - kept.miss);
        const RayTrial next{at, missAt(at)};
        if ((next.miss < 0) != (last.miss < 0)) {
            kept = last;
        } else {
            const double shrink = 1 - next.miss / last.miss;
            kept.miss *= shrink > 0.1 ? shrink : 0.5;
        }
        last = next;
    }
    return last.at;
}

class ArrivalSearch {
public:
    ArrivalSearch(const DepthProfile& profile, double source, double receiver, double offset)
        : profile_(profile),
          slabs_(profile.slabs),
          source_(source),
          receiver_(receiver),
          offset_(offset),
          upper_(std::min(source, receiver)),
          lower_(std::max(source, receiver)),
          upperSlab_(profile.indexAt(upper_, true)),
          lowerSlab_(profile.indexAt(lower_, true)) {}

    Ray first() {
        traceDirect();
        if (offset_ > 0) {
            searchOutward(true);
            searchOutward(false);
        }
        return ray();
    }

private:
    struct Path {
        double seconds = 0;
        double slowness = 0;
        double sourceToward = 0;  ///< A depth on the side to which the ray leaves that end.
        double receiverToward = 0;
    };

    /// A slab that lies beyond the two ends, or the part of it that does.
    struct Beyond {
        const Slab& slab;
        double near;
        double far;
    };

    /// A turning ray. As it goes deeper into its slab, its reach there grows and its reach elsewhere shrinks.
    struct Turn {
        double at = 0;  ///< From 0 for the shallowest ray of the slab to 1 for the deepest.
        double slowness = 0;
        double outside = 0;
        double inside = 0;

        double reach() const { return outside + inside; }
    };

    struct Fan {
        Beyond part;
        double flattest;  ///< The slownesses of its rays.
        double steepest;

        /// Squaring `at` takes out the square root with which the reach begins.
        double slownessAt(double at) const { return flattest + (steepest - flattest) * at * at; }
    };

    /// Calls `visit(slab, upper, lower)` from `upper`, which lies in the slab `index`, down to `lower`.
    template <class Visit>
    void cross(std::size_t index, double upper, double lower, const Visit& visit) const {
        for (; upper < lower; ++index) {
            const double bottom = std::min(lower, slabs_[index].bottom);
            visit(slabs_[index], upper, bottom);
            upper = bottom;
        }
    }

    /// Adds up `Part` between the two ends, and from there to `depth` and back.
    template <double (Slab::*Part)(double, double, double) const>
    double total(double depth, double slowness) const {
        double sum = 0;
        const auto add = [&](const Slab& slab, double upper, double lower) {
            sum += (slab.*Part)(upper, lower, slowness);
        };
        if (depth > lower_) {
            cross(lowerSlab_, lower_, depth, add);
        } else if (depth < upper_) {
            cross(profile_.indexAt(depth, true), depth, upper_, add);
        }
        sum *= 2;
        cross(upperSlab_, upper_, lower_, add);
        return sum;
    }

    /// The offset is a concave function of the ray's tangent in the fastest layer, so Newton's method cannot overshoot.
    double plainSlowness() const {
        const double least = 1 / fastest_;
        double tangent = offset_ / (lower_ - upper_);
        for (int iteration = 0; iteration < mostRaySteps; ++iteration) {
            double reached = 0;
            double slope = 0;
            cross(upperSlab_, upper_, lower_, [&](const Slab& slab, double upper, double lower) {
                const double ratio = slab.speed == fastest_ ? 1 : slab.speed * least;
                const double inverse = 1 / (1 + (1 - ratio * ratio) * tangent * tangent);
                const double step = (lower - upper) * ratio * std::sqrt(inverse);
                reached += step * tangent;
                slope += step * inverse;
            });
            const double change = (offset_ - reached) / slope;
            tangent += change;
            // Each step squares the error.
            if (change * change <= rayTolerance * tangent * tangent) {
                break;
            }
        }
        return least * tangent / std::sqrt(1 + tangent * tangent);
    }

    /// Against the tangent of half the ray's angle at the fastest depth, this miss is nearly straight.
    double curvedSlowness() const {
        const double height = lower_ - upper_;
        const auto slownessAt = [&](double half) { return 2 * half / ((1 + half * half) * fastest_); };
        const auto missAt = [&](double half) {
            const double reach = total<&Slab::reach>(lower_, slownessAt(half));
            return (reach - offset_) / (reach + height);
        };
        const RayTrial level{1, missAt(1)};
        const double tolerance = rayTolerance * offset_ / (offset_ + height);
        return slownessAt(level.miss <= 0 ? 1 : rayCrossing(level, {0, -offset_ / height}, tolerance, missAt));
    }

    void traceDirect() {
        cross(upperSlab_, upper_, lower_, [&](const Slab& slab, double upper, double lower) {
            fastest_ = std::max({fastest_, slab.acrossAt(upper), slab.acrossAt(lower)});
        });
        fastest_ = upper_ == lower_ ? slabs_[lowerSlab_].acrossAt(lower_) : fastest_;
        // Beyond this slope a ray is level to the last digit.
        constexpr double levelSlope = 1e-12;
        if (lower_ - upper_ <= levelSlope * offset_) {
            directSlowness_ = 1 / fastest_;
        } else {
            directSlowness_ = profile_.isPlain ? plainSlowness() : curvedSlowness();
        }
        directDelay_ = total<&Slab::delay>(lower_, directSlowness_);
        best_ = {directSlowness_ * offset_ + directDelay_, directSlowness_, receiver_, source_};
    }

    Beyond beyond(std::size_t index, bool down) const {
        const Slab& slab = slabs_[index];
        const double near = down ? std::max(slab.top, lower_) : std::min(slab.bottom, upper_);
        const double far = down ? slab.bottom : slab.top;
        // No ray that comes back within the offset goes twice as far into a slab.
        return {slab, near, std::isinf(far) ? near + std::copysign(2 * offset_, far) : far};
    }

    /// A path that goes further out is steeper than the direct ray, and steep enough for every slab that it has passed.
    /// Delays only grow with steepness, so those found at one slab bound those at the next.
    void searchOutward(bool down) {
        double fastest = fastest_;
        leastDelay_ = directDelay_;
        const std::size_t start = down ? lowerSlab_ : profile_.indexAt(upper_, false);
        // Going up, the index wraps round to end the loop.
        for (std::size_t index = start; index < slabs_.size(); down ? ++index : --index) {
            const double limit = down ? slabs_[index].fastestBelow : slabs_[index].fastestAbove;
            if (limit <= fastest * barelyFaster || !couldWin(1 / limit)) {
                return;
            }
            const Beyond part = beyond(index, down);
            const double atNear = part.slab.acrossAt(part.near);
            const double atFar = part.slab.acrossAt(part.far);
            const bool jumps = atNear > fastest * barelyFaster;
            fastest = std::max(fastest, atNear);
            if (index != start) {
                const Beyond passed = beyond(down ? index - 1 : index + 1, down);
                const auto [upper, lower] = std::minmax(passed.near, passed.far);
                leastDelay_ += 2 * passed.slab.delay(upper, lower, std::min(directSlowness_, 1 / fastest));
            }
            if (jumps && couldWin(1 / atNear)) {
                leastDelay_ = graze(part.near, 1 / atNear);
            }
            if (atFar > fastest * barelyFaster && couldWin(1 / atFar)) {
                turnIn({part, 1 / fastest, 1 / atFar}, keepsRising(index, down));
            }
            fastest = std::max(fastest, atFar);
        }
    }

    bool couldWin(double slowness) const {
        return slowness <= directSlowness_ && slowness * offset_ + leastDelay_ < best_.seconds;
    }

    /// Whether the velocity goes on rising beyond the slab, where a path beats any along its far side.
    bool keepsRising(std::size_t index, bool down) const {
        const std::size_t next = down ? index + 1 : index - 1;
        if (next >= slabs_.size()) {
            return true;
        }
        const Beyond part = beyond(next, down);
        const double atNear = part.slab.acrossAt(part.near);
        return atNear * barelyFaster >= slabs_[index].acrossAt(part.near) &&
               part.slab.acrossAt(part.far) > atNear * barelyFaster * barelyFaster;
    }

    /// Tries the path that runs level along `depth`, and returns its delay. It exists beyond the critical offset.
    double graze(double depth, double slowness) {
        const double delay = total<&Slab::delay>(depth, slowness);
        if (const double seconds = slowness * offset_ + delay;
            seconds < best_.seconds && total<&Slab::reach>(depth, slowness) <= offset_) {
            best_ = {seconds, slowness, depth, depth};
        }
        return delay;
    }

    Turn turnAt(const Fan& fan, double at) const {
        const double slowness = fan.slownessAt(at);
        return {at, slowness, total<&Slab::reach>(fan.part.near, slowness),
                2 * fan.part.slab.reachToTurn(fan.part.near, slowness)};
    }

    void turnIn(const Fan& fan, bool risesBeyond) {
        // Finer folds lie so near a caustic that another ray comes first.
        constexpr int halvings = 4;
        const Turn deepest = turnAt(fan, 1);
        if (deepest.outside <= offset_) {
            turnBetween(fan, turnAt(fan, 0), deepest, halvings);
        }
        if (deepest.reach() <= offset_ && !risesBeyond) {
            graze(fan.part.far, fan.steepest);
        }
    }

    /// The reach may fold back, and so pass the offset several times. Only where it grows can a ray be the first.
    // NOLINTNEXTLINE(misc-no-recursion): a few halvings deep
    void turnBetween(const Fan& fan, const Turn& shallow, const Turn& deep, int halvings) {
        if (deep.outside + shallow.inside > offset_ || shallow.outside + deep.inside <= offset_) {
            return;
        }
        if (halvings > 0) {
            const Turn middle = turnAt(fan, (shallow.at + deep.at) / 2);
            turnBetween(fan, shallow, middle, halvings - 1);
            turnBetween(fan, middle, deep, halvings - 1);
        } else if (shallow.reach() <= offset_ && deep.reach() > offset_) {
            aimBetween(fan, shallow, deep);
        }
    }

    void aimBetween(const Fan& fan, const Turn& shallow, const Turn& deep) {
        const auto missOf = [&](const Turn& turn) { return (turn.reach() - offset_) / (turn.reach() + offset_); };
        const double slowness =
            fan.slownessAt(rayCrossing({deep.at, missOf(deep)}, {shallow.at, missOf(shallow)}, rayTolerance,
                                       [&](double at) { return missOf(turnAt(fan, at)); }));
        const double seconds = slowness * offset_ + total<&Slab::delay>(fan.part.near, slowness) +
                               2 * fan.part.slab.delayToTurn(fan.part.near, slowness);
        if (seconds < best_.seconds) {
            best_ = {seconds, slowness, fan.part.far, fan.part.far};
        }
    }

    const Slab& slabBeside(double end, double toward) const {
        const std::size_t index = end == upper_ ? upperSlab_ : lowerSlab_;
        return slabs_[toward < end && slabs_[index].top == end ? index - 1 : index];
    }

    Ray ray() const {
        const Slab& from = slabBeside(source_, best_.sourceToward);
        const double speed = from.speedAt(source_);
        const double vertical = from.steepness(best_.slowness * speed) / speed;
        // Energy travels at right angles to the curve of slownesses.
        const Slab& to = slabBeside(receiver_, best_.receiverToward);
        const double sine = best_.slowness * to.speedAt(receiver_);
        const double bend = 1 - to.b * sine * sine;
        const double dip = std::atan(to.steepness(sine) * bend * bend / ((to.a - to.b) * sine)) / radiansPerDegree;
        return {best_.seconds, best_.slowness, best_.sourceToward > source_ ? -vertical : vertical,
                best_.receiverToward > receiver_ ? dip : -dip};
    }

    const DepthProfile& profile_;
    const std::vector<Slab>& slabs_;
    double source_;
    double receiver_;
    double offset_;
    double upper_;
    double lower_;
    std::size_t upperSlab_;
    std::size_t lowerSlab_;
    double fastest_ = 0;  ///< Horizontally, between the two ends.
    double directSlowness_ = 0;
    double directDelay_ = 0;
    double leastDelay_ = 0;  ///< Of any path that goes as far out as the search has come.
    Path best_;
};

}  // namespace

Ray firstArrival(const DepthProfile& profile, double source, double receiver, double offset) {
    return ArrivalSearch(profile, source, receiver, offset).first();
}

}  // namespace undertone
