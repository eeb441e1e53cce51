#include "app/window/diagram_watch.h"

#include "app/canvas/canvas.h"
#include "app/window/main_window.h"
#include "core/results/rows.h"

#include <set>

namespace gyradius {
namespace {

/// A topic draws what it has results for, and the overlays that are on. A result of zero has no diagram.
std::set<std::string> topicsShownIn(const Editor& editor) {
    std::set<std::string> shown;
    for (const Row& row : rowsOf(*editor.committed().results)) {
        if (row.declared->isOfTopic && row.isListed && row.peak != 0) shown.insert(row.declared->key);
        // A diagram that leaves the horizontal needs other room.
        if (row.declared->isOfTopic && row.declared->period > 0 && row.value != 0) shown.insert(row.key + " turned");
    }
    for (const QString& overlay : editor.viewing().overlays.ofTopics) shown.insert(overlay.toStdString());
    return shown;
}

}  // namespace

void revealNewDiagrams(MainWindow& window) {
    const auto seen = std::make_shared<std::set<std::string>>();
    const auto check = [&window, seen] {
        const std::set<std::string> before = std::exchange(*seen, topicsShownIn(window.editor()));
        // While a tool draws, the view stays under the hand.
        if (!std::ranges::includes(before, *seen) && window.canvas().toolName() == "select") window.canvas().fit();
    };
    for (const auto signal : {&Editor::historyChanged, &Editor::viewingChanged})
        QObject::connect(&window.editor(), signal, &window, check);
}

}  // namespace gyradius
