#include "core/model/layout.h"

#include "core/formula/explicit_curve.h"
#include "core/formula/reading.h"
#include "core/model/typed_curves.h"
#include "core/shapes/crossings.h"
#include "core/shapes/polygon.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

#include <unordered_map>

namespace gyradius {
namespace {

/// Calls `settle` on each item after those that it needs, without recursion. Returns a cycle, if there is one.
template <class Needs, class Settle>
std::vector<std::size_t> inDependencyOrder(std::size_t count, const Needs& needs, const Settle& settle) {
    enum class State : char { Waiting, Open, Settled };
    std::vector<State> states(count, State::Waiting);
    std::vector<std::size_t> trail;
    for (std::size_t first = 0; first < count; ++first) {
        if (states[first] == State::Waiting) trail.push_back(first);
        while (!trail.empty()) {
            const std::size_t item = trail.back();
            states[item] = State::Open;
            const std::vector<std::size_t> needed = needs(item);
            const auto next =
                std::find_if(needed.begin(), needed.end(), [&](std::size_t i) { return states[i] != State::Settled; });
            if (next == needed.end()) {
                settle(item);
                states[item] = State::Settled;
                trail.pop_back();
            } else if (states[*next] == State::Open) {
                return {std::find(trail.begin(), trail.end(), *next), trail.end()};
            } else {
                trail.push_back(*next);
            }
        }
    }
    return {};
}

void define(const Parameter& parameter, Scope& scope) {
    const Wanted wanted = parameter.wanted ? Wanted(*parameter.wanted) : std::nullopt;
    scope.names[parameter.name] = parameter.value.in(scope, wanted);
    const Formula* formula = parameter.value.formula();
    if (formula == nullptr || !needsReading(*formula, scope, {})) return;
    if (const Reading reading = Reading::of(*formula, scope, {}, wanted); reading.found.hasUnits)
        scope.measured[parameter.name] = {reading.units, true, reading.found.isOpen};
}

double fallbackOf(const Key& key, const Figure& figure) {
    if (key.fallback.empty()) refuse(Code::MissingKey, {std::string(key.name)});
    if (key.fallback.size() == 1) return key.fallback[0] - '0';
    Scope earlier;
    for (const Key& other : figure.shape->keys) earlier.names.emplace(other.name, figure[other.name]);
    return Value::parse(key.fallback).in(earlier);
}

void applyAttachments(const Document& document, Layout& layout, Axis axis) {
    if (std::none_of(document.parts.begin(), document.parts.end(),
                     [&](const Part& part) { return part.attachment(axis); }))
        return;
    std::unordered_map<PartId, std::size_t> indices;
    for (std::size_t i = 0; i < document.parts.size(); ++i) indices[document.parts[i].id] = i;
    const auto needs = [&](std::size_t i) {
        const std::optional<Attachment>& attachment = document.parts[i].attachment(axis);
        const auto target = attachment ? indices.find(attachment->target.part) : indices.end();
        return target == indices.end() ? std::vector<std::size_t>{} : std::vector{target->second};
    };
    const auto settle = [&](std::size_t i) {
        const std::optional<Attachment>& attachment = document.parts[i].attachment(axis);
        if (!attachment) return;
        forPart(document, i, [&] {
            PlacedPart& part = layout.parts[i];
            const std::optional<Point> own = part.keyPoint(attachment->point);
            const std::optional<Point> target = layout.pointOf(attachment->target);
            if (!own || !target) refuseKey("attach", Code::BadReference);
            const double offset = forKey("attach", [&] { return attachment->offset.in(layout.scope); });
            (axis == Axis::X ? part.frame.origin.x : part.frame.origin.y) =
                along(*target - part.frame.turn(*own), axis) + offset;
        });
    };
    if (const auto cycle = inDependencyOrder(document.parts.size(), needs, settle); !cycle.empty())
        forPart(document, cycle.front(), [] { refuse(Code::AttachmentCycle); });
}

}  // namespace

std::optional<Point> PlacedPart::keyPoint(int index) const {
    if (index < 0) return std::nullopt;
    const auto place = static_cast<std::size_t>(index);
    if (const std::size_t corner = place / pointsPerCorner; corner < figure.corners.size()) {
        if (place % pointsPerCorner == 0) return figure.corners[corner].at;
        // Only one edge of what may be a very long list.
        return polygonPoints({figure.corners[corner],
                              figure.corners[(corner + 1) % figure.corners.size()]})[place % pointsPerCorner]
            .at;
    }
    const std::vector<KeyPoint> points = features().points;
    return place < points.size() ? std::optional(points[place].at) : std::nullopt;
}

const PlacedPart& Layout::operator[](PartId id) const {
    if (id > 0 && id <= parts.size() && parts[id - 1].id == id) return parts[id - 1];
    const auto found = std::find_if(parts.begin(), parts.end(), [&](const PlacedPart& part) { return part.id == id; });
    if (found == parts.end()) refuse(Code::BadReference);
    return *found;
}

std::optional<Point> Layout::pointOf(const Anchor& anchor) const {
    if (anchor.part == noPart) return Point{};
    const PlacedPart& part = (*this)[anchor.part];
    const std::optional<Point> own = part.keyPoint(anchor.point);
    return own ? std::optional(part.frame(*own)) : std::nullopt;
}

Scope scopeOf(const Document& document) {
    Scope scope{document.unit, {}, document.forceUnit};
    const std::vector<Parameter>& parameters = document.parameters;
    std::map<std::string_view, std::size_t> indices;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const std::string& name = parameters[i].name;
        if (!isParameterName(name)) refuse(Code::BadParameterName, {name});
        if (!indices.emplace(name, i).second) refuse(Code::DuplicateKey, {name});
        scope.names.emplace(name, 0);
    }
    const auto needs = [&](std::size_t i) {
        std::vector<std::size_t> needed;
        Value value = parameters[i].value;
        value.resolve(scope, {});
        if (const Formula* formula = value.formula()) {
            for (const std::string_view name : formula->names()) {
                if (const auto found = indices.find(name); found != indices.end()) needed.push_back(found->second);
            }
        }
        return needed;
    };
    const auto settle = [&](std::size_t i) {
        const Parameter& parameter = parameters[i];
        forKey("parameters." + parameter.name, [&] { define(parameter, scope); });
    };
    if (const auto cycle = inDependencyOrder(parameters.size(), needs, settle); !cycle.empty()) {
        std::string names;
        for (const std::size_t i : cycle) names += parameters[i].name + " → ";
        const std::string& first = parameters[cycle.front()].name;
        refuseKey("parameters." + first, Code::ParameterCycle, {names + first});
    }
    return scope;
}

Figure figureOf(const Part& part, const Scope& scope) {
    Figure figure{part.shape};
    figure.variable = part.variable;
    figure.closed = part.closed || (part.hasArea() && !part.shape->mayBeOpen());
    for (std::size_t i = 0; i < part.shape->keys.size(); ++i) {
        const Key& key = part.shape->keys[i];
        const auto given = part.keys.find(key.name);
        if (given == part.keys.end() && key.fallback == atCrossing) {
            figure.values[i] = std::nan("");
            continue;
        }
        const Value value = given != part.keys.end() ? given->second : Value(fallbackOf(key, figure));
        forKey(key.name, [&] {
            if (key.role == Key::Role::Graph)
                figure.graphs.push_back(
                    Function::of(explicitCurve(value, scope, figure.variableName()), scope, {figure.variableName()}));
            else figure.values[i] = value.in(scope, key.units());
        });
    }
    if (std::ranges::any_of(figure.values, [](double value) { return std::isnan(value); })) runToCrossings(figure);
    figure.corners.reserve(part.corners.size());
    forKey("points", [&] {
        for (const Corner& corner : part.corners)
            figure.corners.push_back({corner.at.in(scope), corner.bulge.in(scope, units::none)});
    });
    for (std::size_t i = 0; i < part.corners.size() && part.shape->isWall(); ++i) {
        const std::optional<Value>& own = part.corners[i].thickness;
        if (!own) continue;
        figure.corners[i].thickness = forKey("t", [&] { return own->in(scope); });
        if (figure.corners[i].thickness <= 0) refuseKey("t", Code::MustBePositive);
        if (figure.corners[i].thickness < limits::smallest)
            refuseKey("t", Code::TooSmall, {numberText(limits::smallest)});
    }
    if (part.shape->source == Shape::Source::Table) {
        if (!part.rolled) refuse(Code::MissingKey, {"size"});
        figure.profile = std::make_shared<Figure>(part.rolled->figureIn(scope.unit));
    }
    if (part.shape->source == Shape::Source::Equations) enclose(figure, part, scope);
    if (part.shape->source == Shape::Source::Curves) {
        figure.curves = std::make_shared<Outline>(loopOf(part.edges));
        for (const Edge& edge : part.edges) figure.corners.push_back({startOf(edge)});
    }
    return figure;
}

void followDefaults(const Part& part, Figure& figure) {
    for (std::size_t i = 0; i < part.shape->keys.size(); ++i) {
        const Key& key = part.shape->keys[i];
        if (key.fallback.size() > 1 && !part.keys.contains(key.name)) figure.values[i] = fallbackOf(key, figure);
    }
}

Layout layOut(const Document& document) {
    if (document.parts.size() > limits::parts) refuse(Code::TooManyParts, {std::to_string(limits::parts)});
    Layout layout{scopeOf(document), {}};
    layout.parts.reserve(document.parts.size());
    std::size_t edges = 0;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        checkCancelled();
        const Part& part = document.parts[i];
        forPart(document, i, [&] {
            PlacedPart placed{part.id, figureOf(part, layout.scope)};
            placed.outline = outlineOf(placed.figure);
            placed.frame = Frame::placed(forKey("at", [&] { return part.at.in(layout.scope); }),
                                         forKey("rotation", [&] { return part.rotation.in(layout.scope, angleUnits); }),
                                         part.mirror);
            edges += part.edges.empty() ? placed.outline.size() : part.edges.size();
            layout.parts.push_back(std::move(placed));
        });
        if (edges > limits::edges) refuse(Code::TooManyEdges, {std::to_string(limits::edges)});
    }
    applyAttachments(document, layout, Axis::X);
    applyAttachments(document, layout, Axis::Y);
    return layout;
}

}  // namespace gyradius
