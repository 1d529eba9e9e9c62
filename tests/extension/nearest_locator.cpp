// Puts an event below the receiver that P reached first.

#include "engine/locate/locator.h"

namespace undertone {
namespace {

struct NearestSettings {
    double below = 100;
};

Location locateBelowNearest(const Event& event, const StageContext& context, const NearestSettings& settings) {
    const Pick* first = nullptr;
    for (const Pick& pick : event.picks) {
        const bool usable = pick.phase == Wave::P && context.geometry->stations.contains(pick.station);
        first = usable && (first == nullptr || pick.time < first->time) ? &pick : first;
    }
    if (first == nullptr) {
        throw DataError(Message("Locating takes a P pick at a known receiver."));
    }
    const Position receiver = context.geometry->stations.at(first->station);
    Location location{.position = {receiver.x, receiver.y, receiver.depth + settings.below}};
    location.time = first->time.plusSeconds(-context.travelTimes->trace(Wave::P, location.position, receiver).seconds);
    describeFit(location, event.picks, context);
    return location;
}

}  // namespace

Locator nearestLocator() {
    const SettingTable<NearestSettings> table{
        {&NearestSettings::below,
         {.key = "below", .label = "Distance", .help = "How far below.", .unit = "m", .maximum = 5000}}};
    return makeLocator({.name = "nearest", .label = "Nearest receiver", .help = "Below the first P pick."},
                       locateBelowNearest, table);
}

}  // namespace undertone
