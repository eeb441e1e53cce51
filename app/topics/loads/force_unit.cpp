#include "app/topics/loads/force_unit.h"

#include "app/panels/unit_question.h"
#include "core/edits/document_edits.h"

namespace gyradius {
namespace {

void changeForceUnit(TopicForm& form, ForceUnit unit) {
    const ForceUnit old = form.document().forceUnit;
    if (unit == old) return;
    const std::optional<bool> converts =
        askToConvert(&form, Tr::tr("Convert the loads, so that the stresses stay, or keep the numbers?"),
                     qs(nameOf(old)), qs(nameOf(unit)), newtonsIn(old) / newtonsIn(unit));
    if (!converts) form.refresh();
    else
        form.change(Tr::tr("Change: %1").arg(Tr::tr("Force unit")), [&](Document& document) {
            if (*converts) convertForceUnit(document, unit);
            document.forceUnit = unit;
        });
}

}  // namespace

void addForceUnit(TopicForm& form) {
    QStringList units;
    for (const ForceUnit unit : allForceUnits) units += qs(nameOf(unit));
    form.addChoice(
        Tr::tr("Force unit"), units, [&form] { return static_cast<int>(form.document().forceUnit); },
        [&form](int index) { changeForceUnit(form, allForceUnits[index]); });
}

}  // namespace gyradius
