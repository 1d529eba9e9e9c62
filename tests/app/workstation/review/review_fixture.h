#pragma once

#include "app/workstation/project/project_state.h"
#include "engine/quality/synthetic.h"
#include "tests/app/workstation/window_fixture.h"

namespace undertone::test {

/// The window, with three generated events on a string of eight receivers in files of their own.
class ReviewTest : public WindowTest {
protected:
    ReviewTest();

    static SyntheticSpec survey();
    ProjectState& state() const { return workstation().project(); }
    const Event& event() const { return state().current().value(); }
    /// Throws if there is none.
    Pick pickAt(std::string_view station, Wave phase) const;

    /// Writes the record and its geometry into `place`, and opens them.
    void openSurvey(const std::filesystem::path& place) const;
    /// Detects through the dialog, with the true velocities.
    void detect() const;
    void openAndDetect() const;
    void acceptDialog() const;
    void pressAll(std::initializer_list<QKeySequence> keys) const;
};

}  // namespace undertone::test
