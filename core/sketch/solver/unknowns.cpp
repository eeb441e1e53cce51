#include "core/sketch/solver/unknowns.h"

#include "core/shapes/polygon.h"
#include "core/support/number_text.h"

#include <utility>

namespace gyradius {
namespace {

using NumberKind = Number::Kind;

constexpr int notAsked = -2;
constexpr std::size_t firstCornerSlot = 3 + std::tuple_size_v<decltype(Figure::values)>;

std::size_t slotOf(const Number& number) {
    if (number.kind == NumberKind::Place) return number.index;
    if (number.kind <= NumberKind::Key) return number.kind == NumberKind::Key ? 3 + number.index : 2;
    return firstCornerSlot + 3 * number.index + static_cast<std::size_t>(number.kind) -
           static_cast<std::size_t>(NumberKind::CornerX);
}

/// Keeps the order of all values, within 0 and 1.
double squeezed(double value) {
    return 0.5 + std::atan(value) / pi;
}

/// Parts move before they turn, and turn before they change size. Holes change before solids, large sizes before small
/// ones, and a polygon's upper and right sides before the others.
double readinessOf(const Part& part, const Number& number, double value, double length) {
    if (number.kind <= NumberKind::Rotation)
        return (number.kind == NumberKind::Place ? 12 : 9) + (part.hole ? 1 : 0) + squeezed(1e-3 * part.id);
    const double base = part.hole ? 4 : 0;
    if (number.kind == NumberKind::Key) return base + squeezed(std::log(std::abs(value * length) + 1e-300));
    return number.kind == NumberKind::Bulge ? base + 2 : base + 1 + squeezed(std::asinh(value * length));
}

/// Most rates are whole or half, and the step is exact if they are.
double cleanRate(double rate) {
    const double simple = std::round(4 * rate) / 4;
    return std::abs(rate - simple) < 1e-9 ? simple : rate;
}

/// The part whose direction an equation sets, if it is one that has no corners to do that with.
PartId turnedBy(const Document& document, const Layout& layout, const Equation& equation) {
    if (equation.source.kind == Source::Kind::Nothing) return noPart;
    const bool levels = equation.form == Equation::Form::Along && equation.source.kind == Source::Kind::Relation;
    if (equation.form != Equation::Form::Angle && !(levels && equation.anchors[0].part == equation.anchors[1].part))
        return noPart;
    const std::vector<PartId> ids = equation.parts();
    if (ids.empty()) return noPart;
    const auto [first, last] =
        std::ranges::minmax(ids, {}, [&](PartId id) { return followingOrder(*document.find(id)); });
    const PlacedPart& part = layout[last];
    const bool tilted = part.frame.u.x != 0 && part.frame.u.y != 0;
    return part.figure.shape->source != Shape::Source::Corners && (levels ? tilted : first != last) ? last : noPart;
}

}  // namespace

Unknowns::Unknowns(const Document& document, const Layout& layout, Reach reach, const Equations& equations)
    : document_(document), layout_(layout), reach_(reach) {
    for (const Equation& equation : equations) {
        if (const PartId id = turnedBy(document, layout, equation); id != noPart) turning_.push_back(id);
    }
    std::sort(turning_.begin(), turning_.end());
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
        length = distance(corners[number.index].at, corners[(number.index + 1) % corners.size()].at) + 1e-9 * body.size;
    else if (number.kind == NumberKind::Rotation ||
             (number.kind == NumberKind::Key && !body.part->shape->keys[number.index].isLength()))
        length = toRadians(body.size);
    const double value = storeOf(body, number);
    unknowns_.push_back({number, &body, value, length});
    readiness_.push_back(readinessOf(*body.part, number, value, length));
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
    body.pointRates.clear();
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

void Unknowns::addKeyRates(Rates& rates, Body& body, int point, Point ownPull) {
    const std::size_t keys = body.part->shape->keys.size();
    body.pointRates.resize(keys);
    for (std::size_t i = 0; i < keys; ++i) {
        const int unknown = unknownOf(body, {body.part->id, NumberKind::Key, i});
        if (unknown < 0) continue;
        std::vector<Point>& moves = body.pointRates[i];
        if (moves.empty()) {
            const double step = 1e-5 * body.size;
            Figure figure = body.placed.figure;
            for (const double way : {-1.0, 1.0}) {
                figure.values[i] = body.placed.figure.values[i] + way * step / unknowns_[unknown].length;
                followDefaults(*body.part, figure);
                const std::vector<KeyPoint> points = figure.shape->features(figure).points;
                moves.resize(points.size());
                for (std::size_t k = 0; k < points.size(); ++k) moves[k] = moves[k] + points[k].at * (way / 2 / step);
            }
        }
        rates.emplace_back(unknown, cleanRate(dot(moves[point], ownPull)));
    }
}

void Unknowns::addCornerRates(Rates& rates, Body& body, int point, Point ownPull) {
    const std::vector<Vertex>& corners = body.placed.figure.corners;
    const auto first = static_cast<std::size_t>(point / pointsPerCorner);
    const auto add = [&](NumberKind kind, std::size_t corner, double rate) {
        if (const int unknown = rate == 0 ? -1 : unknownOf(body, {body.part->id, kind, corner}); unknown >= 0)
            rates.emplace_back(unknown, cleanRate(rate / unknowns_[unknown].length));
    };
    const auto addCorner = [&](std::size_t corner, Point pull) {
        add(NumberKind::CornerX, corner, pull.x);
        add(NumberKind::CornerY, corner, pull.y);
    };
    const double bulge = corners[first].bulge;
    const bool centre = point % pointsPerCorner == 2;
    if (point % pointsPerCorner == 0 || (centre && bulge == 0)) {
        addCorner(first, ownPull);
        return;
    }
    // The point lies `aside` chords to the left of the chord's middle.
    const std::size_t second = (first + 1) % corners.size();
    const double aside = centre ? (1 / bulge - bulge) / 4 : -bulge / 2;
    addCorner(first, ownPull / 2 + leftOf(ownPull) * aside);
    addCorner(second, ownPull / 2 - leftOf(ownPull) * aside);
    add(NumberKind::Bulge, first,
        dot(ownPull, leftOf(corners[second].at - corners[first].at)) *
            (centre ? -(1 / (bulge * bulge) + 1) / 4 : -0.5));
}

void Unknowns::addRates(Rates& rates, const Anchor& anchor, Point pull) {
    if (anchor.part == noPart || pull == Point{}) return;
    Body& body = bodyOf(anchor.part);
    const Frame& frame = body.placed.frame;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (along(pull, axis) == 0) continue;
        if (const int place = unknownOf(body, {anchor.part, NumberKind::Place, static_cast<std::size_t>(axis)});
            place >= 0)
            rates.emplace_back(place, along(pull, axis));
    }
    if (const int turn = unknownOf(body, {anchor.part, NumberKind::Rotation}); turn >= 0)
        rates.emplace_back(turn,
                           toRadians(cross(frame.turn(ownPoint(body, anchor.point)), pull)) / unknowns_[turn].length);
    const Point ownPull{dot(pull, frame.u), dot(pull, frame.v)};
    if (!body.part->corners.empty()) addCornerRates(rates, body, anchor.point, ownPull);
    else addKeyRates(rates, body, anchor.point, ownPull);
}

Rates Unknowns::ratesOf(const Equation& equation, const Equation::Points& points) {
    Rates rates;
    if (equation.form == Equation::Form::Number) {
        if (const int unknown = unknownOf(equation.number); unknown >= 0) rates.emplace_back(unknown, 1);
        return rates;
    }
    const std::size_t count = equation.pointCount();
    rates.reserve(3 * count);
    if (equation.isLinear()) {
        for (std::size_t i = 0; i < count; ++i)
            addRates(rates, equation.anchors[i],
                     unitAlong(equation.axis) * ((i < count / 2 ? -2.0 : 2.0) / static_cast<double>(count)));
        return rates;
    }
    // From the first point, so that a section far from the origin loses no digits.
    Equation::Points near = points;
    for (Point& p : near) p = p - points[0];
    const double first = norm(near[1]);
    const double last = distance(near[count - 2], near[count - 1]);
    const double step =
        1e-5 * (std::min(first, last) > 1e-4 * std::max(first, last) ? std::min(first, last) : first + last);
    if (!(step > 0)) return rates;
    const double value = equation.measure(near, 0);
    const double scale = equation.weight(near) / (2 * step);
    for (std::size_t i = 0; i < count; ++i) {
        const auto rate = [&](Axis axis) {
            Equation::Points moved = near;
            moved[i] = near[i] + unitAlong(axis) * step;
            const double ahead = equation.measure(moved, value);
            moved[i] = near[i] - unitAlong(axis) * step;
            return cleanRate((ahead - equation.measure(moved, value)) * scale);
        };
        addRates(rates, equation.anchors[i], {rate(Axis::X), rate(Axis::Y)});
    }
    return rates;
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
        if (!attached && std::abs(value - start) * length > 4e-15 * scale)
            *number.in(part) = tidy(value, scale / length);
    }
}

}  // namespace gyradius
