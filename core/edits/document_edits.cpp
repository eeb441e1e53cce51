#include "core/edits/document_edits.h"

#include "core/edits/values.h"
#include "core/model/exercise.h"
#include "core/sketch/relations/relations.h"
#include "core/sketch/solver/equations.h"
#include "core/support/number_text.h"

namespace gyradius {

Value enterValue(Document& document, std::string_view typed) {
    const std::size_t equals = typed.find('=');
    const std::string_view name =
        equals == std::string_view::npos ? std::string_view() : trimmed(typed.substr(0, equals));
    Value value = Value::parse(withDecimalPoints(trimmed(typed.substr(equals + 1))));
    if (name.empty()) return value;
    if (!isParameterName(name)) refuse(Code::BadParameterName, {std::string(name)});
    if (Parameter* parameter = document.findParameter(name)) parameter->value = value;
    else document.parameters.push_back({std::string(name), value});
    return Value::parse(name);
}

Value enterGraph(std::string_view typed) {
    const std::size_t equals = typed.find('=');
    std::string left(typed.substr(0, equals == std::string_view::npos ? 0 : equals));
    std::erase(left, ' ');
    const bool onlyNamesIt = left.empty() || (left.size() == 4 && (left.ends_with("(x)") || left.ends_with("(y)")) &&
                                              std::string_view("fgxy").find(left[0]) != std::string_view::npos);
    return Value::parse(withDecimalPoints(trimmed(onlyNamesIt ? typed.substr(equals + 1) : typed)));
}

void setVariable(Part& part, Axis variable) {
    const std::string old = part.variable == Axis::X ? "x" : "y";
    part.variable = variable;
    for (auto& [name, value] : part.keys) {
        if (part.shape->key(name)->role == Key::Role::Graph && !value.isEquation())
            rewrite(value, [&](const Node& /*node*/, const std::string& text) {
                return text != old ? text : variable == Axis::X ? "x" : "y";
            });
    }
}

void renameParameter(Document& document, const std::string& name, const std::string& newName) {
    if (name == newName) return;
    if (!isParameterName(newName)) refuse(Code::BadParameterName, {newName});
    if (document.findParameter(newName) != nullptr) refuse(Code::DuplicateKey, {newName});
    resolveNames(document);
    const Visit rename = [&](Value& value, const Meaning& meaning) {
        if (isVariable(name, meaning) || !value.uses(name)) return;
        if (isVariable(newName, meaning)) refuse(Code::BadParameterName, {newName});
        // After a unit, a name such as m would be read as more of that unit.
        const bool bracketed = !value.formula()->units().empty() && units::parseUnit(newName);
        rewrite(value, [&](const Node& node, const std::string& text) {
            return node.op != Op::Name || text != name ? text : bracketed ? "(" + newName + ")" : newName;
        });
    };
    visitValues(document, rename);
    for (Parameter& parameter : document.parameters) {
        rename(parameter.value, {});
        if (parameter.name == name) parameter.name = newName;
    }
    auto* exercise = document.questions.find<Exercise>();
    if (exercise == nullptr) return;
    for (Comparison& condition : exercise->require) {
        for (Value* side : {&condition.left, &condition.right}) rename(*side, {});
    }
    for (Variation& variation : exercise->vary) variation.name = variation.name == name ? newName : variation.name;
}

bool isParameterUsed(Document& document, const std::string& name) {
    return parametersUsed(document, [](const Meaning&) { return true; }).contains(name) ||
           std::ranges::any_of(document.parameters, [&](const Parameter& p) { return p.value.uses(name); });
}

void removeParameter(Document& document, const std::string& name) {
    if (isParameterUsed(document, name)) refuse(Code::ParameterInUse, {name});
    std::erase_if(document.parameters, [&](const Parameter& parameter) { return parameter.name == name; });
    if (auto* exercise = document.questions.find<Exercise>()) {
        std::erase_if(exercise->vary, [&](const Variation& variation) { return variation.name == name; });
        std::erase_if(exercise->require,
                      [&](const Comparison& each) { return each.left.uses(name) || each.right.uses(name); });
    }
}

void removeUnusedParameters(Document& document) {
    const std::set<std::string> used = parametersUsed(document, [](const Meaning&) { return true; });
    std::erase_if(document.parameters, [&](const Parameter& parameter) { return !used.contains(parameter.name); });
}

void moveOrigin(Document& document, Point point) {
    resolveNames(document);
    visitValues(document, [&](Value& value, const Meaning& meaning) {
        if (meaning.coordinate) value = value.scaled(1, -along(point, *meaning.coordinate));
        if (!meaning.inDrawing) return;
        rewrite(value, [&](const Node& /*node*/, const std::string& text) {
            const double shift = text == "x" ? point.x : point.y;
            return isVariable(text, meaning) && shift != 0 ? "(" + Value::parse(text).scaled(1, shift).text() + ")"
                                                           : text;
        });
    });
    if (document.underlay) document.underlay->at = document.underlay->at - point;
    std::erase_if(document.relations, [](const Relation& relation) { return bearsOn(relation, noPart); });
    for (Dimension& d : document.dimensions) {
        if (d.value && std::ranges::count(d.anchors(), noPart, &Anchor::part) > 0) d.value.reset();
    }
}

void scaleSketch(Document& document, double factor) {
    for (Part& part : document.parts) {
        for (const Number& number : numbersOf(part)) {
            const bool length = number.kind == Number::Kind::Key
                                    ? part.shape->keys[number.index].isLength()
                                    : number.kind != Number::Kind::Rotation && number.kind != Number::Kind::Bulge;
            if (Value* value = number.in(part); value != nullptr && length) *value = value->scaled(factor);
        }
        for (std::optional<Attachment>& attachment : part.attachments) {
            if (attachment) attachment->offset = attachment->offset.scaled(factor);
        }
        for (Edge& edge : part.edges) edge = transformed(edge, {{factor, 0}, {0, factor}, {}});
    }
    for (Dimension& dimension : document.dimensions) {
        dimension.offset *= factor;
        if (dimension.value && dimension.kind != Dimension::Kind::Angle)
            dimension.value = dimension.value->scaled(factor);
    }
    if (auto& underlay = document.underlay)
        underlay = {underlay->image, underlay->at * factor, underlay->width * factor};
}

}  // namespace gyradius
