#include "app/workstation/shell/help_windows.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDirIterator>
#include <QHeaderView>
#include <QListWidget>
#include <QMenu>
#include <QMenuBar>
#include <QTextBrowser>
#include <QTreeWidget>

#include "widgets/controls.h"

namespace undertone {
namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

/// Shows Markdown pages, with their pictures shrunk to fit.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        QImage image = QImage::fromData(resource.toByteArray());
        image.setDevicePixelRatio(std::max(1.0, image.width() / (viewport()->width() - 60.0)));
        return image;
    }
};

QDialog* helpDialog(QWidget* window, const QString& name, const QString& title, QSize size) {
    auto* dialog = new QDialog(window);
    dialog->setObjectName(name);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(size.boundedTo(window->size()));
    new QHBoxLayout(dialog);
    return dialog;
}

QString headingOf(const QString& page) {
    QFile file(page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).remove('#').remove('`').trimmed() : page;
}

void listKeys(const QList<QAction*>& actions, QTreeWidgetItem& group) {
    for (const QAction* action : actions) {
        if (action->menu() != nullptr) {
            listKeys(action->menu()->actions(), group);
        } else if (!action->shortcut().isEmpty()) {
            new QTreeWidgetItem(&group, {action->iconText(), action->shortcut().toString(QKeySequence::NativeText)});
        }
    }
}

void listGestures(QTreeWidgetItem& group) {
    for (const QStringList& row : {QStringList{Help::tr("Pan"), Help::tr("Drag")},
                                   {Help::tr("Zoom in time"), Help::tr("Wheel")},
                                   {Help::tr("Zoom across the traces"), Help::tr("Shift+wheel")},
                                   {Help::tr("Zoom into a box"), Help::tr("Drag with the right button")},
                                   {Help::tr("Show everything"), Help::tr("Double click")},
                                   {Help::tr("Change the gain"), Help::tr("Ctrl+wheel")},
                                   {Help::tr("Select a trace"), Help::tr("Click")},
                                   {Help::tr("Mark the noise window"), Help::tr("Shift+drag")}}) {
        new QTreeWidgetItem(&group, row);
    }
}

}  // namespace

QDialog* showManual(QWidget* window) {
    QDialog* dialog = helpDialog(window, "manual-window", Help::tr("Undertone manual"), {1100, 720});
    auto* pages = new QListWidget;
    describe(pages, Help::tr("Pages of the manual"), {});
    pages->setFixedWidth(230);
    pages->setWordWrap(true);
    auto* browser = new ManualBrowser;
    browser->setAccessibleName(Help::tr("Manual"));
    browser->setOpenExternalLinks(true);
    browser->document()->setDocumentMargin(18);
    dialog->layout()->addWidget(pages);
    dialog->layout()->addWidget(browser);

    QStringList files;
    for (QDirIterator found(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); found.hasNext();) {
        files.append(found.next());
    }
    std::ranges::sort(files, {}, [](const QString& file) { return std::pair(file.count('/'), file); });
    for (const QString& file : files) {
        pages->addItem(headingOf(file));
    }
    QObject::connect(pages, &QListWidget::currentRowChanged, browser, [browser, files](int row) {
        if (row >= 0) {
            browser->setSource(QUrl("qrc" + files[row]));
        }
    });
    dialog->show();
    pages->setCurrentRow(static_cast<int>(files.indexOf(":/docs/window.md")));
    return dialog;
}

QDialog* showKeys(QWidget* window, const QMenuBar& menus) {
    QDialog* dialog = helpDialog(window, "keys-window", Help::tr("Keys and mouse"), {560, 680});
    auto* tree = new QTreeWidget;
    tree->setAccessibleName(dialog->windowTitle());
    tree->setHeaderLabels({Help::tr("Command"), Help::tr("Key")});
    tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    const auto addGroup = [tree](const QString& title) {
        auto* group = new QTreeWidgetItem(tree, {title});
        QFont bold = tree->font();
        bold.setBold(true);
        group->setFont(0, bold);
        return group;
    };
    listGestures(*addGroup(Help::tr("Mouse on a plot")));
    for (const QAction* menu : menus.actions()) {
        QTreeWidgetItem* group = addGroup(menu->iconText());
        listKeys(menu->menu()->actions(), *group);
        group->setHidden(group->childCount() == 0);
    }
    tree->expandAll();
    dialog->layout()->addWidget(tree);
    dialog->show();
    return dialog;
}

}  // namespace undertone
