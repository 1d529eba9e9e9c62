#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "app/options/arguments.h"
#include "engine/catalog/event.h"
#include "engine/formats/input_options.h"

namespace undertone {

/// Where the stations are, for a command that starts from picks: --geometry, --data and the input options.
class SurveyArguments {
public:
    void addTo(Arguments& arguments);

    /// --data takes every word after it. This takes back those at its end that are no recordings, and returns them
    /// after `named`, the command's own files. Throws UsageError if there are none at all.
    std::vector<std::filesystem::path> reclaimPicks(std::vector<std::filesystem::path> named);
    const std::string& geometryUnit() const { return input_.geometryUnit; }

    /// The files that it reads.
    std::vector<std::filesystem::path> inputs() const;

    /// The positions from a table, StationXML or recordings' headers, or else those of `known`, also under the names
    /// that the picks use. It warns of stations that lack one, and throws UsageError if there are no positions at all.
    Geometry geometryFor(const std::vector<Pick>& picks, Geometry known = {}) const;
    Geometry geometryFor(const std::vector<Event>& events, Geometry known = {}) const;

private:
    Geometry read(Geometry known) const;
    Geometry withNames(Geometry geometry, const std::set<std::string>& stations) const;

    std::vector<std::filesystem::path> data_;
    InputOptions input_;
};

}  // namespace undertone
