// Turns dimensions, relations and attachments into scalar equations, measure(points) = goal. A dimension has no sign
// and a tangent no side, so those are read from the figure as it was drawn.

#include "core/sketch/solver/equations.h"

#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/sketch/features/measurement.h"
#include "core/sketch/solver/options.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

using Form = Equation::Form;

template <class AnyPart>
auto valueOfNumber(const Number& number, AnyPart& part) -> decltype(&part.rotation) {
    switch (number.kind) {
    case Number::Kind::Place: return &part.at[static_cast<Axis>(number.index)];
    case Number::Kind::Rotation: return &part.rotation;
    case Number::Kind::CornerX: return &part.corners[number.index].at.x;
    case Number::Kind::CornerY: return &part.corners[number.index].at.y;
    case Number::Kind::Bulge: return &part.corners[number.index].bulge;
    default: break;
    }
    const auto found = part.keys.find(part.shape->keys[number.index].name);
    return found == part.keys.end() ? nullptr : &found->second;
}

bool needsAnArcThatIsStraight(const Anchor& anchor, const Layout& layout) {
    if (anchor.part == noPart || anchor.point % pointsPerCorner != 2) return false;
    const std::vector<Vertex>& corners = layout[anchor.part].figure.corners;
    const auto corner = static_cast<std::size_t>(anchor.point / pointsPerCorner);
    return corner < corners.size() && corners[corner].bulge == 0;
}

/// The legs are parallel or square to each other, whichever way round is nearer.
Equation angleLike(const std::array<Anchor, 4>& legs, double radians, const Layout& drawn) {
    Equation equation{Form::Angle, legs};
    equation.goal = radians + pi * std::round((equation.measure(equation.pointsIn(drawn), 0) - radians) / pi);
    return equation;
}

/// Where the two share a point, the gap between them has a zero gradient, so the equation is on their directions
/// instead.
Equation tangencyOf(const Relation& relation, const Layout& drawn) {
    const std::vector<Anchor>& p = relation.points;
    Equation equation{Form::Tangent, {p[0], p[1], p[2], p[3]}};
    const auto [a, b, c, d] = equation.pointsIn(drawn);
    const double slack = tolerances::samePlace * distance(a, b);
    if (relation.kind == Relation::Kind::Tangent) {
        if (std::min(distance(b, c), distance(b, d)) <= slack) return angleLike(equation.anchors, pi / 2, drawn);
        if (cross(d - c, a - c) < 0) std::swap(equation.anchors[2], equation.anchors[3]);
        return equation;
    }
    if (distance(b, d) <= slack) return angleLike(equation.anchors, 0, drawn);
    equation.form = distance(a, c) < std::max(distance(a, b), distance(c, d)) ? Form::Inside : Form::Outside;
    if (distance(a, b) < distance(c, d)) equation.anchors = {p[2], p[3], p[0], p[1]};
    return equation;
}

void addAttachments(Equations& equations, const Document& document, const Layout& layout) {
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::optional<Attachment>& attachment = document.parts[i].attachment(axis);
            if (!attachment) continue;
            equations.push_back(Equation::along(attachment->target, {document.parts[i].id, attachment->point}, axis,
                                                attachment->offset.in(layout.scope)));
            equations.back().source = {Source::Kind::Attachment, 2 * i + static_cast<std::size_t>(axis)};
        }
    }
}

}  // namespace

const Value* Number::in(const Part& owner) const {
    return valueOfNumber(*this, owner);
}

Value* Number::in(Part& owner) const {
    return valueOfNumber(*this, owner);
}

double Number::in(const Part& owner, const PlacedPart& placed, const Scope& scope) const {
    switch (kind) {
    case Kind::Place: return along(placed.frame.origin, static_cast<Axis>(index));
    case Kind::Rotation: return owner.rotation.in(scope);
    case Kind::Key: return placed.figure.values[index];
    case Kind::CornerX: return placed.figure.corners[index].at.x;
    case Kind::CornerY: return placed.figure.corners[index].at.y;
    default: return placed.figure.corners[index].bulge;
    }
}

std::vector<Number> numbersOf(const Part& part) {
    using Kind = Number::Kind;
    std::vector<Number> numbers;
    for (std::size_t i = 0; i < part.shape->keys.size(); ++i) {
        const Key& key = part.shape->keys[i];
        if (key.isLength() || key.role == Key::Role::Opening) numbers.push_back({part.id, Kind::Key, i});
    }
    for (std::size_t i = 0; i < part.corners.size(); ++i) {
        for (const Kind kind : {Kind::CornerX, Kind::CornerY, Kind::Bulge}) numbers.push_back({part.id, kind, i});
    }
    numbers.insert(numbers.end(), {{part.id, Kind::Rotation}, {part.id, Kind::Place, 0}, {part.id, Kind::Place, 1}});
    return numbers;
}

std::size_t Equation::pointCount() const {
    if (form == Form::Number) return 0;
    return form == Form::Along || form == Form::Distance || form == Form::Heading ? 2 : 4;
}

double Equation::measure(const Points& points, double near) const {
    const auto [a, b, c, d] = points;
    const auto turned = [near](double x, double y) { return near + std::remainder(std::atan2(y, x) - near, 2 * pi); };
    switch (form) {
    case Form::Along: return gyradius::along(b - a, axis);
    case Form::Centred: return gyradius::along((c - a) + (d - b), axis) / 2;
    case Form::Distance: return distance(a, b);
    case Form::Heading: return turned(b.x - a.x, b.y - a.y);
    case Form::Angle: return turned(dot(b - a, d - c), cross(b - a, d - c));
    case Form::Equal: return distance(a, b) - distance(c, d);
    case Form::Beside: return cross(normalised(d - c), b - a);
    case Form::Square: return dot(normalised(d - c), b - a);
    case Form::Mirrored: return cross(normalised(d - c), midpoint(a - c, b - c));
    case Form::Tangent: return cross(normalised(d - c), a - c) - distance(a, b);
    case Form::Outside: return distance(a, c) - distance(a, b) - distance(c, d);
    case Form::Inside: return distance(a, c) - distance(a, b) + distance(c, d);
    default: return 0;
    }
}

double Equation::weight(const Points& points) const {
    if (!isAngular()) return 1;
    const double first = distance(points[0], points[1]);
    return form == Form::Heading ? first : std::min(first, distance(points[2], points[3]));
}

Equation::Points Equation::pointsIn(const Layout& layout) const {
    Points points{};
    for (std::size_t i = 0; i < pointCount(); ++i) {
        const std::optional<Point> point = layout.pointOf(anchors[i]);
        if (!point) refuseKey(source.kind == Source::Kind::Dimension ? "dimensions" : "relations", Code::BadReference);
        points[i] = *point;
    }
    return points;
}

std::vector<PartId> Equation::parts() const {
    if (form == Form::Number) return {number.part};
    std::vector<PartId> ids;
    for (std::size_t i = 0; i < pointCount(); ++i) {
        if (anchors[i].part != noPart) ids.push_back(anchors[i].part);
    }
    return ids;
}

std::optional<Equation> equationOf(const Dimension& d, const Layout& drawn, const Scope& scope) {
    using Kind = Dimension::Kind;
    const double value = d.value ? forKey("dimensions", [&] { return d.value->in(scope); }) : 1;
    if (value < 0) refuseKey("dimensions", Code::MustNotBeNegative);
    if (!d.key.empty()) {
        const std::optional<ShownKey> shown = shownKey(drawn, d);
        if (!shown) return std::nullopt;
        return Equation::of({d.from.part, Number::Kind::Key, shown->index},
                            d.value ? value / shown->rate : drawn[d.from.part].figure.values[shown->index]);
    }
    if (needsAnArcThatIsStraight(d.from, drawn) || needsAnArcThatIsStraight(d.to, drawn)) return std::nullopt;
    Equation equation{Form::Distance, {d.from, d.to}, 0, Axis::X, {Source::Kind::Dimension}};
    if (d.kind == Kind::Horizontal || d.kind == Kind::Vertical) {
        equation.form = Form::Along;
        equation.axis = d.kind == Kind::Horizontal ? Axis::X : Axis::Y;
    } else if (d.kind == Kind::Angle) {
        const std::array second = d.edge.value_or(std::array{d.apex, d.to});
        equation.form = Form::Angle;
        equation.anchors = {d.apex, d.from, second[0], second[1]};
        if (value >= 360) refuseKey("dimensions", Code::MustBeBelow, {"360"});
    } else if (d.edge && d.kind == Kind::Aligned) {
        equation.form = Form::Beside;
        equation.anchors = {d.from, d.to, d.edge->front(), d.edge->back()};
    }
    if (value == 0 && (equation.form == Form::Distance || equation.form == Form::Angle))
        refuseKey("dimensions", Code::MustBePositive);
    const double now = equation.measure(equation.pointsIn(drawn), pi);
    if (!d.value) equation.goal = now;
    else if (d.kind == Kind::Angle) equation.goal = toRadians(value);
    else equation.goal = (now < 0 ? -value : value) / (d.kind == Kind::Diameter ? 2 : 1);
    return equation;
}

Equations equationsOf(const Relation& relation, const Layout& drawn) {
    using Kind = Relation::Kind;
    const std::vector<Anchor>& p = relation.points;
    if (std::ranges::any_of(p, [&](const Anchor& anchor) { return needsAnArcThatIsStraight(anchor, drawn); }))
        return {};
    const std::array all{p[0], p[1], p[p.size() - 2], p.back()};
    switch (relation.kind) {
    case Kind::Coincident:
    case Kind::Concentric: return {Equation::along(p[0], p[1], Axis::X), Equation::along(p[0], p[1], Axis::Y)};
    case Kind::Horizontal: return {Equation::along(p[0], p[1], Axis::Y)};
    case Kind::Vertical: return {Equation::along(p[0], p[1], Axis::X)};
    case Kind::Equal: return {{Form::Equal, all}};
    case Kind::Parallel: return {angleLike(all, 0, drawn)};
    case Kind::Perpendicular: return {angleLike(all, pi / 2, drawn)};
    case Kind::Symmetric: return {{Form::Mirrored, all}, {Form::Square, all}};
    case Kind::InLine: return {{Form::Beside, {p[1], p[0], p[1], p[2]}}};
    case Kind::Midpoint:
        return {{Form::Centred, {p[0], p[0], p[1], p[2]}, 0, Axis::X},
                {Form::Centred, {p[0], p[0], p[1], p[2]}, 0, Axis::Y}};
    case Kind::OnArc: return {{Form::Equal, {p[1], p[0], p[1], p[2]}}};
    case Kind::CentredX: return {{Form::Centred, all, 0, Axis::X}};
    case Kind::CentredY: return {{Form::Centred, all, 0, Axis::Y}};
    default: return {tangencyOf(relation, drawn)};
    }
}

bool isMet(const Relation& relation, const Layout& layout) {
    return std::ranges::all_of(equationsOf(relation, layout), [&](const Equation& equation) {
        const Equation::Points points = equation.pointsIn(layout);
        double reach = 0;
        for (const PartId id : equation.parts()) reach = std::max(reach, norm(layout[id].frame.origin));
        for (const Point p : points) reach = std::max(reach, norm(p));
        return std::abs(equation.measure(points, equation.goal) - equation.goal) * equation.weight(points) <=
               solverOptions.solvedResidual * reach;
    });
}

System::System(const Document& document, const Layout& layout, const Drawn& drawn) {
    const auto driving = static_cast<std::size_t>(std::ranges::count_if(document.dimensions, &Dimension::drives));
    if (driving + document.relations.size() > limits::constraints)
        refuse(Code::TooManyConstraints, {std::to_string(limits::constraints)});
    firm.reserve(driving + document.relations.size());
    addAttachments(firm, document, layout);
    for (std::size_t i = 0; i < document.relations.size(); ++i) {
        const Relation& relation = document.relations[i];
        for (Equation equation : equationsOf(relation, drawn ? drawn(relation.points) : layout)) {
            equation.source = {Source::Kind::Relation, i};
            firm.push_back(equation);
        }
    }
    for (std::size_t i = 0; i < document.dimensions.size(); ++i) {
        const Dimension& d = document.dimensions[i];
        std::optional<Equation> equation;
        if (d.value) equation = equationOf(d, drawn ? drawn(d.anchors()) : layout, layout.scope);
        else if (const std::optional<ShownKey> shown = d.holdsKey ? shownKey(layout, d) : std::nullopt)
            equation = Equation::of({d.from.part, Number::Kind::Key, shown->index},
                                    layout[d.from.part].figure.values[shown->index]);
        if (!equation) continue;
        equation->source = {Source::Kind::Dimension, i};
        equation->soft = !d.value;
        (d.value ? firm : held).push_back(*equation);
    }
}

Equations System::all() const {
    Equations both = firm;
    both.insert(both.end(), held.begin(), held.end());
    return both;
}

Equations withTypedSizes(const Document& document, const Layout& layout, Equations equations,
                         std::span<const PartId> parts) {
    for (std::size_t i = 0; i < document.typedSizes.size(); ++i) {
        const Dimension& size = document.typedSizes[i];
        if (!parts.empty() && std::ranges::count(parts, size.from.part) == 0) continue;
        const Figure& figure = layout[size.from.part].figure;
        std::optional<Equation> equation;
        if (const Key* key = figure.shape->key(size.key)) {
            const auto index = static_cast<std::size_t>(key - figure.shape->keys.data());
            equation = Equation::of({size.from.part, Number::Kind::Key, index}, figure.values[index]);
        } else if (size.key.empty() && measure(document, layout, size)) {
            equation = equationOf(size, layout, layout.scope);
        }
        if (!equation) continue;
        equation->source = {Source::Kind::TypedSize, i};
        equations.push_back(*equation);
    }
    return equations;
}

void refuseSources(const Document& document, const Layout& layout, Code code, std::vector<Source> sources) {
    std::ranges::sort(sources, {}, [](const Source& source) { return std::pair(source.kind, source.index); });
    sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
    Diagnostic diagnostic{code};
    for (const auto& [kind, index] : sources) {
        if (kind == Source::Kind::Relation) diagnostic.relations.push_back(index);
        if (kind != Source::Kind::Dimension) continue;
        const Dimension& d = document.dimensions[index];
        diagnostic.dimensions.push_back(index);
        diagnostic.args.push_back(numberText(
            d.value ? d.value->in(layout.scope) : measure(document, layout, d).value_or(Measurement{}).value, 6));
    }
    if (diagnostic.dimensions.empty()) diagnostic.code = Code::RelationsDisagree;
    throw Refusal(diagnostic);
}

}  // namespace gyradius
