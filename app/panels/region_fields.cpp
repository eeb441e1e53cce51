#include "app/panels/region_fields.h"

#include "app/text/names.h"
#include "core/edits/document_edits.h"
#include "core/edits/region_edits.h"

namespace gyradius {

void addRegionFields(Form& form, Editor& editor, const Part& part) {
    const PartId id = part.id;
    for (std::size_t i = 0; i <= part.equations.size(); ++i) {
        // A draft may have one equation more or fewer than the form has fields.
        const auto text = [&editor, id, i] {
            const std::vector<Value>& equations = editor.committed().document->find(id)->equations;
            return i < equations.size() ? editText(equations[i]) : QString();
        };
        const auto set = [id, i](Document& document, const Layout& /*layout*/, const std::string& typed) {
            setCurve(document, id, i, typed);
        };
        ValueField* field = form.addField(i == 0 ? Tr::tr("Curves") : QString(), {}, {},
                                          {Tr::tr("Change: %1").arg(Tr::tr("Curves")), text, set, true});
        field->setObjectName("curves");
        field->setAccessibleName(Tr::tr("Equation %1").arg(i + 1));
        if (i == part.equations.size()) field->setPlaceholderText(Tr::tr("another equation"));
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        form.addValue(
                axis == Axis::X ? Tr::tr("Point") : QString(), axis == Axis::X ? "<i>x</i>" : "<i>y</i>", units::length,
                [id, axis](const Document& document) { return document.find(id)->inside[axis]; },
                [id, axis](Document& document) -> Value& { return document.find(id)->inside[axis]; })
            ->setObjectName("inside");
    }
    form.addButton(Tr::tr("Plot and Choose the Area…"), [&editor, id] { emit editor.regionToolWanted(id); });
}

}  // namespace gyradius
