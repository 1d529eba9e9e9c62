#pragma once

#include <cstddef>
#include <utility>

#include <QObject>

#include "engine/denoise/prepared_gather.h"
#include "engine/denoise/recipe.h"

class QUndoStack;

namespace undertone {

struct ParameterEdit;

/// The recipe and the choice of noise. Every change but a reset can be undone; `text` names it in the Edit menu.
class RecipeState : public QObject {
    Q_OBJECT

public:
    explicit RecipeState(QUndoStack& undoStack);

    const Recipe& recipe() const { return now_.recipe; }
    const NoiseChoice& noise() const { return now_.noise; }
    /// Where the noise record came from, if there is one.
    const std::filesystem::path& noiseFile() const { return now_.noiseFile; }
    /// The step whose parameters and plots are shown; 0 in an empty recipe.
    std::size_t currentStep() const { return now_.step; }
    /// Whether the sections show the data after the current step, and not after the last.
    bool stopsAtCurrentStep() const { return stops_; }
    /// The steps that the sections show the result of.
    Recipe shownRecipe() const;

    void setRecipe(Recipe recipe, const QString& text);
    void setRecipe(Recipe recipe, std::size_t currentStep, const QString& text);
    /// Changes a parameter of the current step.
    void edit(const ParameterEdit& edit);
    void setNoise(NoiseChoice noise, const QString& text, std::filesystem::path file = {});
    void resetRecipe(Recipe recipe);
    /// Says that the user named this recipe along with what opens next, whose own recipe must not replace it.
    void keepThroughNextOpen() { keepsThroughNextOpen_ = true; }
    /// Whether `keepThroughNextOpen` was called since this last was.
    bool takeKeepRequest() { return std::exchange(keepsThroughNextOpen_, false); }
    /// For another record. Undoing what came before brings back recipes, but not the old record's noise.
    void resetNoise(NoiseChoice noise = {}, std::filesystem::path file = {});
    void setCurrentStep(std::size_t step);
    void setStopsAtCurrentStep(bool stops);

signals:
    void recipeChanged();
    void noiseChanged();
    /// Also when stopsAtCurrentStep changes.
    void currentStepChanged();

private:
    struct Snapshot {
        Recipe recipe;
        std::size_t step = 0;
        NoiseChoice noise;
        std::filesystem::path noiseFile;
        int record = 0;  ///< Counts the records opened, since a choice of noise belongs to one.
    };
    class Change;

    void push(Snapshot next, const QString& text, bool merges);
    void restore(const Snapshot& snapshot);

    QUndoStack& undoStack_;
    Snapshot now_;
    bool stops_ = false;
    bool keepsThroughNextOpen_ = false;
    bool dragHasChange_ = false;
};

}  // namespace undertone
