#pragma once

#include <optional>

#include "engine/core/settings.h"
#include "engine/detect/migration/onset_rows.h"

namespace undertone {

struct MigrationSettings {
    std::optional<double> threshold;
    std::optional<double> falseAlarms;
    std::optional<double> frequency;
    std::optional<double> margin;
    std::optional<double> shallowest;
    std::optional<double> deepest;
    std::optional<double> cell;
    double sta = OnsetReader::Settings().shortPeriods;
    double lta = OnsetReader::Settings().longPeriods;
    std::optional<double> separation;
    double residue = OnsetReader::Settings().residue;

    SearchBounds bounds() const { return {margin, shallowest, deepest}; }
    OnsetReader::Settings onsets() const { return {frequency, sta, lta, residue}; }
};

const SettingTable<MigrationSettings>& migrationTable();

/// The settings of the box that is searched, for the associator too.
Parameter marginParameter();
Parameter shallowestParameter();
Parameter deepestParameter();

}  // namespace undertone
