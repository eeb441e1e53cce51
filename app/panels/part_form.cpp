#include "app/panels/part_form.h"

#include "app/editor/size_tables.h"
#include "app/panels/corner_table.h"
#include "app/panels/region_fields.h"
#include "app/text/diagnostics.h"
#include "app/text/names.h"
#include "core/edits/document_edits.h"
#include "core/edits/rolled_edits.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

void addFlag(Form& form, Editor& editor, PartId id, const QString& text, bool Part::*member) {
    form.addCheck(
        text, [&editor, id, member] { return editor.document().find(id)->*member; },
        [&editor, id, member, text](bool on) {
            editor.perform(Tr::tr("Change: %1").arg(text),
                           [&](Document& document, const Layout& /*layout*/) { document.find(id)->*member = on; });
        });
}

void addKeys(Form& form, Editor& editor, const Part& part) {
    const PartId id = part.id;
    for (const Key& key : part.shape->keys) {
        const auto text = [&editor, id, &key] {
            const auto& keys = editor.document().find(id)->keys;
            const auto given = keys.find(key.name);
            return given != keys.end() ? editText(given->second)
                                       : editText(editor.results().layout[id].figure[key.name]);
        };
        const auto set = [id, &key](Document& document, const Layout& layout, const std::string& typed) {
            if (trimmed(typed).empty() && !key.fallback.empty()) document.find(id)->keys.erase(std::string(key.name));
            else
                setKey(document, layout, id, key.name,
                       key.role == Key::Role::Graph ? enterGraph(typed) : enterValue(document, typed));
        };
        const QString name = keyName(*part.shape, key.name);
        form.addField(name, keySymbol(key.name),
                      key.role == Key::Role::Graph ? FieldUnit(units::length, "") : key.units(),
                      {Tr::tr("Change: %1").arg(name), text, set, key.role == Key::Role::Graph})
            ->setObjectName(qs(key.name));
    }
    if (!part.shape->hasGraphs()) return;
    form.addChoice(
        Tr::tr("Variable"), {"x", "y"},
        [&editor, id] { return static_cast<int>(editor.document().find(id)->variable); },
        [&editor, id](int index) {
            editor.perform(Tr::tr("Change: %1").arg(Tr::tr("Variable")),
                           [&](Document& document, const Layout& /*layout*/) {
                               setVariable(*document.find(id), static_cast<Axis>(index));
                           });
        });
}

void addRolledSize(Form& form, Editor& editor, PartId id) {
    const QString label = Tr::tr("Change: %1").arg(Tr::tr("Size"));
    const auto set = [id](Document& document, const Layout& layout, const std::string& typed) {
        setRolledSize(document, layout, {id}, sizeNamed(typed, availableSizes()));
    };
    const auto text = [&editor, id] { return qs(editor.document().find(id)->rolled->name); };
    form.addField(Tr::tr("Size"), {}, {}, {label, text, set, false, false})->setObjectName("size");
    form.addButton(Tr::tr("Choose from the List…"), [&editor, id] { emit editor.sizeListWanted(id); });
}

void addPlacement(Form& form, Editor& editor, const Part& part) {
    const PartId id = part.id;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto text = [&editor, id, axis] {
            const Part& now = *editor.document().find(id);
            return now.attachment(axis) ? editText(tidy(along(editor.results().layout[id].frame.origin, axis),
                                                        editor.results().bounds().size()))
                                        : editText(now.at[axis]);
        };
        const auto set = [id, axis](Document& edited, const Layout& layout, const std::string& typed) {
            placePart(edited, layout, id, axis, enterValue(edited, typed));
        };
        const QString symbol = "<i>" + QString(editor.viewing().display.letter(axis == Axis::X ? 'x' : 'y')) + "</i>";
        form.addField(axis == Axis::X ? Tr::tr("Position") : QString(), symbol, units::length,
                      {Tr::tr("Move"), text, set})
            ->setObjectName("at");
    }
    const auto turn = [id](Document& edited, const Layout& layout, const std::string& typed) {
        setRotation(edited, layout, id, enterValue(edited, typed));
    };
    form.addField(Tr::tr("Turn"), {}, angleUnits,
                  {Tr::tr("Rotate"), [&editor, id] { return editText(editor.document().find(id)->rotation); }, turn})
        ->setObjectName("rotation");
    form.addCheck(
        Tr::tr("Mirrored"), [&editor, id] { return editor.document().find(id)->mirror; },
        [&editor, id](bool /*on*/) {
            editor.perform(Tr::tr("Change: %1").arg(Tr::tr("Mirrored")), [id](Document& edited, const Layout& layout) {
                const Value rotation = edited.find(id)->rotation;
                mirrorParts(edited, layout, {id}, layout[id].frame.origin, Axis::X);
                if (!rotation.is(0)) setRotation(edited, layOut(edited), id, rotation);
            });
        });
    if (part.hasArea()) addFlag(form, editor, id, Tr::tr("Hole"), &Part::hole);
    if (part.shape->mayBeOpen()) addFlag(form, editor, id, Tr::tr("Closed"), &Part::closed);
}

QStringList leadersOf(const Document& document, const Part& part) {
    QStringList names;
    for (const std::optional<Attachment>& attachment : part.attachments) {
        if (attachment)
            names += attachment->target.part == noPart
                         ? Tr::tr("the origin")
                         : partPhrase(document.refTo(document.indexOf(attachment->target.part)));
    }
    names.removeDuplicates();
    return names;
}

void addPart(Form& form, Editor& editor, const Part& part) {
    const PartId id = part.id;
    const auto setName = [id](Document& document, const Layout& /*layout*/, const std::string& typed) {
        document.find(id)->name = trimmed(typed);
    };
    ValueField* name = form.addField(
        Tr::tr("Name"), {}, {},
        {Tr::tr("Rename"), [&editor, id] { return qs(editor.document().find(id)->name); }, setName, false, false});
    name->setPlaceholderText(shapeName(part.shape->id));
    name->setObjectName("name");
    addKeys(form, editor, part);
    if (part.rolled) addRolledSize(form, editor, id);
    if (!part.equations.empty()) addRegionFields(form, editor, part);
    if (part.shape->source == Shape::Source::Corners) {
        auto* table = new CornerTableView(editor, id);
        form.addWidget(table, [table] { table->refresh(); });
        table->setErrorLine(form.addErrorLine());
    }
    addPlacement(form, editor, part);
    if (const QStringList leaders = leadersOf(editor.document(), part); !leaders.isEmpty()) {
        form.addNote(Tr::tr("Stays with %1.").arg(leaders.join(", ")));
        form.addButton(Tr::tr("Release"), [&editor, id] {
            editor.perform(Tr::tr("Release attachment"), [id](Document& document, const Layout& layout) {
                for (const Axis axis : {Axis::X, Axis::Y}) release(*document.find(id), layout, axis);
            });
        });
    }
    addMaterialFields(form, editor, part);
}

void addDimensionFields(Form& form, Editor& editor, std::size_t index) {
    const Dimension dimension = editor.document().dimensions[index];
    const auto measured = [&editor, index] {
        return measure(editor.document(), editor.results().layout, editor.document().dimensions[index])
            .value_or(Measurement{});
    };
    const auto text = [measured] {
        return measured().formula.empty() ? editText(measured().value) : editText(Value::parse(measured().formula));
    };
    const auto set = [index](Document& document, const Layout& layout, const std::string& typed) {
        driveDimension(document, layout, Dimension(document.dimensions[index]), enterValue(document, typed));
    };
    const Units unit = dimension.kind == Dimension::Kind::Angle ? angleUnits : units::length;
    form.addField(measured().isStraight() ? Tr::tr("Length") : dimensionName(measured().kind), {}, unit,
                  {Tr::tr("Change dimension"), text, set})
        ->setObjectName("dimensionValue");
    if (editor.results().freedom.isReference(index))
        form.addNote(Tr::tr("It follows from what is lit. A value that you type here releases snaps and guesses, but "
                            "no other dimension."));
    if (!dimension.isRadial()) return;
    form.addCheck(
        Tr::tr("Show as diameter"), [dimension] { return dimension.kind == Dimension::Kind::Diameter; },
        [&editor, index](bool on) {
            editor.perform(Tr::tr("Change dimension"), [&](Document& document, const Layout& /*layout*/) {
                Dimension& d = document.dimensions[index];
                d.kind = on ? Dimension::Kind::Diameter : Dimension::Kind::Radius;
                if (d.value) d.value = d.value->scaled(on ? 2 : 0.5);
            });
        });
}

}  // namespace

void showSelection(Form& form, Editor& editor) {
    const Document& document = *editor.committed().document;
    const Selection& selection = editor.selection();
    const Part* part = selection.parts.size() == 1 ? document.find(selection.parts[0]) : nullptr;
    QStringList signature{unitText(document.unit), editor.viewing().display.letter('x'),
                          QString::number(selection.parts.size())};
    if (part != nullptr) {
        signature << QString::number(part->id) << qs(part->shape->id) << (part->hole ? "hole" : "solid")
                  << QString::number(part->equations.size()) << leadersOf(document, *part);
        for (const MaterialField& field : materialFieldsOf(editor.committed(), *part))
            signature << qs(field.key) << field.unit.name;
    } else if (selection.dimension) {
        const Dimension& d = document.dimensions[*selection.dimension];
        const bool drives = !editor.committed().results->freedom.isReference(*selection.dimension);
        for (const auto number :
             std::initializer_list<long long>{static_cast<long long>(*selection.dimension), static_cast<int>(d.kind),
                                              d.from.part, d.from.point, d.to.part, d.to.point, drives ? 1 : 0})
            signature << QString::number(number);
        signature << qs(d.key);
    }
    form.rebuild(signature.join('\n'), [&] {
        if (part != nullptr) addPart(form, editor, *part);
        else if (selection.dimension) addDimensionFields(form, editor, *selection.dimension);
        else if (selection.parts.empty()) form.addNote(Tr::tr("Select a part to see its sizes and position."));
        else form.addNote(Tr::tr("%n part(s) selected.", nullptr, static_cast<int>(selection.parts.size())));
    });
}

}  // namespace gyradius
