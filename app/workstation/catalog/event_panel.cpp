#include "app/workstation/catalog/event_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QTableView>

#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/review/event_table_model.h"
#include "widgets/text.h"

namespace undertone {

EventPanel::EventPanel(Workbench& bench, ProjectState& state)
    : bench_(bench),
      state_(state),
      model_(new EventTableModel(this)),
      filter_(new QLineEdit),
      statuses_(new QComboBox),
      table_(new QTableView),
      comment_(new QLineEdit),
      footer_(remarkLabel({})) {
    setObjectName("events");
    filter_->setObjectName("eventFilter");
    filter_->setPlaceholderText(tr("Filter: text, quality<D score>5"));
    describe(filter_, tr("Filter"),
             tr("Words of the name or comment, and bounds on quality, score, picks, rms, error, depth, mag or false "
                "(alarms an hour), as in quality<=B false<0.1 rms<2"));
    statuses_->setObjectName("statusFilter");
    statuses_->addItems({tr("All"), tr("New"), tr("Accepted"), tr("Rejected"), tr("Not rejected")});
    describe(statuses_, tr("Status"), tr("List only the events with this status"));
    comment_->setObjectName("comment");
    comment_->setPlaceholderText(tr("Comment"));
    describe(comment_, tr("Comment"), tr("A note on the current event"));
    setUpTable();

    auto* filters = new QHBoxLayout;
    filters->addWidget(filter_, 1);
    filters->addWidget(statuses_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    column->addLayout(filters);
    column->addWidget(table_, 1);
    column->addWidget(comment_);
    column->addWidget(footer_);

    for (QWidget* part : std::initializer_list<QWidget*>{filter_, statuses_, table_, comment_}) {
        part->installEventFilter(this);
    }
    connect(filter_, &QLineEdit::textChanged, this, &EventPanel::applyFilter);
    connect(statuses_, &QComboBox::currentIndexChanged, this, &EventPanel::applyFilter);
    connect(comment_, &QLineEdit::editingFinished, this, &EventPanel::storeComment);
    connect(&bench, &Workbench::closing, this, &EventPanel::storeComment);
    connect(&state, &ProjectState::projectChanged, this, [this] {
        sized_ = false;
        comment_->setModified(false);
        model_->setEvents(&state_.events());
        showList();
    });
    connect(&state, &ProjectState::eventsChanged, this, [this](const std::vector<EventId>& ids) {
        // Without ids it is another project, whose events are listed already.
        if (!ids.empty()) {
            model_->update(ids);
            showList();
        }
    });
    connect(&state, &ProjectState::archiveChanged, this, [this] {
        model_->setRate(state_.archive() ? state_.archive()->rate() : 0);
        sizeColumns();
    });
    connect(&state, &ProjectState::busyChanged, this, [this] {
        showFooter();
        if (state_.busyWith().isEmpty()) {
            comment_->setEnabled(state_.current().has_value());
        }
    });
    connect(&state, &ProjectState::currentChanged, this, &EventPanel::showCurrent);
    showList();
}

const std::vector<EventId>& EventPanel::listed() const {
    return model_->ids();
}

std::vector<EventId> EventPanel::chosen() const {
    std::vector<EventId> ids;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        ids.insert(ids.end(), listed().begin() + range.top(), listed().begin() + range.bottom() + 1);
    }
    return ids.empty() && state_.current() ? std::vector{state_.currentId()} : ids;
}

bool EventPanel::mustWait() const {
    const QString edit = state_.busyWith();
    if (!edit.isEmpty()) {
        bench_.showStatus(tr("Wait until “%1” is stored.").arg(edit));
    }
    return !edit.isEmpty();
}

void EventPanel::step(int rows) {
    if (!mustWait() && !listed().empty()) {
        const std::optional<int> row = model_->rowOf(state_.currentId());
        state_.select(listed()[row ? std::clamp(*row + rows, 0, model_->rowCount() - 1) : 0]);
    }
}

void EventPanel::setStatusOfChosen(ReviewStatus status) {
    const std::vector<EventId> ids = chosen();
    if (ids.empty() || mustWait()) {
        return;
    }
    const bool isLast = !listed().empty() && std::ranges::count(ids, listed().back()) > 0;
    const EventId next = successorOf(ids);
    const auto plan = [ids, status](const Project& project) {
        Change change;
        for (const EventId id : ids) {
            if (const auto found = project.summaries().find(id);
                found != project.summaries().end() && found->second.status != status) {
                (change.events[id] = project.event(id))->status = status;
            }
        }
        return change;
    };
    const auto moveOn = [this, isLast, next, status](const std::vector<EventId>&) {
        if (status == ReviewStatus::New) {
            return;
        }
        if (isLast) {
            bench_.showStatus(tr("That was the last event in the table."));
        }
        if (next != 0 && (!isLast || !model_->rowOf(state_.currentId()))) {
            state_.select(next);
        }
    };
    const std::array texts{tr("Mark as new"), tr("Accept"), tr("Reject")};
    state_.edit(plan, {.text = texts.at(static_cast<std::size_t>(status)),
                       .isLarge = ids.size() > ProjectState::fewEvents,
                       .then = moveOn});
}

void EventPanel::deleteChosen() {
    const std::vector<EventId> ids = chosen();
    if (ids.empty() || mustWait()) {
        return;
    }
    const auto plan = [ids](const Project&) {
        Change change;
        for (const EventId id : ids) {
            change.events[id] = std::nullopt;
        }
        return change;
    };
    state_.edit(plan, {.text = tr("Delete events"),
                       .isLarge = ids.size() > ProjectState::fewEvents,
                       .then = [this, next = successorOf(ids)](const std::vector<EventId>&) { state_.select(next); }});
}

void EventPanel::sortByNext() {
    const int column = (table_->horizontalHeader()->sortIndicatorSection() + 1) % EventTableModel::ColumnCount;
    table_->sortByColumn(column, Qt::AscendingOrder);
    table_->scrollTo(model_->index(std::max(table_->currentIndex().row(), 0), column));
}

void EventPanel::reverseOrder() {
    const QHeaderView* header = table_->horizontalHeader();
    table_->sortByColumn(header->sortIndicatorSection(),
                         header->sortIndicatorOrder() == Qt::AscendingOrder ? Qt::DescendingOrder : Qt::AscendingOrder);
}

void EventPanel::focusComment() {
    bench_.showPanel(this);
    comment_->setFocus();
}

void EventPanel::focusFilter() {
    bench_.showPanel(this);
    filter_->setFocus();
    filter_->selectAll();
}

bool EventPanel::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter) {
        return false;
    }
    if (watched == comment_ && key == Qt::Key_Escape) {
        comment_->setModified(false);
        showCurrent();
    }
    storeComment();
    if (watched == table_ && key != Qt::Key_Escape) {
        emit activated();
    }
    emit focusReleased();
    return true;
}

void EventPanel::setUpTable() {
    table_->setObjectName("eventTable");
    describe(table_, tr("Events"), tr("Click a heading to sort. Enter shows the event in the Review workspace."));
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setAlternatingRowColors(true);
    table_->setTabKeyNavigation(false);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setMinimumSectionSize(1);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView* header = table_->horizontalHeader();
    header->setMinimumSectionSize(fontMetrics().height());
    header->setStretchLastSection(true);
    header->setSectionsMovable(true);
    header->setHighlightSections(false);
    // With the table's selection, a heading would look at every selected row to see if its column is whole.
    header->setSelectionModel(new QItemSelectionModel(model_, header));
    header->setSortIndicator(EventTableModel::ArrivalTime, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    connect(header, &QHeaderView::sortIndicatorChanged, this, [this] {
        sized_ = false;
        showList();
    });
    connect(table_, &QTableView::doubleClicked, this, &EventPanel::activated);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && !following_) {
            const QScopedValueRollback busy(following_, true);
            const EventId id = listed().at(index.row());
            bench_.attempt([&] { state_.select(id); });
            // The choice may have to wait, and until then a comment would go to the event before.
            comment_->setEnabled(state_.currentId() == id);
        }
    });
}

void EventPanel::applyFilter() {
    using enum ReviewStatus;
    const std::array<std::vector<ReviewStatus>, 5> choices{{{}, {New}, {Accepted}, {Rejected}, {New, Accepted}}};
    model_->setFilter({filter_->text(), choices.at(statuses_->currentIndex())});
    showList();
    if (!listed().empty() && !model_->rowOf(state_.currentId())) {
        state_.select(listed().front());
    }
}

void EventPanel::sizeColumns() {
    // Qt would leave room for a sort arrow in every heading.
    constexpr int arrow = 16;
    constexpr int rowsMeasured = 50;
    const auto widthOf = [this](const QVariant& text) { return fontMetrics().size(0, text.toString()).width(); };
    for (int column = 0; column < EventTableModel::Comment; ++column) {
        int width = widthOf(model_->headerData(column, Qt::Horizontal, Qt::DisplayRole)) +
                    (column == table_->horizontalHeader()->sortIndicatorSection() ? arrow : 0);
        for (int step = 0; step <= rowsMeasured && model_->rowCount() > 0; ++step) {
            width =
                std::max(width, widthOf(model_->index((model_->rowCount() - 1) * step / rowsMeasured, column).data()));
        }
        table_->setColumnWidth(column, width + 7);
    }
}

void EventPanel::showList() {
    if (!std::exchange(sized_, !listed().empty())) {
        sizeColumns();
    }
    showFooter();
    showCurrent();
    emit listChanged();
}

void EventPanel::showFooter() {
    const Project* project = state_.project();
    footer_->setToolTip(project != nullptr ? plainTip(pathText(project->path())) : QString());
    if (project == nullptr) {
        footer_->setText(tr("No events yet. Choose Events ▸ Detect, or import some."));
        return;
    }
    QString place = state_.isDraft() ? tr("Stored as a draft") : pathText(project->path().filename());
    if (const QString edit = state_.busyWith(); !edit.isEmpty()) {
        place = tr("Storing “%1”…").arg(edit);
    } else if (!project->isWritable()) {
        place = tr("%1, read-only").arg(place);
    }
    footer_->setText(tr("%1 of %2 listed, %3 new")
                         .arg(listed().size())
                         .arg(state_.events().size())
                         .arg(project->countOf(ReviewStatus::New)) +
                     '\n' + place);
}

void EventPanel::showCurrent() {
    if (commented_ != state_.currentId()) {
        storeComment();
    }
    commented_ = state_.currentId();
    comment_->setEnabled(state_.current().has_value());
    if (!comment_->isModified()) {
        comment_->setText(state_.current() ? QString::fromStdString(state_.current()->comment) : QString());
        comment_->setCursorPosition(0);
    }
    const std::optional<int> row = model_->rowOf(state_.currentId());
    if (following_ || (row && *row == table_->currentIndex().row())) {
        return;
    }
    const QScopedValueRollback busy(following_, true);
    const QModelIndex index = row ? model_->index(*row, std::max(table_->columnAt(1), 0)) : QModelIndex();
    table_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void EventPanel::storeComment() {
    if (!comment_->isModified() || !state_.events().contains(commented_)) {
        comment_->setModified(false);
        return;
    }
    comment_->setModified(false);
    bench_.attempt([this] {
        state_.editEvent(
            commented_,
            [text = comment_->text().toStdString()](Event& event, const PipelineSettings&) { event.comment = text; },
            {tr("Comment")});
    });
}

EventId EventPanel::successorOf(const std::vector<EventId>& ids) const {
    std::vector<EventId> sorted = ids;
    std::ranges::sort(sorted);
    const auto isChosen = [&](EventId id) { return std::ranges::binary_search(sorted, id); };
    const auto last = std::find_if(listed().rbegin(), listed().rend(), isChosen);
    if (last != listed().rbegin()) {
        return *last.base();
    }
    const auto before = std::find_if_not(last, listed().rend(), isChosen);
    return before == listed().rend() ? 0 : *before;
}

}  // namespace undertone
