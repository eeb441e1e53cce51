// The Jacobian, by the chain rule: equation by key point, then key point by unknown. Linear equations and a polygon's
// points are differentiated in closed form, and the rest by central differences. Angles and bulges are scaled to the
// lengths by which they move the outline, so that all entries are of one size.

#include "core/sketch/solver/unknowns.h"

#include "core/shapes/polygon.h"
#include "core/sketch/features/tolerances.h"
#include "core/sketch/solver/options.h"
#include "core/support/number_text.h"

#include <utility>

namespace gyradius {
namespace {

using NumberKind = Number::Kind;

constexpr int notAsked = -2;
/// Above every rank that readinessOf() gives.
constexpr double followerRank = 20;
constexpr std::size_t firstCornerSlot = 3 + std::tuple_size_v<decltype(Figure::values)>;

std::size_t slotOf(const Number& number) {
    if (number.kind == NumberKind::Place) return number.index;
    if (number.kind <= NumberKind::Key) return number.kind == NumberKind::Key ? 3 + number.index : 2;
    return firstCornerSlot + 3 * number.index + static_cast<std::size_t>(number.kind) -
           static_cast<std::size_t>(NumberKind::CornerX);
}

/// Maps any number into (0, 1) and keeps their order, so that it can break ties within one rank.
double squeezed(double value) {
    return 0.5 + std::atan(value) / pi;
}

/// The unknown with the highest rank becomes the pivot, and so is the one that changes.
/// Parts move before they turn, and turn before they change size. Holes change before solids, large sizes before small
/// ones, and a polygon's upper and right sides before the others.
double readinessOf(const Part& part, const Number& number, double value, double length) {
    constexpr double idScale = 1e-3;      // Keeps thousands of ids apart where the arctangent flattens.
    constexpr double aboveZero = 1e-300;  // Keeps the logarithm finite.
    if (number.kind <= NumberKind::Rotation)
        return (number.kind == NumberKind::Place ? 12 : 9) + (part.hole ? 1 : 0) + squeezed(idScale * part.id);
    const double base = part.hole ? 4 : 0;
    if (number.kind == NumberKind::Key) return base + squeezed(std::log(std::abs(value * length) + aboveZero));
    return number.kind == NumberKind::Bulge ? base + 2 : base + 1 + squeezed(std::asinh(value * length));
}

/// Most entries are whole or half, and the step is exact if they are.
double cleanEntry(double derivative) {
    const double simple = std::round(4 * derivative) / 4;
    return std::abs(derivative - simple) < solverOptions.simpleEntry ? simple : derivative;
}

/// Whether it stands at a slant, and is no polygon.
bool isTilted(const Layout& layout, PartId id) {
    if (id == noPart) return false;
    const PlacedPart& part = layout[id];
    return part.frame.u.x != 0 && part.frame.u.y != 0 && part.figure.shape->source != Shape::Source::Corners;
}

/// The relation behind an equation, if a snap made it.
const Relation* snapBehind(const Document& document, const Equation& equation) {
    // A relation that is only about to be added is not in the list yet.
    if (equation.source.kind != Source::Kind::Relation || equation.source.index >= document.relations.size())
        return nullptr;
    const Relation& relation = document.relations[equation.source.index];
    return relation.hold == Relation::Hold::Snapped ? &relation : nullptr;
}

/// The part that must turn to meet an equation on directions, if any. A polygon never does: its corners move instead.
PartId turnedBy(const Document& document, const Layout& layout, const Equation& equation) {
    if (equation.source.kind == Source::Kind::Nothing) return noPart;
    const bool aligns = equation.form == Equation::Form::Along && equation.source.kind == Source::Kind::Relation;
    if (equation.form != Equation::Form::Angle && !(aligns && equation.anchors[0].part == equation.anchors[1].part))
        return noPart;
    const std::vector<PartId> ids = equation.parts();
    // An arc that a side was snapped to is tangent to it however it is turned.
    const Relation* snap = snapBehind(document, equation);
    if (ids.empty() || (snap != nullptr && snap->kind == Relation::Kind::Tangent)) return noPart;
    const auto [first, last] =
        std::ranges::minmax(ids, {}, [&](PartId id) { return followingOrder(*document.find(id)); });
    // Turning an arc does not move the point of another part at which a line touches it.
    const std::array<Anchor, 4>& p = equation.anchors;
    if (equation.source.kind == Source::Kind::Relation && !aligns && p[0].part == last && p[1].part != last &&
        (p[1] == p[2] || p[1] == p[3]))
        return noPart;
    const bool turns =
        aligns ? isTilted(layout, last) : first != last && layout[last].figure.shape->source != Shape::Source::Corners;
    return turns ? last : noPart;
}

}  // namespace

double cleaned(double value, double scale) {
    const double usual = tidy(value, scale);
    return usual != value ? usual : tidy(value, solverOptions.gatheredRounding * scale);
}

Unknowns::Unknowns(const Document& document, const Layout& layout, Reach reach, const Equations& equations)
    : document_(document), layout_(layout), reach_(reach) {
    std::vector<PartId> joined;
    for (const Equation& equation : equations) {
        if (const PartId id = turnedBy(document, layout, equation); id != noPart) turning_.push_back(id);
        if (const Relation* snap = snapBehind(document, equation)) noteSnap(*snap, equation, joined);
    }
    std::sort(turning_.begin(), turning_.end());
}

void Unknowns::noteSnap(const Relation& snap, const Equation& equation, std::vector<PartId>& joined) {
    using Kind = Relation::Kind;
    const std::vector<Anchor>& p = snap.points;
    if (snap.kind == Kind::OnArc) {
        // Whichever of the point and the arc was drawn later follows the other.
        if (p[0].part > p[1].part) riders_.push_back({p[0], p[1]});
        fitted_.push_back(std::max(p[0].part, p[1].part));
    } else if (snap.kind == Kind::Tangent && isTilted(layout_, p[2].part)) {
        turning_.push_back(p[2].part);
    } else if ((snap.kind == Kind::Coincident || snap.kind == Kind::Midpoint) && equation.axis == Axis::X &&
               isTilted(layout_, p[0].part)) {
        // A slanting part that was snapped to two points turns and stretches as they move.
        if (std::ranges::count(joined, p[0].part) > 0) {
            turning_.push_back(p[0].part);
            fitted_.push_back(p[0].part);
        }
        joined.push_back(p[0].part);
    }
}

bool Unknowns::followsASnap(const Number& number) const {
    if (number.kind == NumberKind::CornerX || number.kind == NumberKind::CornerY)
        return std::ranges::count(riders_, Anchor{number.part, pointsPerCorner * static_cast<int>(number.index)},
                                  &Rider::point) > 0;
    return std::ranges::count(fitted_, number.part) > 0 && document_.find(number.part)->corners.empty();
}

bool Unknowns::mayChange(const Number& number) const {
    const Part& part = *document_.find(number.part);
    const Value* value = number.in(part);
    if (value == nullptr || (value->formula() != nullptr && reach_ != Reach::All)) return false;
    if (number.kind == NumberKind::Place) return true;
    if (reach_ == Reach::Places) return false;
    if (number.kind == NumberKind::Rotation) return std::binary_search(turning_.begin(), turning_.end(), part.id);
    if (number.kind == NumberKind::Bulge) return layout_[part.id].figure.corners[number.index].bulge != 0;
    if (number.kind != NumberKind::Key) return true;
    // A radius of zero is a sharp corner, and a curve that starts at zero starts at its axis. Neither is a size.
    const Key& key = part.shape->keys[number.index];
    return key.role == Key::Role::Optional || (key.isLength() && part.shape->hasGraphs())
               ? layout_[part.id].figure.values[number.index] != 0
               : key.isLength() || key.role == Key::Role::Opening;
}

Unknowns::Body& Unknowns::bodyOf(PartId id) {
    const auto [entry, fresh] = bodies_.try_emplace(id);
    Body& body = entry->second;
    if (!fresh) return body;
    const PlacedPart& placed = layout_[id];
    Box box;
    for (const Curve& curve : placed.outline) box.add(Box::around(curve.start, curve.pointAt(0.5)));
    body.part = document_.find(id);
    body.placed = {id, placed.figure, {}, placed.frame};
    body.rotation = body.part->rotation.in(layout_.scope);
    body.size = box.size();
    body.unknowns.assign(firstCornerSlot + 3 * body.part->corners.size(), notAsked);
    return body;
}

int Unknowns::unknownOf(const Number& number) {
    return unknownOf(bodyOf(number.part), number);
}

int Unknowns::unknownOf(Body& body, const Number& number) {
    int& unknown = body.unknowns[slotOf(number)];
    if (unknown != notAsked) return unknown;
    if (!mayChange(number)) return unknown = -1;
    const std::vector<Vertex>& corners = body.placed.figure.corners;
    double length = 1;
    if (number.kind == NumberKind::Bulge)
        length = distance(corners[number.index].at, corners[(number.index + 1) % corners.size()].at) +
                 solverOptions.shortestChord * body.size;
    else if (number.kind == NumberKind::Rotation ||
             (number.kind == NumberKind::Key && !body.part->shape->keys[number.index].isLength()))
        length = toRadians(body.size);
    const double value = storeOf(body, number);
    unknowns_.push_back({number, &body, value, length});
    readiness_.push_back(readinessOf(*body.part, number, value, length) + (followsASnap(number) ? followerRank : 0));
    return unknown = static_cast<int>(unknowns_.size()) - 1;
}

double& Unknowns::storeOf(Body& body, const Number& number) {
    Figure& figure = body.placed.figure;
    switch (number.kind) {
    case NumberKind::Place: return number.index == 0 ? body.placed.frame.origin.x : body.placed.frame.origin.y;
    case NumberKind::Rotation: return body.rotation;
    case NumberKind::Key: return figure.values[number.index];
    case NumberKind::CornerX: return figure.corners[number.index].at.x;
    case NumberKind::CornerY: return figure.corners[number.index].at.y;
    default: return figure.corners[number.index].bulge;
    }
}

void Unknowns::set(Body& body, const Number& number, double value) {
    if (std::exchange(storeOf(body, number), value) == value) return;
    if (number.kind == NumberKind::Rotation)
        body.placed.frame = Frame::placed(body.placed.frame.origin, value, body.part->mirror);
    if (number.kind != NumberKind::Key) return;
    followDefaults(*body.part, body.placed.figure);
    body.points.clear();
    body.pointDerivatives.clear();
}

Point Unknowns::ownPoint(Body& body, int index) {
    std::optional<Point> point;
    if (!body.placed.figure.corners.empty()) {
        point = body.placed.keyPoint(index);
    } else {
        if (body.points.empty()) body.points = body.placed.features().points;
        if (index >= 0 && index < std::ssize(body.points)) point = body.points[index].at;
    }
    if (!point) refuseKey("relations", Code::BadReference);
    return *point;
}

Equation::Points Unknowns::pointsOf(const Equation& equation) {
    Equation::Points points{};
    for (std::size_t i = 0; i < equation.pointCount(); ++i) {
        if (equation.anchors[i].part == noPart) continue;
        Body& body = bodyOf(equation.anchors[i].part);
        points[i] = body.placed.frame(ownPoint(body, equation.anchors[i].point));
    }
    return points;
}

double Unknowns::valueOf(const Number& number) {
    return storeOf(bodyOf(number.part), number);
}

double Unknowns::measure(const Equation& equation, const Equation::Points& points, double near) {
    return equation.form == Equation::Form::Number ? valueOf(equation.number) : equation.measure(points, near);
}

double Unknowns::weight(const Equation& equation, const Equation::Points& points) {
    if (equation.form != Equation::Form::Number) return equation.weight(points);
    const int unknown = unknownOf(equation.number);
    return unknown < 0 ? 1 : unknowns_[unknown].length;
}

void Unknowns::addKeyEntries(JacobianRow& row, Body& body, int point, Point ownGradient) {
    const std::size_t keys = body.part->shape->keys.size();
    body.pointDerivatives.resize(keys);
    for (std::size_t i = 0; i < keys; ++i) {
        const int unknown = unknownOf(body, {body.part->id, NumberKind::Key, i});
        if (unknown < 0) continue;
        std::vector<Point>& moves = body.pointDerivatives[i];
        if (moves.empty()) {
            const double step = solverOptions.differenceStep * body.size;
            Figure figure = body.placed.figure;
            for (const double way : {-1.0, 1.0}) {
                figure.values[i] = body.placed.figure.values[i] + way * step / unknowns_[unknown].length;
                followDefaults(*body.part, figure);
                const std::vector<KeyPoint> points = figure.shape->features(figure).points;
                moves.resize(points.size());
                for (std::size_t k = 0; k < points.size(); ++k) moves[k] = moves[k] + points[k].at * (way / 2 / step);
            }
        }
        row.emplace_back(unknown, cleanEntry(dot(moves[point], ownGradient)));
    }
}

void Unknowns::addCornerEntries(JacobianRow& row, Body& body, int point, Point ownGradient) {
    const std::vector<Vertex>& corners = body.placed.figure.corners;
    const auto first = static_cast<std::size_t>(point / pointsPerCorner);
    const auto add = [&](NumberKind kind, std::size_t corner, double derivative) {
        if (const int unknown = derivative == 0 ? -1 : unknownOf(body, {body.part->id, kind, corner}); unknown >= 0)
            row.emplace_back(unknown, cleanEntry(derivative / unknowns_[unknown].length));
    };
    const auto addCorner = [&](std::size_t corner, Point gradient) {
        add(NumberKind::CornerX, corner, gradient.x);
        add(NumberKind::CornerY, corner, gradient.y);
    };
    const double bulge = corners[first].bulge;
    const bool centre = point % pointsPerCorner == 2;
    if (point % pointsPerCorner == 0 || (centre && bulge == 0)) {
        addCorner(first, ownGradient);
        return;
    }
    // The point lies `aside` chords to the left of the chord's middle.
    const std::size_t second = (first + 1) % corners.size();
    const double aside = centre ? (1 / bulge - bulge) / 4 : -bulge / 2;
    addCorner(first, ownGradient / 2 + leftOf(ownGradient) * aside);
    addCorner(second, ownGradient / 2 - leftOf(ownGradient) * aside);
    add(NumberKind::Bulge, first,
        dot(ownGradient, leftOf(corners[second].at - corners[first].at)) *
            (centre ? -(1 / (bulge * bulge) + 1) / 4 : -0.5));
}

void Unknowns::addEntries(JacobianRow& row, const Anchor& anchor, Point gradient) {
    if (anchor.part == noPart || gradient == Point{}) return;
    Body& body = bodyOf(anchor.part);
    const Frame& frame = body.placed.frame;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (along(gradient, axis) == 0) continue;
        if (const int place = unknownOf(body, {anchor.part, NumberKind::Place, static_cast<std::size_t>(axis)});
            place >= 0)
            row.emplace_back(place, along(gradient, axis));
    }
    if (const int turn = unknownOf(body, {anchor.part, NumberKind::Rotation}); turn >= 0)
        row.emplace_back(turn,
                         toRadians(cross(frame.turn(ownPoint(body, anchor.point)), gradient)) / unknowns_[turn].length);
    const Point ownGradient{dot(gradient, frame.u), dot(gradient, frame.v)};
    if (!body.part->corners.empty()) addCornerEntries(row, body, anchor.point, ownGradient);
    else addKeyEntries(row, body, anchor.point, ownGradient);
}

JacobianRow Unknowns::jacobianRowOf(const Equation& equation, const Equation::Points& points) {
    JacobianRow row;
    if (equation.form == Equation::Form::Number) {
        if (const int unknown = unknownOf(equation.number); unknown >= 0) row.emplace_back(unknown, 1);
        return row;
    }
    const std::size_t count = equation.pointCount();
    row.reserve(3 * count);
    if (equation.isLinear()) {
        for (std::size_t i = 0; i < count; ++i)
            addEntries(row, equation.anchors[i],
                       unitAlong(equation.axis) * ((i < count / 2 ? -2.0 : 2.0) / static_cast<double>(count)));
        return row;
    }
    // From the first point, so that a section far from the origin loses no digits.
    Equation::Points near = points;
    for (Point& p : near) p = p - points[0];
    const double first = norm(near[1]);
    const double last = distance(near[count - 2], near[count - 1]);
    const double step =
        solverOptions.differenceStep * (std::min(first, last) > solverOptions.shortSegment * std::max(first, last)
                                            ? std::min(first, last)
                                            : first + last);
    if (!(step > 0)) return row;
    const double value = equation.measure(near, 0);
    const double scale = equation.weight(near) / (2 * step);
    for (std::size_t i = 0; i < count; ++i) {
        const auto derivative = [&](Axis axis) {
            Equation::Points moved = near;
            moved[i] = near[i] + unitAlong(axis) * step;
            const double ahead = equation.measure(moved, value);
            moved[i] = near[i] - unitAlong(axis) * step;
            return cleanEntry((ahead - equation.measure(moved, value)) * scale);
        };
        addEntries(row, equation.anchors[i], {derivative(Axis::X), derivative(Axis::Y)});
    }
    return row;
}

std::vector<double> Unknowns::values() const {
    std::vector<double> all;
    all.reserve(size());
    for (const Unknown& unknown : unknowns_) all.push_back(storeOf(*unknown.body, unknown.number));
    return all;
}

void Unknowns::restore(const std::vector<double>& values) {
    for (std::size_t i = 0; i < size(); ++i)
        set(*unknowns_[i].body, unknowns_[i].number, i < values.size() ? values[i] : unknowns_[i].start);
}

void Unknowns::advance(const std::vector<double>& step) {
    for (std::size_t i = 0; i < step.size(); ++i) {
        const auto& [number, body, start, length] = unknowns_[i];
        if (step[i] != 0) set(*body, number, storeOf(*body, number) + step[i] / length);
    }
}

void Unknowns::writeTo(Document& document, double scale) const {
    for (const auto& [number, body, start, length] : unknowns_) {
        const double value = storeOf(*body, number);
        Part& part = *document.find(number.part);
        const bool attached = number.kind == NumberKind::Place && part.attachment(static_cast<Axis>(number.index));
        if (!attached && std::abs(value - start) * length > sketch_tolerance::lastDigits * scale)
            *number.in(part) = cleaned(value, scale / length);
    }
}

}  // namespace gyradius
