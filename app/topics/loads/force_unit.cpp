#include "app/topics/loads/force_unit.h"

#include "app/panels/unit_question.h"
#include "core/edits/document_edits.h"

namespace gyradius {
namespace {

void changeForceUnit(TopicForm& form, ForceUnit unit) {
    const ForceUnit old = form.document().forceUnit;
    const ForceUnit shown = form.editor().committed().results->course.force;
    if (unit == shown) return;
    if (shown != old) {
        emit form.editor().refused(
            Tr::tr("A load is typed in %1, so the fields follow that. Type it in the other unit to change them.")
                .arg(qs(nameOf(shown))));
        return form.refresh();
    }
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
        Tr::tr("Force unit"), units, [&form] { return static_cast<int>(form.editor().results().course.force); },
        [&form](int index) { changeForceUnit(form, allForceUnits[index]); });
}

}  // namespace gyradius
