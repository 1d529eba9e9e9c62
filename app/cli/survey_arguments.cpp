#include "app/cli/survey_arguments.h"

#include <fmt/core.h>

#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/options/input_arguments.h"
#include "engine/archive/common_rate.h"
#include "engine/core/text.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/formats/waveforms/readers.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

bool holdsRecordings(const std::filesystem::path& path, const InputOptions& options) {
    return is_directory(path) ||
           (is_regular_file(path) && indexFile({std::make_shared<InputFile>(path), options, Progress()}));
}

Geometry positionsInRecordings(const std::vector<std::filesystem::path>& files, InputOptions options) {
    Notes ofRates;  // No sample is read, so they do not matter.
    const ArchivePtr archive = openAtCommonRate(files, options, ofRates, ProgressBar("Reading positions").progress());
    warn(archive->warnings());
    Geometry geometry = archive->layout()->geometry();
    if (geometry.stations.empty()) {
        throw DataError(fmt::format("The headers of {} give no positions. Give --geometry with a table or StationXML.",
                                    listSome({files.begin(), files.end()}).text()));
    }
    return geometry;
}

}  // namespace

void SurveyArguments::addTo(Arguments& arguments) {
    arguments.add({"--data", "FILE...", "Recordings whose headers give the positions; --geometry may also name one"},
                  data_);
    addInputOptions(arguments, input_);
}

std::vector<std::filesystem::path> SurveyArguments::reclaimPicks(std::vector<std::filesystem::path> named) {
    const auto count = std::ssize(named);
    while (data_.size() > 1 && !holdsRecordings(data_.back(), input_)) {
        named.insert(named.begin() + count, data_.back());
        data_.pop_back();
    }
    if (named.empty()) {
        throw UsageError("A file of picks is required.");
    }
    return named;
}

std::vector<std::filesystem::path> SurveyArguments::inputs() const {
    std::vector<std::filesystem::path> files = data_;
    files.push_back(input_.geometry);
    return files;
}

Geometry SurveyArguments::geometryFor(const std::vector<Pick>& picks, Geometry known) const {
    std::set<std::string> stations;
    std::ranges::transform(picks, std::inserter(stations, stations.end()), &Pick::station);
    return withNames(read(std::move(known)), stations);
}

Geometry SurveyArguments::geometryFor(const std::vector<Event>& events, Geometry known) const {
    std::set<std::string> stations;
    for (const Event& event : events) {
        std::ranges::transform(event.picks, std::inserter(stations, stations.end()), &Pick::station);
    }
    return withNames(read(std::move(known)), stations);
}

Geometry SurveyArguments::read(Geometry known) const {
    if (input_.geometry.empty()) {
        if (data_.empty() && known.stations.empty()) {
            throw UsageError(
                "The stations' positions are needed. Give --geometry with a table, StationXML or a recording, or "
                "--data with recordings.");
        }
        return data_.empty() ? std::move(known) : positionsInRecordings(data_, input_);
    }
    if (holdsRecordings(input_.geometry, input_)) {
        InputOptions options = input_;
        options.geometry.clear();
        return positionsInRecordings(inputs(), options);
    }
    Geometry listed = readGeometry(input_.geometry, input_.geometryUnit);
    if (data_.empty()) {
        warn(encodingWarnings(input_.geometry));
        return listed;
    }
    // The recordings tell which of StationXML's epochs and sensors count.
    Geometry geometry = positionsInRecordings(data_, input_);
    geometry.stations.merge(listed.stations);
    return geometry;
}

Geometry SurveyArguments::withNames(Geometry geometry, const std::set<std::string>& stations) const {
    const StationFinder finder(geometry);
    std::vector<std::string> missing;
    for (const std::string& station : stations) {
        if (const auto position = finder.find(station)) {
            geometry.stations.try_emplace(station, *position);
        } else {
            missing.push_back(station);
        }
    }
    if (!missing.empty()) {
        warn(fmt::format("{} lacks {}, whose picks are left out: {}.",
                         input_.geometry.empty() ? "The geometry" : input_.geometry.string(),
                         counted(missing.size(), "station"), listSome(missing).text()));
    }
    return geometry;
}

}  // namespace undertone
