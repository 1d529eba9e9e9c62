#include "engine/formats/catalogues/model_file.h"

#include <algorithm>

#include <fmt/core.h>

#include "engine/formats/catalogues/model_units.h"
#include "engine/formats/catalogues/tables.h"

namespace undertone {
namespace {

const Table::Names modelNodeNames{"node depth", "node"};
const Table::Names modelDepthNames{"depth", "top", "top depth", "depth top", "node depth", "node"};
const Table::Names modelVpNames{"vp", "vp0", "vp top", "p velocity"};
const Table::Names modelVsNames{"vs", "vs0", "vs top", "s velocity"};

/// The rows of a table in metres and seconds, whether they prove to be layers or nodes.
struct ModelRows {
    std::vector<Layer> layers;
    std::vector<LayerDetail> details;

    bool hasGradients() const { return std::ranges::any_of(details, &LayerDetail::hasGradient); }
    bool repeatsADepth() const { return std::ranges::adjacent_find(layers, {}, &Layer::top) != layers.end(); }
};

std::vector<Layer> velocitiesOfRows(const Table& table, const ModelUnits& units) {
    const Table::Column depth = table.require(modelDepthNames);
    const Table::Column vp = table.require(modelVpNames);
    const auto ratio = table.find(modelVsNames) ? std::nullopt : table.find({"vp vs", "vp vs ratio"});
    const Table::Column vs = ratio ? *ratio : table.require(modelVsNames);
    const double vpScale = units.speedScale(vp);
    const double vsScale = ratio ? 1 : units.speedScale(vs);
    const double depthScale = units.depthScale();
    std::vector<Layer> layers;
    for (const Table::Row& row : table.rows()) {
        const double p = table.number(row, vp) * vpScale;
        const double s = table.number(row, vs) * vsScale;
        units.requireCredible(row, p);
        layers.push_back({table.number(row, depth) * depthScale, p, ratio ? p / s : s});
    }
    return layers;
}

double thomsenOfRow(const Table& table, const Table::Row& row, const std::optional<Table::Column>& column) {
    const bool inPercent = column && (column->heading.find('%') != std::string::npos || column->unit == "percent");
    return table.optionalNumber(row, column).value_or(0) / (inPercent ? 100 : 1);
}

bool holdsThomsenValues(const Table& table, const Table::Column& column) {
    constexpr double least = -0.3;
    constexpr double most = 1;
    try {
        return std::ranges::all_of(table.rows(), [&](const Table::Row& row) {
            const double value = thomsenOfRow(table, row, column);
            return value >= least && value <= most;
        });
    } catch (const DataError&) {
        return false;
    }
}

/// Without a gradient of its own, S keeps its ratio to P.
std::vector<LayerDetail> detailsOfRows(const Table& table, const ModelUnits& units, const std::vector<Layer>& layers,
                                       const std::filesystem::path& path, Notes& notes) {
    // A gamma may as well be a gamma-ray log, and a delta a thickness.
    const auto findThomsen = [&](const Table::Names& names) {
        auto column = table.find(names);
        if (column && !holdsThomsenValues(table, *column)) {
            notes.emplace_back(
                Message("{}: the column '{}' is ignored, since Thomsen's parameters are fractions from -0.3 to 1. If "
                        "it holds percentages, put % in its heading.",
                        path, column->heading));
            column.reset();
        }
        return column;
    };
    const auto vpGradient =
        table.find({"vp gradient", "vp grad", "dvp dz", "vp gradient per", "vp gradient 1", "gradient"});
    const auto vsGradient = table.find({"vs gradient", "vs grad", "dvs dz", "vs gradient per", "vs gradient 1"});
    const auto epsilon = findThomsen({"epsilon", "eps", "thomsen epsilon", "ε"});
    const auto delta = findThomsen({"delta", "thomsen delta", "δ"});
    const auto gamma = findThomsen({"gamma", "thomsen gamma", "γ"});
    for (const auto& column : {vpGradient, vsGradient}) {
        if (column) {
            units.requirePerSecond(*column);
        }
    }
    std::vector<LayerDetail> details;
    for (const Table::Row& row : table.rows()) {
        const Layer& layer = layers[details.size()];
        const double p = table.optionalNumber(row, vpGradient).value_or(0);
        const double s = table.optionalNumber(row, vsGradient).value_or(p * layer.vs / layer.vp);
        details.push_back({p, s, thomsenOfRow(table, row, epsilon), thomsenOfRow(table, row, delta),
                           thomsenOfRow(table, row, gamma)});
    }
    return details;
}

/// Of the first `count` rows. The last of them loses its gradients unless it ends the table, since it has a bottom.
VelocityModel modelOfRows(ModelRows rows, std::size_t count, bool nodes) {
    if (count < rows.layers.size()) {
        rows.layers.resize(count);
        rows.details.resize(count);
        rows.details.back().vpGradient = rows.details.back().vsGradient = 0;
    }
    return nodes ? modelThroughNodes(rows.layers, rows.details) : VelocityModel(rows.layers, rows.details);
}

/// Adds row after row until they make no model, so that the fault has a line.
void failAtFirstBadRow(const Table& table, const ModelRows& rows, bool nodes) {
    for (std::size_t count = 1; count <= rows.layers.size(); ++count) {
        try {
            modelOfRows(rows, count, nodes);
        } catch (const DataError& error) {
            table.fail(table.rows()[count - 1], error);
        }
    }
}

}  // namespace

VelocityModel readModelFile(const std::filesystem::path& path, const ModelOptions& options, Notes& notes) {
    const Table table = Table::read(path, {modelDepthNames, modelVpNames, modelVsNames});
    const Table::Column depth = table.require(modelDepthNames);
    const ModelUnits units(table, path, options, depth, table.require(modelVpNames), notes);
    if (table.rows().empty()) {
        table.fail(Message("the model has no layers"));
    }
    ModelRows rows{.layers = velocitiesOfRows(table, units)};
    rows.details = detailsOfRows(table, units, rows.layers, path, notes);
    const auto nodeColumn = table.find(modelNodeNames);
    const bool saidToBeNodes = options.nodes || (nodeColumn && nodeColumn->index == depth.index);
    if (saidToBeNodes && rows.hasGradients()) {
        table.fail(Message("its rows cannot be joined as nodes, because they have gradients of their own"));
    }
    const bool nodes = saidToBeNodes || (rows.repeatsADepth() && !rows.hasGradients());
    try {
        VelocityModel model = modelOfRows(rows, rows.layers.size(), nodes);
        if (nodes && !saidToBeNodes && std::ranges::any_of(model.details(), &LayerDetail::hasGradient)) {
            notes.emplace_back(
                Message("{} gives a depth twice, so its rows are taken as nodes and joined by gradients.", path));
        }
        return model;
    } catch (const DataError&) {
        failAtFirstBadRow(table, rows, nodes);
        throw;
    }
}

VelocityModel readVelocityModel(const std::filesystem::path& path) {
    Notes notes;
    return readModelFile(path, {}, notes);
}

std::string formatModelTable(const VelocityModel& model) {
    const bool gradients = std::ranges::any_of(model.details(), &LayerDetail::hasGradient);
    const bool anisotropy = std::ranges::any_of(model.details(), &LayerDetail::isAnisotropic);
    std::string text = fmt::format("depth_m,vp_m_s,vs_m_s{}{}\n", gradients ? ",vp_gradient,vs_gradient" : "",
                                   anisotropy ? ",epsilon,delta,gamma" : "");
    for (std::size_t index = 0; index < model.layers().size(); ++index) {
        const Layer& layer = model.layers()[index];
        const LayerDetail& detail = model.details()[index];
        text += fmt::format("{},{},{}", layer.top, layer.vp, layer.vs);
        text += gradients ? fmt::format(",{},{}", detail.vpGradient, detail.vsGradient) : "";
        text += anisotropy ? fmt::format(",{},{},{}\n", detail.epsilon, detail.delta, detail.gamma) : "\n";
    }
    return text;
}

}  // namespace undertone
