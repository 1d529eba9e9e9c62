#include "engine/formats/positions.h"

#include "engine/formats/grouping.h"

namespace undertone {
namespace {

/// Receivers of several components go down a string, and single ones along a line.
void spaceEvenly(std::vector<StoredChannel>& channels, double spacing) {
    std::map<std::string, std::size_t> order;
    std::size_t live = 0;
    for (const StoredChannel& stored : channels) {
        if (!stored.channel.muted) {
            order.try_emplace(stored.channel.receiver, order.size());
            ++live;
        }
    }
    const bool isString = live > order.size();
    for (StoredChannel& stored : channels) {
        const auto place = order.try_emplace(stored.channel.receiver, order.size()).first->second;
        const double along = spacing * static_cast<double>(place);
        stored.channel.position = isString ? Position{.depth = along} : Position{.x = along};
    }
}

}  // namespace

std::optional<GeoPoint> formReceivers(Survey& survey, const InputOptions& options) {
    if (survey.named) {
        groupByCode(survey.channels, options);
    }
    if (options.spacing) {
        spaceEvenly(survey.channels, *options.spacing);
    }
    return {};
}

}  // namespace undertone
