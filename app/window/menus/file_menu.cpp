#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/help/examples.h"
#include "app/dialogs/help/help.h"
#include "app/dialogs/report/report_dialog.h"
#include "app/editor/background.h"
#include "app/panels/icons.h"
#include "app/report/exports.h"
#include "app/window/menus.h"
#include "app/window/pictures.h"
#include "app/window/presentation.h"
#include "core/files/files.h"

#include <QApplication>
#include <QFileDialog>
#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>

namespace gyradius {
namespace {

/// Returns whether the file was written.
bool exportAs(MainWindow& window, QWidget* parent, const QString& extension, const QString& filter,
              const ReportOptions& options) {
    const QString path = askSavePath(parent, Tr::tr("Export"), window.file().suggestedPath(extension), filter);
    if (path.isEmpty()) return false;
    try {
        const State state = window.editor().committed();
        exportFile(path, *state.document, *state.results, options);
    } catch (const Refusal& refusal) {
        showFileError(parent, Tr::tr("“%1” cannot be saved."), path, refusal.diagnostic);
        return false;
    }
    window.statusBar()->showMessage(Tr::tr("Wrote %1").arg(QDir::toNativeSeparators(path)), 5000);
    return true;
}

void openExample(MainWindow& window, const Example& example) {
    window.file().openUnsaved(example.open(), example.title());
    window.presentation().follow(&example);
    if (example.inLetters) window.editor().changeViewing([](Viewing& viewing) { viewing.display.inLetters = true; });
}

void addOpening(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    actions.add(menu, "new", Tr::tr("&New"), [&window] { window.file().startNew(); })
        .key(QKeySequence::New)
        .icon(iconNamed("new"));
    actions.add(menu, "newWindow", Tr::tr("New &Window"), MainWindow::openNew).key(QKeySequence("Ctrl+Shift+N"));
    const auto open = [&window] {
        QString patterns = "*.DXF *.assignment ";
        for (const std::string_view extension : readableExtensions) patterns += "*" + qs(extension) + " ";
        const QString filter = Tr::tr("Sections, drawings, tables and pictures") + " (" + patterns + picturePatterns() +
                               ");;" + Tr::tr("All files") + " (*)";
        if (const QString path = QFileDialog::getOpenFileName(&window, Tr::tr("Open"), lastFolder(), filter);
            !path.isEmpty())
            openAnyFile(window, path);
    };
    actions.add(menu, "open", Tr::tr("&Open…"), open)
        .key(QKeySequence::Open)
        .icon(iconNamed("open"))
        .tip(Tr::tr("A section, a DXF drawing or a table of corners"));
    QMenu* recent = menu->addMenu(Tr::tr("Open &Recent"));
    recent->setObjectName("recent");
    QObject::connect(menu, &QMenu::aboutToShow, recent, [&window, recent] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent
                ->addAction(QFileInfo(path).fileName().replace('&', "&&"), &window,
                            [&window, path] { openAnyFile(window, path); })
                ->setStatusTip(path);
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* list = menu->addMenu(Tr::tr("&Examples"));
    const auto gallery = [&window] {
        if (const Example* example = chooseExample(&window)) openExample(window, *example);
    };
    actions.add(list, "examples", Tr::tr("&Examples…"), gallery)
        .key(QKeySequence("Ctrl+Shift+O"))
        .icon(iconNamed("examples"))
        .tip(Tr::tr("Search the gallery of examples"));
    list->addSeparator();
    QMenu* group = nullptr;
    for (const Example& example : examples()) {
        if (group == nullptr || group->title() != example.topic()) group = list->addMenu(example.topic());
        actions.add(group, QString("example-") + example.file, example.title(),
                    [&window, &example] { openExample(window, example); });
    }
}

void addExports(MainWindow& window, QMenu* menu) {
    Actions& actions = window.commands();
    const auto hasContent = [&window] { return window.editor().results().hasContent(); };
    const auto report = [&window] {
        previewReport(&window, window.editor(), reportOptionsOf(window),
                      [&window](QWidget* dialog, const ReportOptions& options) {
                          return exportAs(window, dialog, "pdf", "PDF", options);
                      });
    };
    actions.add(menu, "report", Tr::tr("Re&port…"), report)
        .key(QKeySequence::Print)
        .icon(iconNamed("report"))
        .tip(Tr::tr("Preview, save or print the report"))
        .enabledWhen(hasContent);
    const auto addFormat = [&](QMenu* where, const QString& extension, const QString& text, const QString& filter) {
        return actions
            .add(
                where, "export-" + extension, text,
                [&window, extension, filter] { exportAs(window, &window, extension, filter, reportOptionsOf(window)); })
            .enabledWhen(hasContent);
    };
    addFormat(menu, "pdf", Tr::tr("Export P&DF…"), "PDF").key(QKeySequence("Ctrl+E"));
    QMenu* more = menu->addMenu(Tr::tr("E&xport"));
    addFormat(more, "dxf", Tr::tr("Outline as DXF…"), "DXF");
    addFormat(more, "svg", Tr::tr("Drawing as SVG…"), "SVG");
    addFormat(more, "png", Tr::tr("Drawing as PNG…"), "PNG");
    addFormat(more, "csv", Tr::tr("Results as CSV…"), "CSV");
    addFormat(more, "tex", Tr::tr("Solution as LaTeX…"), "LaTeX");
}

}  // namespace

ReportOptions reportOptionsOf(MainWindow& window) {
    const Viewing& viewing = window.editor().viewing();
    const bool letter = QSettings().value("letterPaper", localPaper() == QPageSize::Letter).toBool();
    ReportOptions options{letter ? QPageSize::Letter : QPageSize::A4, viewing.display, viewing.overlays,
                          window.file().name()};
    options.sheet = !viewing.overlays.answers;
    options.runLong = [](const std::function<void()>& work) {
        runWithProgress(Tr::tr("Laying out the report…"), work);
    };
    return options;
}

void addFileMenu(MainWindow& window) {
    Actions& actions = window.commands();
    QMenu* menu = window.menuBar()->addMenu(Tr::tr("&File"));
    addOpening(window, menu);
    menu->addSeparator();
    actions.add(menu, "save", Tr::tr("&Save"), [&window] { window.file().save(); })
        .key(QKeySequence::Save)
        .icon(iconNamed("save"));
    actions.add(menu, "saveAs", Tr::tr("Save &As…"), [&window] { window.file().saveAs(); })
        .key(QKeySequence("Ctrl+Shift+S"));
    menu->addSeparator();
    addExports(window, menu);
    menu->addSeparator();
    actions.add(menu, "close", Tr::tr("&Close"), [&window] { window.close(); }).key(QKeySequence("Ctrl+W"));
    actions.add(menu, "quit", Tr::tr("&Quit"), QApplication::closeAllWindows).key(QKeySequence("Ctrl+Q"));
}

}  // namespace gyradius
