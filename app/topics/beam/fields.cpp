#include "app/topics/beam/fields.h"

#include "app/topics/bending/modulus_field.h"
#include "core/edits/document_edits.h"
#include "core/support/number_text.h"
#include "core/topics/bending/bending.h"

#include <QScrollArea>
#include <QTabWidget>

namespace gyradius::beam {
namespace {

using BeamPlace = std::function<Value&(Beam&)>;

/// That of the field for a load's size, or for another item's place.
QString fieldNameOf(std::optional<Item> item) {
    if (!item) return "length";
    if (item->kind == Item::Kind::Station) return "station";
    return (item->kind == Item::Kind::LoadEnd ? "loadEnd"
            : item->isOfLoad()                ? "load"
                                              : "support") +
           QString::number(item->index);
}

bool isSolid(const Part& part) {
    return part.hasArea() && !part.hole;
}

/// Whether there are solids, and all have the same modulus or none.
bool isOfOneMaterial(const Document& document) {
    const auto first = std::ranges::find_if(document.parts, isSolid);
    const auto modulusOf = [](const Part& part) {
        const Value* modulus = part.property(bending::modulusKey);
        return modulus != nullptr ? *modulus : Value();
    };
    return first != document.parts.end() && std::ranges::all_of(document.parts, [&](const Part& part) {
               return !isSolid(part) || modulusOf(part) == modulusOf(*first);
           });
}

ValueField* addBeamValue(TopicForm& form, const QString& name, const QString& symbol, Units units,
                         const BeamPlace& place) {
    return form.addValue(
        name, symbol, units,
        // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): one path to the value serves, and this only reads.
        [place](const Document& document) { return place(const_cast<Beam&>(document.questions.get<Beam>())); },
        [place](Document& document) -> Value& { return place(document.questions.get<Beam>()); });
}

void addLengthField(TopicForm& form) {
    Editor& editor = form.editor();
    // Its unit is that of the whole beam, so a plain number keeps the one that it had.
    FieldUnit unit(placeUnits);
    unit.keepsUnit = true;
    form.addOptionalValue(
            Tr::tr("Length"), "<i>L</i>", unit,
            [](const Document& document) { return document.questions.get<Beam>().length; },
            [&editor](Document& document, const std::optional<Value>& length) {
                if (!length) refuse(Code::FormulaEmpty);
                setLength(document.questions.get<Beam>(), *length, *editor.committed().results);
            })
        ->setObjectName(fieldNameOf({}));
}

/// For all the solids at once, since the deflection needs it.
void addModulusField(TopicForm& form) {
    const auto read = [](const Document& document) -> std::optional<Value> {
        const auto solid = std::ranges::find_if(document.parts, isSolid);
        const Value* modulus = solid != document.parts.end() ? solid->property(bending::modulusKey) : nullptr;
        return modulus != nullptr ? std::optional(*modulus) : std::nullopt;
    };
    const auto write = [](Document& document, const std::optional<Value>& modulus) {
        for (Part& part : document.parts) {
            if (isSolid(part) && modulus) part.properties[std::string(bending::modulusKey)] = *modulus;
            else if (isSolid(part)) part.properties.erase(std::string(bending::modulusKey));
        }
    };
    ValueField* field = form.addOptionalValue(Tr::tr("Modulus"), "<i>E</i>",
                                              bending::modulusField(form.editor().scene()).unit, read, write);
    field->setObjectName("beamModulus");
    field->setPlaceholderText(Tr::tr("for deflection"));
}

void addItemTitle(TopicForm& form, Item item) {
    form.addTitle(nameOf(item, form.document().questions.get<Beam>()),
                  [item](Document& document) { remove(document.questions.get<Beam>(), item); });
}

void addSupportFields(TopicForm& form, std::size_t i) {
    const Item item{Item::Kind::Support, i};
    addItemTitle(form, item);
    form.addChoice(
        Tr::tr("Kind"), {Tr::tr("Pin"), Tr::tr("Roller"), Tr::tr("Fixed end")},
        [&form, i] { return static_cast<int>(form.document().questions.get<Beam>().supports[i].kind); },
        [&form, i](int kind) {
            form.change(Tr::tr("Change: %1").arg(Tr::tr("Kind")), [&](Document& document) {
                document.questions.get<Beam>().supports[i].kind = static_cast<Support::Kind>(kind);
            });
        });
    addBeamValue(form, Tr::tr("Position"), "<i>x</i>", placeUnits, [i](Beam& beam) -> Value& {
        return beam.supports[i].at;
    })->setObjectName(fieldNameOf(item));
}

/// It takes a formula of x too.
ValueField* addIntensityField(TopicForm& form, std::size_t i) {
    Editor& editor = form.editor();
    const FieldUnit unit(intensityUnits);
    const auto sizeIn = [i](const Document& document) { return document.questions.get<Beam>().loads[i].size; };
    const auto set = [&editor, unit, i](Document& document, const Layout& /*layout*/, const std::string& text) {
        const Results& results = *editor.committed().results;
        Value typed = enterValue(document, text);
        typed.resolve(scopeOf(document), alongBeam);
        Value& size = document.questions.get<Beam>().loads[i].size;
        size = typed.uses(alongBeam[0]) ? typedIntensity(typed, results)
                                        : unit.valueFor(typed, size.uses(alongBeam[0]) ? 0 : size, document, results);
    };
    ValueField* field = form.addField(
        Tr::tr("Load"), "<i>w</i>", unit,
        {.undoLabel = Tr::tr("Change: %1").arg(Tr::tr("Load")),
         .text =
             [&editor, unit, sizeIn] {
                 return unit.textOf(intensityAsTyped(sizeIn(editor.document()), editor.results()), editor.results());
             },
         .set = set,
         .value = [&form, sizeIn] { return sizeIn(form.document()); }});
    field->setToolTip(Tr::tr("Downward. It may be a formula of x, which runs from the left end of the beam."));
    return field;
}

void addLoadFields(TopicForm& form, std::size_t i) {
    const Item item{Item::Kind::Load, i};
    const Load& load = form.document().questions.get<Beam>().loads[i];
    addItemTitle(form, item);
    const auto member = [i](Value Load::*value) -> BeamPlace {
        return [i, value](Beam& beam) -> Value& { return beam.loads[i].*value; };
    };
    if (load.kind != Load::Kind::Distributed) {
        const bool force = load.kind == Load::Kind::Force;
        ValueField* size = addBeamValue(form, force ? Tr::tr("Force") + " ↓" : Tr::tr("Moment") + " ↺",
                                        force ? "<i>P</i>" : "<i>M</i>", load.units(), member(&Load::size));
        size->setObjectName(fieldNameOf(item));
        size->setToolTip(force ? Tr::tr("Downward. A negative force acts upward.")
                               : Tr::tr("Counter-clockwise. A negative couple turns clockwise."));
        addBeamValue(form, Tr::tr("Position"), "<i>x</i>", placeUnits, member(&Load::at));
        return;
    }
    if (load.endSize) {
        addBeamValue(form, Tr::tr("At the left"), "<i>w</i>", intensityUnits, member(&Load::size))
            ->setObjectName(fieldNameOf(item));
        addBeamValue(form, Tr::tr("At the right"), "<i>w</i>", intensityUnits, [i](Beam& beam) -> Value& {
            std::optional<Value>& size = beam.loads[i].endSize;
            return size ? *size : beam.loads[i].size;
        })->setObjectName(fieldNameOf(Item{Item::Kind::LoadEnd, i}));
    } else {
        addIntensityField(form, i)->setObjectName(fieldNameOf(item));
    }
    addBeamValue(form, Tr::tr("From"), "<i>x</i>", placeUnits, member(&Load::at));
    addBeamValue(form, Tr::tr("To"), "<i>x</i>", placeUnits, member(&Load::to));
}

void addStationField(TopicForm& form) {
    ValueField* field = form.addOptionalValue(
        Tr::tr("Station"), "<i>x</i>", placeUnits,
        [](const Document& document) { return document.questions.get<Beam>().station; },
        [](Document& document, const std::optional<Value>& place) { document.questions.get<Beam>().station = place; });
    field->setObjectName(fieldNameOf(Item{}));
    field->setPlaceholderText(Tr::tr("worst place"));
}

}  // namespace

std::vector<std::size_t> formStateOf(const Document& document) {
    const auto* beam = document.questions.find<Beam>();
    if (beam == nullptr) return {};
    std::vector<std::size_t> state{beam->supports.size(), isOfOneMaterial(document) ? 1U : 0U};
    for (const Load& load : beam->loads) state.push_back(static_cast<std::size_t>(load.kind) + (load.endSize ? 1 : 0));
    return state;
}

void addBeamFields(TopicForm& form) {
    const Beam& beam = form.document().questions.get<Beam>();
    form.addTitle<Beam>(Tr::tr("Beam"));
    addLengthField(form);
    addStationField(form);
    if (isOfOneMaterial(form.document())) addModulusField(form);
    for (std::size_t i = 0; i < std::min(beam.loads.size(), TopicForm::mostListed); ++i) addLoadFields(form, i);
    for (std::size_t i = 0; i < std::min(beam.supports.size(), TopicForm::mostListed); ++i) addSupportFields(form, i);
    if (beam.supports.size() < 2)
        form.addButton(Tr::tr("Add Support"), [&form] {
            const std::shared_ptr<const Results> results = form.editor().committed().results;
            if (results->answers.has<Span>())
                form.change(Tr::tr("Add Support"),
                            [&](Document& document) { addSupport(document.questions.get<Beam>(), *results); });
        });
}

void focusFieldOf(QWidget& window, std::optional<Item> item) {
    // The form follows the document only while it shows.
    QWidget* page = nullptr;
    for (QTabWidget* tabs : window.findChildren<QTabWidget*>()) {
        for (int i = 0; i < tabs->count(); ++i) {
            if (tabs->widget(i)->property("page") == "topics") tabs->setCurrentWidget(page = tabs->widget(i));
        }
    }
    auto* area = qobject_cast<QScrollArea*>(page);
    if (area == nullptr || !area->isVisible()) return;
    auto* field = area->findChild<QLineEdit*>(fieldNameOf(item));
    if (field == nullptr && item) field = area->findChild<QLineEdit*>(fieldNameOf(Item{Item::Kind::Load, item->index}));
    if (field == nullptr) return;
    area->ensureWidgetVisible(field);
    field->setFocus();
    field->selectAll();
}

QString nameOf(Item item, const Beam& beam) {
    if (item.kind == Item::Kind::Station) return Tr::tr("Station");
    if (item.kind == Item::Kind::Support)
        return Tr::tr("Support %1")
            .arg(item.index < 2 ? QString(item.index == 0 ? "A" : "B") : QString::number(item.index + 1));
    const Load& load = beam.loads[item.index];
    return (load.kind == Load::Kind::Force    ? Tr::tr("Load %1: force")
            : load.kind == Load::Kind::Couple ? Tr::tr("Load %1: couple")
            : load.endSize                    ? Tr::tr("Load %1: ramp")
                                              : Tr::tr("Load %1: distributed"))
        .arg(item.index + 1);
}

}  // namespace gyradius::beam
