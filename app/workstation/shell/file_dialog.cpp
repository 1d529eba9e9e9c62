#include "app/workstation/shell/file_dialog.h"

#include <QFileDialog>
#include <QSettings>

#include "widgets/text.h"

namespace undertone {
namespace {

/// "sgy" for "SEG-Y (*.sgy *.segy)".
QString firstSuffix(const QString& filter) {
    return filter.section("*.", 1, 1).section(')', 0, 0).section(' ', 0, 0);
}

void prepareToSave(QFileDialog* dialog, const QString& suggestion) {
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    for (const QString& filter : dialog->nameFilters()) {
        if (suggestion.endsWith('.' + firstSuffix(filter))) {
            dialog->selectNameFilter(filter);
        }
    }
    const auto takeSuffix = [dialog](const QString& filter) { dialog->setDefaultSuffix(firstSuffix(filter)); };
    takeSuffix(dialog->selectedNameFilter());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, takeSuffix);
    dialog->selectFile(suggestion);
}

}  // namespace

void openFileDialog(QWidget* parent, QSettings& settings, const FileRequest& request,
                    std::function<void(const Paths&)> then) {
    auto* dialog = new QFileDialog(parent, request.title, settings.value("recent/folder").toString(), request.filters);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    switch (request.kind) {
    case FileRequest::Kind::Open:
        dialog->setFileMode(QFileDialog::ExistingFile);
        break;
    case FileRequest::Kind::OpenSeveral:
        dialog->setFileMode(QFileDialog::ExistingFiles);
        break;
    case FileRequest::Kind::Folder:
        dialog->setFileMode(QFileDialog::Directory);
        break;
    case FileRequest::Kind::Save:
        prepareToSave(dialog, request.suggestion);
        break;
    }
    QObject::connect(dialog, &QDialog::accepted, dialog, [dialog, &settings, then = std::move(then)] {
        settings.setValue("recent/folder", dialog->directory().absolutePath());
        Paths paths;
        std::ranges::transform(dialog->selectedFiles(), std::back_inserter(paths), toPath);
        if (!paths.empty()) {
            then(paths);
        }
    });
    dialog->open();
}

}  // namespace undertone
