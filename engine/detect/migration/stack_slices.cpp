#include "engine/detect/migration/stack_slices.h"

#include <algorithm>
#include <cmath>

#include "engine/archive/archive.h"
#include "engine/catalog/catalog.h"
#include "engine/core/parallel.h"
#include "engine/detect/migration/migration_settings.h"
#include "engine/detect/migration/source_fit.h"

namespace undertone {
namespace {

/// The highest stack at a place, for first arrivals about the source's.
double stackBeside(const SearchSpace& space, const CandidateRows& rows, const Source& source, const Vector3& position) {
    constexpr int trials = 4;
    const double travel = space.firstArrival(position);
    const double first = source.origin + space.firstArrival(source.position);
    Source trial{.position = position, .modelError = source.modelError};
    double best = 0;
    for (int step = -trials; step <= trials; ++step) {
        trial.origin = first - travel + 2 * step * std::max(source.modelError * travel, 2 * space.tick);
        best = std::max(best, stackAt(space, rows, trial));
    }
    return best;
}

Axis sliceAxis(std::size_t axis) {
    static const std::array<Axis, 3> axes{
        {{.label = "East", .unit = "m"}, {.label = "North", .unit = "m"}, {.label = "Depth", .unit = "m"}}};
    return axes.at(axis);
}

/// `plot` gets the slice through the source along these two axes, `reach` metres to each side.
Diagnostic sliceOf(Diagnostic plot, const SearchSpace& space, const CandidateRows& rows, const Source& source,
                   std::array<std::size_t, 2> axes, double reach, const Progress& progress) {
    constexpr std::size_t side = 51;
    const Vector3& centre = source.position;
    const double bottom =
        axes[1] == 2 ? std::max(centre[2] - reach, std::min(space.low[2], centre[2])) : centre[axes[1]] - reach;
    Image image{.values = Matrix<float>(side, side),
                .x = {centre[axes[0]] - reach, centre[axes[0]] + reach},
                .y = {bottom, bottom + 2 * reach}};
    const auto fillRow = [&](std::size_t row) {
        Vector3 position = centre;
        position[axes[1]] = std::lerp(image.y.first, image.y.last, static_cast<double>(row) / (side - 1));
        for (std::size_t column = 0; column < side; ++column) {
            position[axes[0]] = std::lerp(image.x.first, image.x.last, static_cast<double>(column) / (side - 1));
            image.values[row][column] = static_cast<float>(stackBeside(space, rows, source, position));
        }
    };
    parallelFor(side, fillRow, progress);
    Curve stations{.label = "Stations", .style = Curve::Style::Points};
    for (const StackStation& station : space.stations) {
        const double x = station.position()[axes[0]];
        const double y = station.position()[axes[1]];
        if (x >= image.x.first && x <= image.x.last && y >= image.y.first && y <= image.y.last) {
            stations.x.push_back(x);
            stations.y.push_back(y);
        }
    }
    plot.help = "How well a source at each place explains the onsets. A compact peak is a well placed event.";
    plot.x = sliceAxis(axes[0]);
    plot.y = sliceAxis(axes[1]);
    plot.colour = {.label = "Stack"};
    plot.curves = {
        std::move(stations),
        {.label = "Hypocentre", .x = {centre[axes[0]]}, .y = {centre[axes[1]]}, .style = Curve::Style::Points}};
    plot.images.push_back(std::move(image));
    return plot;
}

}  // namespace

std::vector<Diagnostic> stackSlices(const Event& event, const StageContext& context) {
    // Enough ticks about the event to rank its onsets among.
    constexpr double contextTicks = 4000;
    const Archive& archive = *context.archive;
    if ((!event.location && !event.clue.position) || !canMigrate(*archive.layout(), context) ||
        !archive.range().contains(arrivalTime(event))) {
        return {};
    }
    const MigrationSettings settings = migrationTable().read(context.migration, "migration");
    const OnsetReader reader(context, settings.bounds(), settings.onsets());
    const SearchSpace& space = reader.space();
    Source source{.position = vectorOf(event.location ? event.location->position : *event.clue.position),
                  .modelError = largestModelError};
    source.origin = event.location
                        ? event.location->time.secondsSince(archive.start())
                        : arrivalTime(event).secondsSince(archive.start()) - space.firstArrival(source.position);
    Notes ignored;
    const double margin = contextTicks * space.tick;
    const CandidateRows rows =
        reader.read({source.origin - margin, source.origin + space.longestMoveout() + margin}, ignored);
    // No narrower than a cell of the picture.
    source.modelError = std::max(fitSource(space, rows, source).modelError, largestModelError / 4);
    const double reach = length(source.position - space.stations[space.byDistance(source.position)[1]].position());
    return {sliceOf({.key = "plan", .title = "Plan"}, space, rows, source, {0, 1}, reach, context.progress.step(0, 3)),
            sliceOf({.key = "east", .title = "East and depth"}, space, rows, source, {0, 2}, reach,
                    context.progress.step(1, 3)),
            sliceOf({.key = "north", .title = "North and depth"}, space, rows, source, {1, 2}, reach,
                    context.progress.step(2, 3))};
}

}  // namespace undertone
