#include "app/window/clipboard.h"

#include "app/canvas/canvas.h"
#include "app/text/diagnostics.h"
#include "app/window/menus.h"
#include "app/window/pictures.h"
#include "core/edits/part_edits.h"
#include "core/files/tables/table.h"

#include "core/files/section/section_file.h"
#include <QClipboard>
#include <QGuiApplication>

namespace gyradius {

void copyParts(const Editor& editor) {
    const State& state = editor.committed();
    QGuiApplication::clipboard()->setText(
        qs(writeSection(extractParts(*state.document, state.results->layout, editor.selection().parts))));
}

void paste(MainWindow& window) {
    const QClipboard& clipboard = *QGuiApplication::clipboard();
    const QString text = clipboard.text();
    const bool section = text.trimmed().startsWith('{');
    // A spreadsheet offers a picture of its cells beside their text.
    if (const QImage image = section || text.contains('\t') ? QImage() : clipboard.image(); !image.isNull()) {
        setUnderlay(window, image);
        return;
    }
    if (text.trimmed().isEmpty()) return;
    PartIds pasted;
    std::optional<Diagnostic> doubt;
    const double pitch = window.canvas().gridPitch();
    const bool done = window.editor().perform(Tr::tr("Paste"), [&](Document& document, const Layout& layout) {
        Loaded loaded = section ? readSection(text.toStdString()) : readTable(text.toStdString()).section();
        if (std::ranges::any_of(loaded.warnings,
                                [](const Diagnostic& warning) { return warning.code == Code::UnitAssumed; }))
            loaded.document.unit = document.unit;
        // Where the same part stands already, a copy would lie unseen on top of it.
        const Layout own = layOut(loaded.document);
        Point shift;
        const auto covers = [&](const PlacedPart& part) {
            const PlacedPart& first = own.parts.front();
            return part.figure.shape == first.figure.shape && part.figure.values == first.figure.values &&
                   distance(part.frame.origin, first.frame.origin + shift) < 1e-6 * pitch;
        };
        while (section && !own.parts.empty() && std::ranges::any_of(layout.parts, covers))
            shift = shift + Point{2, -2} * pitch;
        if (const auto found = std::ranges::find_if(loaded.warnings, &Diagnostic::isDoubt);
            found != loaded.warnings.end())
            doubt = *found;
        pasted = insertParts(document, std::move(loaded.document), shift);
    });
    if (!done) return;
    window.canvas().finishTool();
    window.editor().select({pasted});
    window.canvas().reveal();
    if (doubt) emit window.editor().refused(describe(*doubt));
}

}  // namespace gyradius
