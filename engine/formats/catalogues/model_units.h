#pragma once

#include "engine/formats/catalogues/model_file.h"
#include "engine/io/table.h"

namespace undertone {

/// Brings the cells of a model's table to metres and seconds. Where nothing names a unit, it takes the one that the
/// other columns and the values support, and notes that. If they support none, it throws ModelUnitsNeeded.
class ModelUnits {
public:
    ModelUnits(const Table& table, std::filesystem::path path, ModelOptions options, const Table::Column& depth,
               const Table::Column& vp, Notes& notes);

    double depthScale() const;
    double speedScale(const Table::Column& column) const;
    /// Throws unless the column is in (m/s)/m, which is the same as (km/s)/km.
    void requirePerSecond(const Table::Column& column) const;
    /// Throws if the row's vp, in metres a second, is too low for any ground.
    void requireCredible(const Table::Row& row, double vp) const;

private:
    std::string namedDepthUnit() const;
    std::string namedSpeedUnit(const Table::Column& column) const;
    std::string likelyDepthUnit() const;
    /// The named unit of P, or else the likely one.
    std::string unitOfP() const;
    void noteAssumption(const Table::Column& column, const std::string& unit) const;
    double largestOf(const Table::Column& column) const;
    void noteOverride(const Table::Column& column, const std::string& unit) const;
    [[noreturn]] void failForWantOfUnit(const Table::Column& column) const;

    const Table& table_;
    std::filesystem::path path_;
    ModelOptions options_;
    Table::Column depth_;
    Table::Column vp_;
    Notes& notes_;
};

}  // namespace undertone
