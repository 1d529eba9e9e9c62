#pragma once

// Tables of velocity models. Errors are DataError, and name the file and the line.

#include <filesystem>
#include <string>
#include <string_view>

#include "engine/core/error.h"
#include "engine/traveltime/velocity_model.h"

namespace undertone {

/// What a table may leave open. A unit given here wins over the headings.
struct ModelOptions {
    std::string depthUnit;  ///< "m", "km", "ft" or "mm".
    std::string speedUnit;  ///< "m/s", "km/s" or "ft/s".
    bool nodes = false;     ///< Each row gives the velocities at its depth, and they are joined linearly.
    std::string
        unitOption{};  ///< What gives the units in this front end, for the notes to name. Empty if only headings do.
};

/// The table's units are in doubt. Each front end says how to give them.
class ModelUnitsNeeded : public DataError {
public:
    using DataError::DataError;
};

/// Adds to `notes` whatever it had to assume.
VelocityModel readModelFile(const std::filesystem::path& path, const ModelOptions& options, Notes& notes);

/// Sets the units from a list such as "km,km/s". Throws UsageError.
void setModelUnits(ModelOptions& options, std::string_view list);

/// One row for each layer, in metres. It has columns of gradients and anisotropy where the model does.
std::string formatModelTable(const VelocityModel& model);

}  // namespace undertone
