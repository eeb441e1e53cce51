#include "core/edits/values.h"

#include "core/results/topic.h"

namespace gyradius {
namespace {

void visitPart(Part& part, const Visit& visit) {
    for (auto& [name, value] : part.keys) {
        const Key& key = *part.shape->key(name);
        if (key.role == Key::Role::Graph && value.isEquation()) visit(value, {.power = 0, .variables = {"x", "y"}});
        else if (key.role == Key::Role::Graph) visit(value, {.variables = {part.variable == Axis::X ? "x" : "y"}});
        else visit(value, {key.isLength() ? 1 : 0});
    }
    for (Corner& corner : part.corners) {
        visit(corner.at.x, {});
        visit(corner.at.y, {});
        visit(corner.bulge, plainNumber);
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::optional<Attachment>& attachment = part.attachment(axis);
        if (!attachment) visit(part.at[axis], {1, axis});
        else visit(attachment->offset, attachment->target.part == noPart ? Meaning{1, axis} : Meaning{});
    }
    visit(part.rotation, plainNumber);
    for (const PartKey& key : partKeys()) {
        if (const auto found = part.properties.find(key.name); found != part.properties.end())
            visit(found->second, key.meaning);
    }
}

}  // namespace

void visitValues(Document& document, const Visit& visit) {
    for (Part& part : document.parts) visitPart(part, visit);
    for (Dimension& dimension : document.dimensions) {
        if (dimension.value) visit(*dimension.value, {dimension.kind == Dimension::Kind::Angle ? 0 : 1});
    }
    for (Tie& tie : document.ties) visitPlace(tie.at, visit);
    for (const Topic* topic : topics()) topic->visitValues(document, visit);
}

void resolveNames(Document& document) {
    Scope scope;
    for (const Parameter& parameter : document.parameters) scope.names.emplace(parameter.name, 0);
    visitValues(document, [&](Value& value, const Meaning& meaning) { value.resolve(scope, meaning.variables); });
    for (Parameter& parameter : document.parameters) parameter.value.resolve(scope, {});
}

bool isVariable(std::string_view name, const Meaning& meaning) {
    return name == meaning.variables[0] || name == meaning.variables[1];
}

void rewrite(Value& value, const std::function<std::string(const Node&, std::string)>& replace) {
    if (const Formula* formula = value.formula())
        value = Value::parse(
            formula->rewritten([&](const Node& node) { return replace(node, std::string(formula->textOf(node))); }));
}

std::set<std::string> parametersUsed(Document& document, const std::function<bool(const Meaning&)>& test) {
    resolveNames(document);
    std::set<std::string> used;
    std::vector<std::string> waiting;
    const Visit note = [&](const Value& value, const Meaning& meaning) {
        if (value.formula() == nullptr) return;
        for (const std::string_view name : value.formula()->names()) {
            if (!isVariable(name, meaning) && used.emplace(name).second) waiting.emplace_back(name);
        }
    };
    visitValues(document, [&](Value& value, const Meaning& meaning) {
        if (test(meaning)) note(value, meaning);
    });
    while (!waiting.empty()) {
        Parameter* parameter = document.findParameter(waiting.back());
        waiting.pop_back();
        if (parameter != nullptr) note(parameter->value, {});
    }
    return used;
}

}  // namespace gyradius
