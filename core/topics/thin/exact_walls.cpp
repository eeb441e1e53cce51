#include "core/topics/thin/exact_walls.h"

#include "core/algebra/algebra.h"
#include "core/shapes/thin_wall.h"
#include "core/support/number_text.h"
#include "core/topics/torsion/working.h"

namespace gyradius::thin {
namespace {

/// The corners of slanted or curved walls have longer formulas, which no reader would follow unless they simplify.
constexpr double longestPlainFormula = 24;
/// Of a thickness. A face may be this far from where the centre line puts it.
constexpr double faceSlack = 0.02;

const TracedEdge* faceThrough(const std::vector<TracedLoop>& loops, Point p, double slack) {
    for (const TracedLoop& loop : loops) {
        for (const TracedEdge& edge : loop) {
            if (edge.exact && std::ranges::any_of(
                                  edge.curves, [&](const Curve& curve) { return nearest(curve, p).distance <= slack; }))
                return &edge;
        }
    }
    return nullptr;
}

bool hasSines(const Expr& formula) {
    return formula.kind() == Expr::Kind::Operation &&
           (formula.op() >= Op::Sin || hasSines(formula.first()) || (formula.isBinary() && hasSines(formula.second())));
}

/// The formula if it has that value, and otherwise the number.
Expr confirmed(const std::optional<Expr>& formula, double value, double scale) {
    const bool holds = formula && std::abs(formula->value() - value) <= tolerances::sameValue * scale;
    return holds ? *formula : tidy(value, 1e3 * scale);
}

}  // namespace

ExactWalls::ExactWalls(Worksheet& sheet, const Walls& walls) : sheet_(sheet), walls_(walls) {
    if (walls.areDrawn) addParts();
    else addFaces();
    areTurned_ = std::ranges::any_of(sources_, [&](const Source& source) {
        return !source.edge.arc && hasSines(torsion::inGivens(sheet.graph, source.edge.start.x + source.edge.start.y));
    });
    for (std::size_t i = 0; i < walls.nodes.size(); ++i)
        nodes_.push_back({coordinateOf(i, Axis::X), coordinateOf(i, Axis::Y)});
}

Expr ExactWalls::plain(const Expr& formula) const {
    const Expr spelt = collected(torsion::inGivens(sheet_.graph, formula));
    if (spelt.length() <= longestPlainFormula && !areTurned_) return spelt;
    const std::optional<Expr> simplified = algebra::simplified(sheet_.graph.inParameters(spelt));
    return simplified && simplified->length() <= std::max(spelt.length(), longestPlainFormula) ? *simplified : spelt;
}

void ExactWalls::addParts() {
    for (const std::size_t part : sheet_.results.region.partOfLayer) {
        const Term& term = sheet_.inputs.termOf(part);
        for (std::size_t i = 0; i < term.figure.edges.size(); ++i) {
            const ExactEdge edge = term.figure.edges[i].under(term.frame);
            const double bulge = edge.arc ? std::tan(toRadians(edge.arc->sweep.value()) / 4) : 0;
            sources_.push_back(
                {edge, term.figure.thicknesses[i], Track::of({edge.start.value(), edge.end.value(), bulge})});
        }
    }
}

void ExactWalls::addFaces() {
    const Region& region = sheet_.results.region;
    const std::vector<TracedLoop> loops = sheet_.tracing.loopsOf(region.inWorld(region.overlay.boundary));
    for (const Wall& wall : walls_.all) {
        for (const double share : {0.5, 0.25, 0.75, 0.1, 0.9}) {
            const double s = share * wall.line.length;
            const Point left = leftOf(wall.line.headingAt(s)) * (wall.thickness / 2);
            const TracedEdge* face = faceThrough(loops, wall.line.at(s) - left, faceSlack * wall.thickness);
            const TracedEdge* opposite = faceThrough(loops, wall.line.at(s) + left, faceSlack * wall.thickness);
            const std::optional<Source> source =
                face != nullptr && opposite != nullptr ? sourceBetween(*face, *opposite, wall) : std::nullopt;
            if (!source) continue;
            sources_.push_back(*source);
            break;
        }
    }
}

std::optional<ExactWalls::Source> ExactWalls::sourceBetween(const TracedEdge& face, const TracedEdge& opposite,
                                                            const Wall& wall) const {
    const ExactEdge a = face.exact.value_or(ExactEdge{});
    const ExactEdge b = opposite.exact.value_or(ExactEdge{}).reversed();
    if (a.arc.has_value() == wall.line.isStraight() || b.arc.has_value() == wall.line.isStraight()) return std::nullopt;
    Source source{{(a.start + b.start) / 2, (a.end + b.end) / 2}, {}, wall.line};
    if (a.arc && b.arc) {
        const Expr sweep = same(a.arc->sweep, b.arc->sweep) ? a.arc->sweep : (a.arc->sweep + b.arc->sweep) / 2;
        source.edge.arc = ExactArc{a.arc->centre, (a.arc->radius + b.arc->radius) / 2, sweep};
        source.thickness = magnitude(a.arc->radius - b.arc->radius);
    } else {
        source.thickness = a.start.runTo(a.end).unit().cross(a.start.runTo(b.start));
    }
    return source;
}

const ExactWalls::Source* ExactWalls::sourceOf(const Wall& wall) const {
    const Source* found = nullptr;
    for (const Source& source : sources_) {
        // A plate's middle may be a joint, where other centre lines pass too.
        constexpr double offMiddle = 0.4871;
        const bool lies = source.line.distanceTo(wall.line.at(offMiddle * wall.line.length)) <= walls_.tolerance;
        if (lies && (found == nullptr || source.thickness.value() > found->thickness.value())) found = &source;
    }
    return found;
}

Expr ExactWalls::coordinateOf(std::size_t node, Axis axis) const {
    const Point place = walls_.nodes[node];
    const auto isLevel = [&](const ExactPoint& p) {
        return std::abs(p[axis].value() - along(place, axis)) <= walls_.tolerance;
    };
    std::vector<const ExactEdge*> edges;
    for (const std::size_t wall : walls_.wallsAt(node)) {
        if (const Source* source = sourceOf(walls_.all[wall])) edges.push_back(&source->edge);
    }
    // Best is a wall along which the coordinate is constant, then an end of a centre line, then a point of the outline.
    for (const ExactEdge* edge : edges) {
        if (!edge->arc && isLevel(edge->start) && isLevel(edge->end)) return plain(edge->start[axis]);
    }
    for (const Source& source : sources_) {
        std::vector points{source.edge.start, source.edge.end};
        for (const double turn : source.edge.arc ? std::vector{0.0, 90.0, 180.0, 270.0} : std::vector<double>{}) {
            const ExactArc arc = source.edge.arc.value_or(ExactArc{});
            points.push_back(arc.centre + ExactPoint{direction(turn).x, direction(turn).y} * arc.radius);
        }
        for (const ExactPoint& point : points) {
            if (distance(point.value(), place) <= walls_.tolerance) return plain(point[axis]);
        }
    }
    std::optional<Expr> formula = walls_.areDrawn ? std::nullopt : sheet_.tracing.coordinateAt(place, axis);
    for (std::size_t i = 1; i < edges.size() && !formula; ++i) {
        const ExactPoint u = edges[0]->start.runTo(edges[0]->end);
        const ExactPoint v = edges[i]->start.runTo(edges[i]->end);
        if (edges[0]->arc || edges[i]->arc || std::abs(cross(normalised(u.value()), normalised(v.value()))) < faceSlack)
            continue;
        formula = edges[0]->start[axis] + u[axis] * edges[0]->start.runTo(edges[i]->start).cross(v) / u.cross(v);
    }
    return plain(confirmed(formula, along(place, axis), sheet_.size()));
}

ExactEdge ExactWalls::edgeOf(const Wall& wall) const {
    ExactEdge edge{nodes_[wall.from], nodes_[wall.to]};
    if (wall.line.isStraight()) return edge;
    const Source* source = sourceOf(wall);
    const ExactArc known = source != nullptr ? source->edge.arc.value_or(ExactArc{}) : ExactArc{};
    const Point centre = wall.line.centre();
    const double degrees = toDegrees(std::abs(wall.line.sweep()));
    const Expr opening = confirmed(magnitude(known.sweep), degrees, degrees);
    edge.arc = ExactArc{{plain(confirmed(known.centre.x, centre.x, sheet_.size())),
                         plain(confirmed(known.centre.y, centre.y, sheet_.size()))},
                        plain(confirmed(known.radius, wall.line.radius(), wall.line.radius())),
                        (wall.line.curvature < 0 ? -1 : 1) * torsion::inGivens(sheet_.graph, opening)};
    return edge;
}

Expr ExactWalls::thicknessOf(const Wall& wall) const {
    const Source* source = wall.thickness > 0 ? sourceOf(wall) : nullptr;
    return plain(
        confirmed(source != nullptr ? std::optional(source->thickness) : std::nullopt, wall.thickness, wall.thickness));
}

}  // namespace gyradius::thin
