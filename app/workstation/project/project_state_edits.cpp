// How ProjectState stores an edit and takes it back.

#include <QUndoStack>

#include "app/workstation/project/project_state.h"
#include "app/workstation/project/project_writer.h"
#include "app/workstation/shell/workbench.h"

namespace undertone {
namespace {

/// Adds to `undo` what undoes a later change. Where both name an event, the earlier state wins.
void extend(Change& undo, Change later) {
    for (auto& [id, event] : undo.events) {
        later.events[id] = std::move(event);
    }
    undo.events = std::move(later.events);
    undo.settings = undo.settings ? undo.settings : later.settings;
    undo.scan = undo.scan ? undo.scan : later.scan;
}

}  // namespace

/// What an entry of the undo stack knows once its edit is stored.
struct ProjectState::History {
    Change other;  ///< Leads to the other side of the edit.
    bool done = true;
    bool isLarge = false;
};

class ProjectState::Edit : public QUndoCommand {
public:
    Edit(ProjectState& state, const EditRequest& request)
        : QUndoCommand(request.text), state_(state), undoGroup_(request.undoGroup) {}
    ~Edit() override {
        if (history_->isLarge) {
            state_.bench_.freeInBackground(std::move(history_));
        }
    }

    const std::shared_ptr<History>& history() const { return history_; }
    bool continues(const QString& undoGroup) const { return !undoGroup.isEmpty() && undoGroup == undoGroup_; }
    void undo() override { setDone(false); }
    void redo() override {
        // The stack redoes what is pushed, but the edit stores itself.
        if (std::exchange(pushed_, true)) {
            setDone(true);
        }
    }

private:
    void setDone(bool done) {
        const auto reveal = [&state = state_](const std::vector<EventId>& ids) {
            if (ids.size() == 1 && state.events().contains(ids.front())) {
                state.select(ids.front());
            }
        };
        state_.noteUndoOrRedo(undoGroup_, done);
        // The stack has moved already, so this cannot be cancelled. After a failure or a cancellation of the edit
        // itself, the project may be on that side already.
        state_.store(
            [history = history_, done](const Project&) { return history->done == done ? Change() : history->other; },
            {.text = text(), .isLarge = history_->isLarge, .then = reveal, .mustFinish = true},
            [&bench = state_.bench_, history = history_, done](Change other) {
                history->done = done;
                std::swap(history->other, other);
                if (history->isLarge) {
                    bench.freeInBackground(std::make_shared<Change>(std::move(other)));
                }
            });
    }

    ProjectState& state_;
    QString undoGroup_;
    std::shared_ptr<History> history_ = std::make_shared<History>();
    bool pushed_ = false;
};

void ProjectState::edit(EditPlan plan, const EditRequest& request) {
    writable();
    if (request.isLarge || !busyWith().isEmpty()) {
        // Its entry comes at once, so that Undo means this edit even while it waits.
        store(std::move(plan), request,
              [history = historyFor(request)](Change undo) { extend(history->other, std::move(undo)); });
    } else {
        store(std::move(plan), request,
              [this, request](Change undo) { extend(historyFor(request)->other, std::move(undo)); });
    }
}

void ProjectState::editEvent(EventId id, std::function<void(Event&, const PipelineSettings&)> alter,
                             const EditRequest& request) {
    const auto plan = [id, alter = std::move(alter)](const Project& project) {
        const std::optional<Event> before = project.event(id);
        std::optional<Event> after = before;
        if (after) {
            alter(*after, project.settings());
        }
        return after == before ? Change() : Change{.events = {{id, std::move(after)}}};
    };
    edit(plan, request);
}

std::shared_ptr<ProjectState::History> ProjectState::historyFor(const EditRequest& request) {
    QUndoStack& stack = bench_.undoStack();
    const auto* entry = stack.canRedo() ? nullptr : dynamic_cast<const Edit*>(stack.command(stack.index() - 1));
    if (entry == nullptr || !entry->continues(request.undoGroup)) {
        auto* added = new Edit(*this, request);
        stack.push(added);
        entry = added;
    }
    entry->history()->isLarge |= request.isLarge;
    return entry->history();
}

void ProjectState::noteUndoOrRedo(const QString& undoGroup, bool done) {
    for (const std::weak_ptr<EditWatch>& held : watches_) {
        if (const std::shared_ptr<EditWatch> watch = held.lock(); watch && done) {
            watch->undoneGroups.removeAll(undoGroup);
        } else if (watch) {
            watch->undoneGroups.append(undoGroup);
        }
    }
}

void ProjectState::store(EditPlan plan, const EditRequest& request, std::function<void(Change)> keep) {
    ProjectWriter& writer = *writer_;
    const auto stored = std::make_shared<std::optional<StoredChange>>();
    const auto work = [&writer, stored, plan = std::move(plan)](const Progress& progress) {
        if (const Change change = plan(writer.project()); !change.empty()) {
            *stored = writer.project().store(change, progress);
        }
    };
    const auto finish = [this, &writer, stored, keep = std::move(keep), then = request.then] {
        const std::vector<EventId> ids = *stored ? (*stored)->ids : std::vector<EventId>();
        Change undo = *stored ? writer.project().show(**stored) : Change();
        if (*stored && (*stored)->counts) {
            bench_.freeInBackground(std::make_shared<EventSummaries>(std::move((*stored)->summaries)));
        }
        const bool settings = undo.settings.has_value();
        const bool scan = undo.scan.has_value();
        if (&writer != writer_.get()) {
            return;
        }
        if (*stored) {
            keep(std::move(undo));
        }
        announce(ids, settings, scan);
        if (then) {
            then(ids);
        }
    };
    if (request.isLarge) {
        writer.takeSlow(request.text, [work, finish, mustFinish = request.mustFinish] {
            return ProjectWriter::SlowPart{work, finish, mustFinish};
        });
    } else {
        writer.take([work, finish] {
            work({});
            finish();
        });
    }
}

}  // namespace undertone
