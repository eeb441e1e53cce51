// Recovers formulas for the overlay's numerical points and edges. Each edge is matched to a carrier: a line, circle or
// graph of the parts. A point is a known corner, or the symbolic intersection of two carriers through it. A formula is
// accepted only if its value lands on the point.

#include "core/working/decomposition/tracing.h"

#include "core/algebra/algebra.h"
#include "core/geometry/integrals.h"
#include "core/shapes/polygon_split.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/working/decomposition/equation_carriers.h"

namespace gyradius {
namespace {

using CarrierKind = Carrier::Kind;

constexpr std::size_t mostTracedCurves = 600;
constexpr int mostRegularCorners = 64;
/// Nobody would work with a longer formula by hand.
constexpr double longestFormula = 160;
/// In radians. Curves on one carrier that join with a smaller kink are one edge. It is loose, since the tangent at the
/// end of a span is taken just inside it.
constexpr double smoothJoin = 1e-4;
/// In degrees. A sweep this near to a drawn or a round angle is tried as that angle, and the chord then decides.
constexpr double knownSweepSlack = 1e-6;

ExactPoint tidied(const ExactPoint& p) {
    return {collected(p.x), collected(p.y)};
}

ExactPoint pointOn(Axis axis, const Expr& place, const Expr& height) {
    return axis == Axis::X ? ExactPoint{place, height} : ExactPoint{height, place};
}

ExactPoint meetingOfLine(const ExactPoint& at, const ExactPoint& run, const Carrier& circle, Point near) {
    const ExactPoint foot = at + run * (run.dot(circle.at - at) / run.dot(run));
    const Expr half = squareRoot((squared(circle.radius) - (foot - circle.at).dot(foot - circle.at)) / run.dot(run));
    return std::isnan(half.value()) ? foot : foot + run * (dot(near - foot.value(), run.value()) < 0 ? -half : half);
}

std::optional<ExactPoint> meetingOf(const Carrier& a, const Carrier& b, Point near) {
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (a.kind != CarrierKind::Line || !a.run[axis].is(0)) continue;
        const std::optional<Expr> height = b.heightAlong(axis, near);
        return height ? std::optional(pointOn(axis, a.at[axis], height->at(a.at[axis]))) : std::nullopt;
    }
    if (a.kind == CarrierKind::Line && b.kind == CarrierKind::Line) {
        if (std::abs(cross(normalised(a.run.value()), normalised(b.run.value()))) < tolerances::parallel)
            return std::nullopt;
        return a.at + a.run * ((b.at - a.at).cross(b.run) / a.run.cross(b.run));
    }
    if (a.kind == CarrierKind::Line && b.kind == CarrierKind::Circle) return meetingOfLine(a.at, a.run, b, near);
    if (a.kind == CarrierKind::Circle && b.kind == CarrierKind::Circle) {
        const ExactPoint between = a.at.runTo(b.at);
        const Expr share = (1 + (squared(a.radius) - squared(b.radius)) / between.dot(between)) / 2;
        return meetingOfLine(a.at + between * share, between.left(), b, near);
    }
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<Expr> first = a.heightAlong(axis, near);
        const std::optional<Expr> second = b.heightAlong(axis, near);
        if (const auto root = first && second && first->length() + second->length() < longestFormula / 3
                                  ? algebra::rootOf(*first - *second, variableAlong(axis, along(near, axis)))
                                  : std::nullopt)
            return pointOn(axis, *root, first->at(*root));
    }
    return std::nullopt;
}

/// Adds the expressions that are zero wherever an abs, a min or a max in the formula changes its branch.
void addSwitches(const Expr& formula, const Expr& variable, std::vector<Expr>& switches) {
    if (formula.kind() != Expr::Kind::Operation || !formula.holds(variable)) return;
    if (formula.is(Op::Abs)) switches.push_back(formula.first());
    if (formula.is(Op::Min) || formula.is(Op::Max)) switches.push_back(formula.first() - formula.second());
    addSwitches(formula.first(), variable, switches);
    if (formula.isBinary()) addSwitches(formula.second(), variable, switches);
}

/// The point near `near` at which a graph has a corner or a horizontal tangent.
std::optional<ExactPoint> criticalPointOf(const Carrier& carrier, Point near, double tolerance) {
    const Expr place = Expr::variable("x", carrier.frame.value().inverse()(near).x);
    const Expr graph = carrier.graph.at(place);
    const auto pointAt = [&](const Expr& x) { return carrier.frame({x, carrier.graph.at(x)}); };
    std::vector<Expr> zeros;
    addSwitches(graph, place, zeros);
    if (const std::optional<Expr> slope = algebra::derivative(graph, place)) zeros.push_back(*slope);
    for (const Expr& zero : zeros) {
        const std::optional<Expr> root = algebra::rootOf(zero, place);
        if (root && distance(pointAt(*root).value(), near) <= tolerance) return pointAt(*root);
    }
    // A round number is only a guess, which would not follow a parameter.
    if (hasQuantities(graph)) return std::nullopt;
    return pointAt(readNumber(numberText(place.value(), 5)).value_or(0));
}

bool continuesEdge(const TracedEdge& edge, const Carrier* before, const Curve& curve, const Carrier* carrier) {
    const Point turn = curve.tangentAt(0) - edge.curves.back().tangentAt(1);
    return carrier != nullptr && carrier == before && norm(turn) < smoothJoin;
}

}  // namespace

bool Carrier::passes(Point p, double tolerance) const {
    if (kind == Kind::Line) return std::abs(cross(normalised(run.value()), p - at.value())) <= tolerance;
    if (kind == Kind::Circle) return std::abs(distance(p, at.value()) - radius.value()) <= tolerance;
    const Point own = frame.value().inverse()(p);
    const auto height = [&](double x) {
        return graph.evaluated([&](const Expr& leaf) { return leaf.isQuantity() ? leaf.value() : x; });
    };
    const auto [low, high] = std::minmax({height(own.x - tolerance), height(own.x + tolerance)});
    return std::abs(height(own.x) - own.y) <= 10 * tolerance || (low <= own.y && own.y <= high);
}

std::optional<Expr> Carrier::heightAlong(Axis axis, Point near) const {
    const Axis other = across(axis);
    const Expr place = variableAlong(axis, along(near, axis));
    if (kind == Kind::Line) {
        if (std::abs(run[axis].value()) <= tolerances::roundingNoise * norm(run.value())) return std::nullopt;
        return at[other] + run[other] * (place - at[axis]) / run[axis];
    }
    if (kind == Kind::Circle) {
        const Expr half = squareRoot(squared(radius) - squared(place - at[axis]));
        return along(near, other) < at[other].value() ? at[other] - half : at[other] + half;
    }
    if (!frame.isSquare()) return std::nullopt;
    if (frame.u[other].is(0))
        return frame.origin[other] + frame.v[other] * graph.at((place - frame.origin[axis]) * frame.u[axis]);
    const Expr own = Expr::variable("t", frame.value().inverse()(near).x);
    const std::optional<Expr> inverse =
        algebra::rootOf(graph.at(own) - (place - frame.origin[axis]) * frame.v[axis], own);
    return inverse && inverse->length() < longestFormula
               ? std::optional(frame.origin[other] + frame.u[other] * *inverse)
               : std::nullopt;
}

void Tracing::addEdges(const std::vector<ExactEdge>& edges, const ExactFrame& frame) {
    for (const ExactEdge& own : edges) {
        const ExactEdge edge = own.under(frame);
        corners_.push_back(tidied(edge.start));
        if (edge.arc) addCircle(edge.arc->centre, edge.arc->radius, magnitude(edge.arc->sweep));
        else if (own.start.value() != own.end.value())
            carriers_.push_back({CarrierKind::Line, corners_.back(), frame.turn(own.start.runTo(own.end))});
    }
}

void Tracing::addCircle(const ExactPoint& centre, const Expr& radius, const std::optional<Expr>& opening) {
    carriers_.push_back({CarrierKind::Circle, tidied(centre), {}, radius, opening});
    for (const ExactPoint& spoke : {ExactPoint{radius, 0}, {0, radius}, {-radius, 0}, {0, -radius}})
        corners_.push_back(tidied(centre + spoke));
}

void Tracing::addGraphs(const Term& term) {
    const ExactFigure& figure = term.figure;
    const ExactFrame frame = figure.variable == Axis::X ? term.frame : term.frame * ExactFrame{{0, 1}, {1, 0}, {}};
    for (const char* end : {"from", "to"}) {
        for (const Expr& graph : {figure["lower"], figure["upper"]})
            corners_.push_back(tidied(frame({figure[end], graph.at(figure[end])})));
        carriers_.push_back({CarrierKind::Line, frame({figure[end], 0}), frame.v});
    }
    for (const Expr& graph : {figure["lower"], figure["upper"]})
        carriers_.push_back({.kind = CarrierKind::Graph, .frame = frame, .graph = graph});
}

void Tracing::addEquations(const Term& term) {
    for (const ExactPoint& crossing : term.figure.crossings) corners_.push_back(tidied(term.frame(crossing)));
    for (const Expr& equation : term.figure.equations) {
        for (const Carrier& carrier : carriersOfEquation(equation, term.frame, corners_)) {
            if (carrier.kind == CarrierKind::Circle) addCircle(carrier.at, carrier.radius, std::nullopt);
            else carriers_.push_back(carrier);
            carriers_.back().isTyped = true;
        }
    }
}

void Tracing::add(const Term& term) {
    met_.clear();
    const ExactFigure& figure = term.figure;
    const Trace& trace = figure.shape->trace;
    addEdges(figure.edges, term.frame);
    addEdges(edgesThrough(figure.points(trace.corners)), term.frame);
    for (const ExactPoint& centre : figure.points(trace.centre))
        addCircle(term.frame(centre), figure["r"],
                  figure.shape->key("angle") != nullptr ? std::optional(figure["angle"]) : std::nullopt);
    for (const double side : {1, -1}) {
        if (!trace.graph.empty())
            carriers_.push_back(
                {.kind = CarrierKind::Graph, .frame = term.frame, .graph = side * figure.formula(trace.graph)});
    }
    if (figure.shape->hasGraphs()) addGraphs(term);
    addEquations(term);
    if (figure.shape->id != "regular-polygon" || figure["n"].value() > mostRegularCorners) return;
    Corners corners;
    for (int i = 0; i < std::lround(figure["n"].value()); ++i) {
        const Expr angle = 360 * i / figure["n"];
        corners.push_back(ExactPoint{cosine(angle), sine(angle)} * figure["r"]);
    }
    addEdges(edgesThrough(corners), term.frame);
}

void Tracing::addLevel(Axis axis, const Expr& level) {
    std::erase_if(met_,
                  [&](const auto& each) { return std::abs(along(each.first, axis) - level.value()) <= tolerance_; });
    carriers_.insert(carriers_.begin(), {CarrierKind::Line, pointOn(axis, level, 0), pointOn(axis, 0, 1)});
}

std::optional<ExactPoint> Tracing::pointAt(Point p) const {
    const auto isThere = [&](const ExactPoint& found) { return distance(found.value(), p) <= tolerance_; };
    if (const auto corner = std::ranges::find_if(corners_, isThere); corner != corners_.end()) return *corner;
    const auto known =
        std::ranges::find_if(met_, [&](const auto& each) { return distance(each.first, p) <= tolerance_; });
    return known != met_.end() ? known->second : met_.emplace_back(p, meetingAt(p)).second;
}

std::optional<ExactPoint> Tracing::meetingAt(Point p) const {
    const auto isThere = [&](const ExactPoint& found) { return distance(found.value(), p) <= tolerance_; };
    std::vector<const Carrier*> through;
    for (const Carrier& carrier : carriers_) {
        if (through.size() < 8 && carrier.passes(p, tolerance_)) through.push_back(&carrier);
    }
    // A horizontal or vertical line gives the simplest formula.
    std::ranges::stable_sort(through, {},
                             [](const Carrier* c) { return std::pair(c->kind, !c->run.x.is(0) && !c->run.y.is(0)); });
    for (std::size_t i = 0; i < through.size(); ++i) {
        for (std::size_t k = i + 1; k < through.size(); ++k) {
            if (const auto found = meetingOf(*through[i], *through[k], p);
                found && isThere(*found) && found->x.length() + found->y.length() < 2 * longestFormula)
                return tidied(*found);
        }
    }
    const auto turn = !through.empty() && through.back()->kind == CarrierKind::Graph
                          ? criticalPointOf(*through.back(), p, tolerance_)
                          : std::nullopt;
    return turn && isThere(*turn) ? turn : std::nullopt;
}

std::optional<Expr> Tracing::coordinateAt(Point p, Axis axis) const {
    if (const std::optional<ExactPoint> point = pointAt(p)) return (*point)[axis];
    return cornerLevel(axis, along(p, axis));
}

std::optional<Expr> Tracing::cornerLevel(Axis axis, double level) const {
    const auto found = std::ranges::find_if(
        corners_, [&](const ExactPoint& corner) { return std::abs(corner[axis].value() - level) <= tolerance_; });
    return found == corners_.end() ? std::nullopt : std::optional((*found)[axis]);
}

const Carrier* Tracing::carrierOf(const Curve& curve) const {
    const auto found = std::ranges::find_if(carriers_, [&](const Carrier& carrier) {
        if (carrier.kind != CarrierKind::Graph && (carrier.kind == CarrierKind::Line) != curve.isLine()) return false;
        return std::ranges::all_of(std::array{0.11, 0.47, 0.83},
                                   [&](double s) { return carrier.passes(curve.pointAt(s), tolerance_); });
    });
    return found == carriers_.end() ? nullptr : &*found;
}

std::optional<ExactEdge> Tracing::exactOf(const TracedEdge& edge) const {
    const bool straight = std::ranges::all_of(edge.curves, &Curve::isLine);
    if (!straight && (!edge.carrier || edge.carrier->kind != CarrierKind::Circle)) return std::nullopt;
    double sweep = 0;
    for (const Curve& curve : edge.curves) sweep += toDegrees(4 * std::atan(curve.bulge));
    const double way = sweep < 0 ? -1 : 1;
    const Carrier circle = edge.carrier.value_or(Carrier{});
    if (std::abs(sweep) > 360 - tolerances::sameSweep) {
        const ExactPoint east = circle.at + ExactPoint{circle.radius, 0};
        return ExactEdge{east, east, ExactArc{circle.at, circle.radius, 360 * way}};
    }
    const std::optional<ExactPoint> start = pointAt(edge.curves.front().start);
    const std::optional<ExactPoint> end = pointAt(edge.curves.back().end);
    if (!start || !end || straight) return start && end ? std::optional(ExactEdge{*start, *end}) : std::nullopt;
    const ExactPoint chord = start->runTo(*end);
    Expr opening = 2 * inDegrees(Expr::of(Op::Asin, chord.length() / (2 * circle.radius)));
    if (std::abs(sweep) > 180) opening = 360 - opening;
    for (const Expr& known : {circle.opening.value_or(0), Expr(15 * std::round(std::abs(sweep) / 15))}) {
        if (std::abs(known.value() - std::abs(sweep)) < knownSweepSlack &&
            same(chord.length(), 2 * circle.radius * sine(known / 2), 1e3 * circle.radius.value())) {
            opening = known;
            break;
        }
    }
    return ExactEdge{*start, *end, ExactArc{circle.at, circle.radius, way * opening}};
}

std::vector<TracedLoop> Tracing::loopsOf(const Outline& outline) const {
    std::vector<TracedLoop> loops;
    if (outline.size() > mostTracedCurves) return loops;
    const Outline ordered = chained(outline);
    for (const std::span<const Curve> chain : chainsOf(ordered)) {
        TracedLoop& loop = loops.emplace_back();
        const Carrier* before = nullptr;
        for (const Curve& curve : chain) {
            checkCancelled();
            const Carrier* carrier = carrierOf(curve);
            if (loop.empty() || !continuesEdge(loop.back(), before, curve, carrier))
                loop.push_back({{}, carrier != nullptr ? std::optional(*carrier) : std::nullopt});
            loop.back().curves.push_back(curve);
            before = carrier;
        }
        if (loop.size() > 1 && continuesEdge(loop.back(), before, chain.front(), carrierOf(chain.front()))) {
            loop[0].curves.insert(loop[0].curves.begin(), loop.back().curves.begin(), loop.back().curves.end());
            loop.pop_back();
        }
        for (TracedEdge& edge : loop) edge.exact = exactOf(edge);
    }
    return loops;
}

std::optional<Terms> Tracing::termsWithin(const Outline& outline) const {
    Terms terms;
    for (const TracedLoop& loop : loopsOf(outline)) {
        std::vector<ExactEdge> edges;
        Outline curves;
        for (const TracedEdge& edge : loop) {
            if (!edge.exact) return std::nullopt;
            edges.push_back(*edge.exact);
            curves.insert(curves.end(), edge.curves.begin(), edge.curves.end());
        }
        Terms pieces = splitPolygon(edges);
        if (pieces.empty() && !std::ranges::all_of(curves, &Curve::isLine)) return std::nullopt;
        if (pieces.empty()) pieces.push_back({{findShape("polygon"), {}, edges}});
        const bool bore = momentsOf(transformed(curves, Frame::shift(-curves[0].start))).area < 0;
        for (Term& piece : pieces) piece.negative ^= bore;
        terms.insert(terms.end(), pieces.begin(), pieces.end());
    }
    return terms.empty() ? std::nullopt : std::optional(terms);
}

}  // namespace gyradius
