#pragma once

// The window's plots by name. A figure is made of the very plots that the window shows, as zoomed and styled there.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <QStringList>

#include "app/workstation/figures/figure_sources.h"
#include "engine/denoise/recipe.h"
#include "widgets/figures/figure.h"

namespace undertone {

struct FigureView {
    QString name;  ///< The same in every language.
    QString title;
    QWidget* widget = nullptr;  ///< A plot, or something that holds plots.
    QString row;                ///< Neighbours with the same one, unless it is empty, lie side by side.
    double weight = 1;
    std::optional<Recipe> recipe;      ///< What its data went through, if anything.
    std::vector<std::string> methods;  ///< Those that it shows beside the recipe, at their defaults.
    /// If set, it takes the mark off the current event until the figure has been painted.
    std::function<void()> unmarkEvent;
};

/// Those that the open record, recipe and project offer.
std::vector<FigureView> figureViews(const FigureSources& sources);
/// "sections" and "trace" stand for several. Throws a UsageError that lists the valid names.
std::vector<FigureView> viewsNamed(const FigureSources& sources, const QStringList& names);
/// Throws such an error for a name that no data could make valid.
void requireViewNames(const QStringList& names);
/// The chief views of the workspace on show.
QStringList mainViewNames(const FigureSources& sources);

/// Turns to the workspace and tab that hold the widget. Views are kept up to date only while they are on show.
void revealWidget(const FigureSources& sources, QWidget* widget);
/// Whether a view on show still waits for a job.
bool viewsAreBusy(const Workbench& bench);

/// To be painted at once. The views must have been on show since their data changed. Throws DataError if one is empty.
Figure figureOf(const std::vector<FigureView>& views);

}  // namespace undertone
