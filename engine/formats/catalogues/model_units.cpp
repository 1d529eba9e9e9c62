#include "engine/formats/catalogues/model_units.h"

#include <map>

#include "engine/formats/catalogues/table_units.h"

namespace undertone {
namespace {

const std::map<std::string, double, std::less<>> modelDepthScales{
    {"m", 1}, {"km", 1000}, {"ft", 0.3048}, {"mm", 0.001}};
const std::map<std::string, double, std::less<>> modelSpeedScales{{"m/s", 1}, {"km/s", 1000}, {"ft/s", 0.3048}};

/// In metres a second: far below P in loose soil.
constexpr double slowestGround = 20;
/// P above this is in feet a second: no rock is as fast in metres. Beside depths in feet, it is enough that few are.
constexpr double fastestGround = 12000;
constexpr double fastestUsualGround = 7000;

}  // namespace

void setModelUnits(ModelOptions& options, std::string_view list) {
    for (const std::string& word : split(list, ',')) {
        const std::string unit = knownUnit(word).value_or(lowerCase(trim(word)));
        if (modelDepthScales.contains(unit)) {
            options.depthUnit = unit;
        } else if (modelSpeedScales.contains(unit)) {
            options.speedUnit = unit;
        } else {
            throw UsageError(Message(
                "'{}' is no unit of a model. Depths take m, km, ft or mm, and velocities m/s, km/s or ft/s.", word));
        }
    }
}

ModelUnits::ModelUnits(const Table& table, std::filesystem::path path, ModelOptions options, const Table::Column& depth,
                       const Table::Column& vp, Notes& notes)
    : table_(table), path_(std::move(path)), options_(std::move(options)), depth_(depth), vp_(vp), notes_(notes) {}

double ModelUnits::depthScale() const {
    if (const std::string unit = namedDepthUnit(); !unit.empty()) {
        noteOverride(depth_, unit);
        return modelDepthScales.at(unit);
    }
    if (largestOf(depth_) == 0) {
        return 1;
    }
    const std::string unit = likelyDepthUnit();
    noteAssumption(depth_, unit);
    return modelDepthScales.at(unit);
}

double ModelUnits::speedScale(const Table::Column& column) const {
    if (const std::string unit = namedSpeedUnit(column); !unit.empty()) {
        noteOverride(column, unit);
        return modelSpeedScales.at(unit);
    }
    // S is in the unit of P, unless it would then outrun P.
    const std::string unit =
        unitOfP() == "km/s" && largestOf(column) > std::max(largestOf(vp_), slowestGround) ? "m/s" : unitOfP();
    noteAssumption(column, unit);
    return modelSpeedScales.at(unit);
}

std::string ModelUnits::unitOfP() const {
    if (std::string unit = namedSpeedUnit(vp_); !unit.empty()) {
        return unit;
    }
    const double fastest = largestOf(vp_);
    if (fastest < slowestGround) {
        failForWantOfUnit(vp_);
    }
    return fastest > (namedDepthUnit() == "ft" ? fastestUsualGround : fastestGround) ? "ft/s" : "m/s";
}

std::string ModelUnits::likelyDepthUnit() const {
    // Depths as the table has them, and velocities in km/s.
    constexpr double deepestInKilometres = 100;
    constexpr double shallowestInMetres = 10;
    constexpr double fastestSoil = 2.5;
    constexpr double slowestDeepCrust = 6;
    if (const std::string speed = unitOfP(); speed != "km/s") {
        return speed == "ft/s" ? "ft" : "m";
    }
    const double deepest = largestOf(depth_);
    const double fastest = largestOf(vp_);
    if (deepest < shallowestInMetres) {
        return deepest >= 1 && fastest < fastestSoil ? "m" : "km";
    }
    // This is either the whole crust, or uncommonly hard rock just below the surface.
    if (deepest <= deepestInKilometres && fastest >= slowestDeepCrust) {
        failForWantOfUnit(depth_);
    }
    return "m";
}

void ModelUnits::noteAssumption(const Table::Column& column, const std::string& unit) const {
    if (options_.unitOption.empty()) {
        notes_.emplace_back(
            Message("{}: the column '{}' names no unit, and is taken to be in {}. If that is wrong, name the unit in "
                    "its heading.",
                    path_, column.heading, unit));
    } else {
        notes_.emplace_back(Message(
            "{}: the column '{}' names no unit, and is taken to be in {}. If that is wrong, give the units with {}.",
            path_, column.heading, unit, options_.unitOption));
    }
}

void ModelUnits::requirePerSecond(const Table::Column& column) const {
    const std::string heading = lowerCase(column.heading);
    const auto spellsOut = [&](std::string_view unit) { return heading.find(unit) != std::string::npos; };
    if (!std::set<std::string>{"", "s", "1 s", "per s"}.contains(column.unit) && !spellsOut("(m/s/m)") &&
        !spellsOut("(km/s/km)")) {
        table_.fail(Message("the column '{}' cannot be read in the unit '{}'. Give it in one of: {}", column.heading,
                            column.unit, "1/s, m/s/m, km/s/km"));
    }
}

void ModelUnits::requireCredible(const Table::Row& row, double vp) const {
    if (vp > 0 && vp < slowestGround) {
        throw ModelUnitsNeeded(
            Message("{}, line {}: vp is only {:g} m/s, so its unit may be km/s.", path_, row.line, vp));
    }
}

std::string ModelUnits::namedDepthUnit() const {
    if (!options_.depthUnit.empty() || !namesUnit(depth_)) {
        return options_.depthUnit;
    }
    if (!modelDepthScales.contains(depth_.unit)) {
        table_.fail(Message("the column '{}' cannot be read in the unit '{}'. Give it in one of: {}", depth_.heading,
                            depth_.unit, "m, km, ft, mm"));
    }
    return depth_.unit;
}

std::string ModelUnits::namedSpeedUnit(const Table::Column& column) const {
    // A row of units that was made from "vp_km_s" may hold only the last word.
    std::string unit = column.unit == "s" ? parseHeading(column.heading).unit : column.unit;
    if (!options_.speedUnit.empty() || !namesUnit(column) || unit.empty() || unit == "s") {
        return options_.speedUnit;
    }
    // Of "Vp (km per second)" only the first word is taken for the unit.
    unit += modelSpeedScales.contains(unit) ? "" : "/s";
    if (!modelSpeedScales.contains(unit)) {
        throw ModelUnitsNeeded(
            Message("{}: the column '{}' is in no unit of velocity: m/s, km/s or ft/s.", path_, column.heading));
    }
    return unit;
}

double ModelUnits::largestOf(const Table::Column& column) const {
    double largest = 0;
    for (const Table::Row& row : table_.rows()) {
        largest = std::max(largest, std::abs(table_.number(row, column)));
    }
    return largest;
}

void ModelUnits::noteOverride(const Table::Column& column, const std::string& unit) const {
    if (namesUnit(column) && column.unit != "s" && column.unit != unit && column.unit + "/s" != unit) {
        notes_.emplace_back(Message("{}: the column '{}' is read in {}, as asked, and not in the unit that it names.",
                                    path_, column.heading, unit));
    }
}

void ModelUnits::failForWantOfUnit(const Table::Column& column) const {
    throw ModelUnitsNeeded(
        Message("{}: the column '{}' names no unit, and its values, which reach {:g}, leave it in doubt.", path_,
                column.heading, largestOf(column)));
}

}  // namespace undertone
