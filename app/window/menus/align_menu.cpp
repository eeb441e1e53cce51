#include "app/window/menus.h"

#include <QMenu>

namespace gyradius {

void addAlignMenu(MainWindow& window, QMenu* menu) {
    struct Entry {
        const char* name;
        QString text;
        Axis axis;
        Alignment alignment;
    };
    Editor& editor = window.editor();
    for (const Entry& entry : {Entry{"centreSideways", Tr::tr("Centre Left to Right"), Axis::X, Alignment::Middle},
                               Entry{"centreUpright", Tr::tr("Centre Top to Bottom"), Axis::Y, Alignment::Middle},
                               Entry{"alignLeft", Tr::tr("Align Left Sides"), Axis::X, Alignment::Low},
                               Entry{"alignRight", Tr::tr("Align Right Sides"), Axis::X, Alignment::High},
                               Entry{"alignTop", Tr::tr("Align Tops"), Axis::Y, Alignment::High},
                               Entry{"alignBottom", Tr::tr("Align Bottoms"), Axis::Y, Alignment::Low}}) {
        const auto run = [&editor, entry] {
            editor.perform(entry.text,
                           [&, ids = editor.selection().parts](Document& document, const Layout& /*layout*/) {
                               alignParts(document, ids, entry.axis, entry.alignment);
                           });
        };
        window.commands()
            .add(menu, entry.name, entry.text, run)
            .tip(Tr::tr("Select two or more parts. They line up with the first solid among them, and stay so."))
            .enabledWhen([&editor] { return editor.selection().parts.size() > 1; });
    }
}

}  // namespace gyradius
