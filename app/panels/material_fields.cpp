#include "app/panels/part_form.h"

#include "app/topic_ui/topic_ui.h"
#include "core/edits/document_edits.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// The material shown is the one that fits the first field.
void addMaterialChoice(Form& form, Editor& editor, PartId id, const std::vector<MaterialField>& fields) {
    QStringList names{Tr::tr("Other")};
    for (const Material& material : materials()) names += material.name;
    const auto current = [&editor, id, first = fields.front()] {
        const Value* value = editor.document().find(id)->property(first.key);
        const std::vector<Material> list = materials();
        const auto found = std::ranges::find_if(list, [&](const Material& material) {
            return value != nullptr && first.typical != nullptr &&
                   *value == typicalValue(material.*first.typical, first.unit);
        });
        return found == list.end() ? 0 : static_cast<int>(found - list.begin()) + 1;
    };
    form.addChoice(Tr::tr("Material"), names, current, [&editor, id, fields](int index) {
        editor.perform(Tr::tr("Change: %1").arg(Tr::tr("Material")), [&](Document& edited, const Layout& /*layout*/) {
            for (const MaterialField& field : fields) {
                if (index > 0 && field.typical != nullptr)
                    edited.find(id)->properties[std::string(field.key)] =
                        typicalValue(materials()[index - 1].*field.typical, field.unit);
            }
        });
    });
}

void addProperty(Form& form, PartId id, const MaterialField& field) {
    const std::string key(field.key);
    const auto read = [id, key](const Document& document) {
        const Value* value = document.find(id)->property(key);
        return value != nullptr ? std::optional(*value) : std::nullopt;
    };
    const auto write = [id, key](Document& edited, const std::optional<Value>& value) {
        if (value) edited.find(id)->properties[key] = *value;
        else edited.find(id)->properties.erase(key);
    };
    ValueField* entry = form.addOptionalValue(field.name, field.symbol, field.unit, read, write);
    entry->setObjectName(qs(key));
    entry->setToolTip(field.tip);
    entry->setPlaceholderText(field.placeholder);
}

}  // namespace

std::vector<MaterialField> materialFieldsOf(const State& state, const Part& part) {
    std::vector<MaterialField> fields;
    if (part.hole) return fields;
    for (const TopicUi* topic : topicUis()) topic->addMaterialFields(fields, {*state.document, *state.results}, part);
    return fields;
}

void addMaterialFields(Form& form, Editor& editor, const Part& part) {
    const std::vector<MaterialField> fields = materialFieldsOf(editor.committed(), part);
    if (fields.empty()) return;
    form.addHeading(Tr::tr("Material"));
    if (part.hasArea() &&
        std::ranges::any_of(fields, [](const MaterialField& field) { return field.typical != nullptr; }))
        addMaterialChoice(form, editor, part.id, fields);
    for (const MaterialField& field : fields) addProperty(form, part.id, field);
}

}  // namespace gyradius
