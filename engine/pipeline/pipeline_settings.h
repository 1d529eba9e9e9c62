#pragma once

#include <memory>
#include <optional>

#include "engine/archive/archive.h"
#include "engine/catalog/catalog.h"
#include "engine/pick/polarisation.h"
#include "engine/pipeline/stage_choices.h"
#include "engine/traveltime/station_corrections.h"
#include "engine/traveltime/travel_times.h"
#include "engine/traveltime/velocity_model.h"

namespace undertone {

/// The array, the ground, and the stages that make a catalogue. A project and a batch each keep one.
struct PipelineSettings {
    Geometry geometry;
    StreamIds streams;
    SensorAzimuths azimuths;  ///< Found from a shot. They win over the recordings' own.
    std::optional<VelocityModel> model;
    StageChoices stages;
    bool usesRecipe = false;  ///< Whether the recipe runs before detection, and guides the picks.
    StationCorrections corrections{};
};

/// `settings` with what a record brings along: its receivers' positions and their channels' ids.
PipelineSettings settingsFor(const Layout& layout, PipelineSettings settings = {});
/// Through the settings' model, with the correction of the station that stands at the receiver. Null without a model.
std::unique_ptr<const TravelTimes> travelTimesOf(const PipelineSettings& settings);
/// A warning of the corrections that name no station of the geometry, if there are any.
Notes correctionWarnings(const PipelineSettings& settings);

/// The geometry with the record's receivers under the record's names for them, and its stations elsewhere as they are.
Geometry namedAsRecorded(Geometry geometry, const Layout& layout);
/// The picks under the geometry's names for their stations. Those at stations that it lacks are left out, with a note.
std::vector<Pick> underGeometryNames(std::vector<Pick> picks, const Geometry& geometry, Notes& notes);

/// The record with these positions and sensor azimuths in place of its own.
ArchivePtr withSurvey(ArchivePtr archive, const PipelineSettings& settings);

}  // namespace undertone
