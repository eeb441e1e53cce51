#include "app/dialogs/help/help.h"

#include "app/drawing/flow/derivations.h"
#include "app/panels/flow_view.h"

#include <QDialog>
#include <QShortcut>
#include <QVBoxLayout>

namespace gyradius {

void showDerivation(QWidget* parent, const Viewing& viewing, TopicWord theorem) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("derivation");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Derivations"));
    const double scale = viewing.textScale;
    auto* view = new FlowView([display = viewing.display, scale, theorem](double width) {
        Flow flow(width, scale > 1 ? 13 * scale : 14, currentTheme(), display, Unit::Millimetre);
        flow.space(0.5);
        for (const Derivation& derivation : derivations()) {
            if (theorem.name.empty() || derivation.word == theorem) addDerivation(flow, derivation.word);
        }
        return flow;
    });
    view->setAccessibleName(dialog->windowTitle());
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(view);
    dialog->resize((QSize(600, theorem.name.empty() ? 900 : 520) * scale).boundedTo(parent->size() - QSize(40, 40)));
    dialog->setModal(scale > 1);
    dialog->show();
    if (scale == 1) return;
    const auto shown = std::make_shared<int>(view->revealSteps(0));
    for (const auto& [keys, step] : {std::pair(QList<QKeySequence>{Qt::Key_PageDown, Qt::Key_Right, Qt::Key_Down}, 1),
                                     {{Qt::Key_PageUp, Qt::Key_Left, Qt::Key_Up}, -1}}) {
        auto* shortcut = new QShortcut(dialog);
        shortcut->setKeys(keys);
        QObject::connect(shortcut, &QShortcut::activated, dialog, [dialog, view, shown, by = step] {
            const int wanted = *shown + by;
            *shown = view->revealSteps(wanted);
            if (wanted > *shown) dialog->close();
        });
    }
}

}  // namespace gyradius
