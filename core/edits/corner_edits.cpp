#include "core/edits/corner_edits.h"

#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/features/typed_sizes.h"
#include "core/sketch/relations/pick_up.h"
#include "core/sketch/relations/relations.h"
#include "core/sketch/solver/solver.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

ValuePoint tidied(Point p, double scale) {
    return {tidy(p.x, scale), tidy(p.y, scale)};
}

const Vertex& vertexAt(const PlacedPart& part, std::size_t corner, int step = 0) {
    const std::vector<Vertex>& corners = part.figure.corners;
    return corners[(corner + corners.size() + step) % corners.size()];
}

Curve edgeAt(const PlacedPart& part, std::size_t corner, int step = 0) {
    return {vertexAt(part, corner, step).at, vertexAt(part, corner, step + 1).at, vertexAt(part, corner, step).bulge};
}

/// 1 if its corners run counter-clockwise, and -1 if not.
double senseOf(const PlacedPart& part) {
    return signedArea(part.figure.corners) < 0 ? -1 : 1;
}

/// After a part's key points are renumbered, finds each one that is in use by its place. What used one that has gone
/// is released or removed.
void followKeyPoints(Document& document, const Layout& layout, PartId id) {
    const PlacedPart& before = layout[id];
    const Figure figure = figureOf(*document.find(id), layout.scope);
    const std::vector<KeyPoint> points = figure.shape->features(figure).points;
    const double slack = slackOf(boundsOf(before.outline));
    const auto follow = [&](int& index) {
        const std::optional<Point> place = before.keyPoint(index);
        const auto found = std::find_if(points.begin(), points.end(), [&](const KeyPoint& point) {
            return place && point.kind != KeyPoint::Kind::Unused && distance(point.at, *place) <= slack;
        });
        index = static_cast<int>(found - points.begin());
        return found != points.end();
    };
    for (Part& part : document.parts) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            std::optional<Attachment>& attachment = part.attachment(axis);
            if (attachment && ((part.id == id && !follow(attachment->point)) ||
                               (attachment->target.part == id && !follow(attachment->target.point))))
                release(part, layout, axis);
        }
    }
    // Where only the direction `counts` matters, as after rounding a corner, the nearest corner in line with it will
    // do.
    const auto survives = [&](Anchor& anchor, Point counts) {
        if (anchor.part != id) return true;
        const Point place = before.keyPoint(anchor.point).value_or(Point{});
        if (follow(anchor.point)) return true;
        double least = infinity;
        for (std::size_t i = 0; counts != Point{} && i < points.size(); i += pointsPerCorner) {
            const Point gap = before.frame.turn(points[i].at - place);
            if (std::abs(dot(gap, counts)) > slack || norm(gap) >= least) continue;
            least = norm(gap);
            anchor.point = static_cast<int>(i);
        }
        return least < infinity;
    };
    const auto keepIf = [](auto& list, const auto& test) {
        std::remove_reference_t<decltype(list)> kept;
        for (auto item : list) {
            if (test(item)) kept.push_back(std::move(item));
        }
        list = std::move(kept);
    };
    for (std::vector<Dimension>* list : {&document.dimensions, &document.typedSizes}) {
        keepIf(*list, [&](Dimension& d) {
            if (!d.key.empty() && d.from.part == id) return false;
            const Point counts{d.kind == Dimension::Kind::Horizontal ? 1.0 : 0.0,
                               d.kind == Dimension::Kind::Vertical ? 1.0 : 0.0};
            return std::ranges::all_of(d.anchorsToEdit(), [&](Anchor* anchor) { return survives(*anchor, counts); });
        });
    }
    const auto keep = [&](Relation relation) {
        Point counts;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (relation.kind == Relation::aligned(axis) || relation.kind == Relation::centred(axis))
                counts = unitAlong(axis);
        }
        if (!std::ranges::all_of(relation.points, [&](Anchor& anchor) { return survives(anchor, counts); }) ||
            (relation.points.size() == 2 && relation.points[0] == relation.points[1]))
            return false;
        document.relations.push_back(relation);
        return true;
    };
    // A snap to a corner that has been rounded off lives on in the two sides.
    for (const Relation& relation : std::exchange(document.relations, {})) {
        for (const Relation& half : keep(relation) ? Relations{} : halvesOf(relation, layout)) keep(half);
    }
    keepIf(document.ties, [&](Tie& tie) {
        const Point counts = tie.constant ? unitAlong(*tie.constant) : Point{};
        return survives(tie.from, counts) && survives(tie.to, counts);
    });
}

/// A dimension of a key becomes one between the key points that it is drawn at.
void anchorKeyDimensions(Document& document, const Layout& layout, PartId id) {
    for (Dimension& d : document.dimensions) {
        const std::optional<Measurement> m = d.from.part == id ? measure(document, layout, d) : std::nullopt;
        if (!m) continue;
        if (d.holdsKey) d.value = m->formula.empty() ? Value(m->value) : Value::parse(m->formula);
        d.holdsKey = false;
        const auto anchorAt = [&](Point p) {
            const std::vector<Anchor> anchors = anchorsAt(document, layout, p);
            const auto own = std::ranges::find(anchors, id, &Anchor::part);
            return own == anchors.end() ? Anchor{} : *own;
        };
        if (d.key.empty() || !m->isStraight() || anchorAt(m->a).part != id || anchorAt(m->b).part != id) continue;
        const double side = dot(m->normal, leftOf(m->b - m->a)) > 0 ? -1 : 1;
        d = squared(
            {Dimension::Kind::Aligned, {}, anchorAt(m->a), anchorAt(m->b), {}, side * d.offset, d.slide, {}, d.value},
            layout);
    }
}

void keepOwnRelations(Document& document, PartId id) {
    const Layout layout = layOut(document);
    for (const Relations& relations : {squareAndTangentSides(layout[id]), sidesInLine(layout[id])})
        keepNew(document, layout, relations, Unknowns::Reach::Plain);
}

Dimension radiusOfEdge(PartId id, std::size_t corner) {
    const int first = pointsPerCorner * static_cast<int>(corner);
    return {Dimension::Kind::Radius, {}, {id, first + 2}, {id, first + 1}};
}

/// Puts `cut` in the place of a corner between two straight edges. Its size was typed, and so holds.
void cutCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, const Curve& cut) {
    const PlacedPart& placed = layout[id];
    const Curve in = edgeAt(placed, corner, -1);
    const Curve out = edgeAt(placed, corner);
    const bool isEnd = !placed.figure.closed && (corner == 0 || corner + 1 == placed.figure.corners.size());
    const double setback = distance(cut.start, in.end);
    if (isEnd || !in.isLine() || !out.isLine() || !(setback > 0) ||
        setback > std::min(distance(in.start, in.end), distance(out.start, out.end)) * (1 + tolerances::roundingNoise))
        refuse(Code::CornerTooTight);
    std::vector<Corner> corners = document.find(id)->corners;
    const double scale = norm(in.end) + setback;
    const std::optional<Value> thickness = corners[corner].thickness;
    corners[corner] = {tidied(cut.end, scale), 0, thickness};
    corners.insert(corners.begin() + static_cast<std::ptrdiff_t>(corner),
                   {tidied(cut.start, scale), cut.bulge, thickness});
    replaceCorners(document, layout, id, std::move(corners));
    if (cut.isArc()) {
        keepOwnRelations(document, id);
        markTypedSize(document, radiusOfEdge(id, corner));
        return;
    }
    const int first = pointsPerCorner * static_cast<int>(corner);
    for (const Dimension::Kind kind : {Dimension::Kind::Horizontal, Dimension::Kind::Vertical})
        markTypedSize(document, {.kind = kind, .from = {id, first}, .to = {id, first + pointsPerCorner}});
}

}  // namespace

double bulgeThrough(Point a, Point through, Point b) {
    // The two chords turn by half the sweep.
    const Point first = through - a;
    const Point second = b - through;
    const double bulge = tidy(std::tan(std::atan2(cross(first, second), dot(first, second)) / 2), 1);
    constexpr double greatestBulge = 1e3;  // Beyond it the point is in line with the ends, and the circle is endless.
    return std::abs(bulge) < greatestBulge ? bulge : 0;
}

void moveCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, Point to) {
    const Document before = document;
    const PlacedPart& placed = layout[id];
    Part& part = *document.find(id);
    const Point own = placed.frame.inverse()(to);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const double value = tidy(along(own, axis), norm(to));
        if (value != along(vertexAt(placed, corner).at, axis)) part.corners[corner].at[axis] = value;
    }
    if (part.corners != before.find(id)->corners) forgetTypedAtCorner(document, id, corner);
    PlacedPart after{id, figureOf(part, layout.scope)};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<Attachment>& attachment = part.attachment(axis);
        if (!attachment) continue;
        const Point shift =
            after.keyPoint(attachment->point).value_or(Point{}) - placed.keyPoint(attachment->point).value_or(Point{});
        shiftPart(document, layout, id, axis, 0, along(placed.frame.turn(shift), axis));
    }
    solve(document, {.before = before, .layout = layout, .manner = Change::Manner::Dragged, .dragged = id});
}

void insertCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, Point near) {
    const Curve edge = edgeAt(layout[id], corner);
    const double foot = nearest(edge, layout[id].frame.inverse()(near)).s;
    const double s = foot > 0 && foot < 1 ? foot : 0.5;
    std::vector<Corner> corners = document.find(id)->corners;
    corners[corner].bulge = edge.part(0, s).bulge;
    corners.insert(corners.begin() + static_cast<std::ptrdiff_t>(corner) + 1,
                   {tidied(edge.pointAt(s), norm(near)), edge.part(s, 1).bulge, corners[corner].thickness});
    replaceCorners(document, layout, id, std::move(corners));
}

void removeCorner(Document& document, const Layout& layout, PartId id, std::size_t corner) {
    std::vector<Corner> corners = document.find(id)->corners;
    corners[(corner + corners.size() - 1) % corners.size()].bulge = 0;
    corners.erase(corners.begin() + static_cast<std::ptrdiff_t>(corner));
    replaceCorners(document, layout, id, std::move(corners));
}

void bendEdge(Document& document, const Layout& layout, PartId id, std::size_t corner, Point through) {
    const Curve edge = edgeAt(layout[id], corner);
    const Document before = document;
    Part& part = *document.find(id);
    part.corners[corner].bulge = bulgeThrough(edge.start, layout[id].frame.inverse()(through), edge.end);
    forgetTypedRadius(document, id, corner);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<Attachment>& attachment = part.attachment(axis);
        if (attachment && attachment->point % pointsPerCorner != 0) release(part, layout, axis);
    }
    solve(document, {.before = before, .layout = layout, .manner = Change::Manner::Dragged, .dragged = id});
}

void roundCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, double radius) {
    if (radius <= 0) refuse(Code::MustBePositive);
    const PlacedPart& part = layout[id];
    cutCorner(document, layout, id, corner,
              filletAt(vertexAt(part, corner, -1).at, vertexAt(part, corner).at, vertexAt(part, corner, 1).at, radius));
}

void chamferCorner(Document& document, const Layout& layout, PartId id, std::size_t corner, double setback) {
    if (setback <= 0) refuse(Code::MustBePositive);
    const Point at = vertexAt(layout[id], corner).at;
    const auto towards = [&](int step) {
        return at + normalised(vertexAt(layout[id], corner, step).at - at) * setback;
    };
    cutCorner(document, layout, id, corner, {towards(-1), towards(1)});
}

double edgeRadius(const PlacedPart& part, std::size_t corner) {
    const Curve edge = edgeAt(part, corner);
    return edge.isArc() ? tidy(senseOf(part) / edge.curvature(), norm(edge.start)) : 0;
}

void setEdgeRadius(Document& document, const Layout& layout, PartId id, std::size_t corner, const Value& typed) {
    const double radius = typed.in(scopeOf(document));
    const Curve edge = edgeAt(layout[id], corner);
    const Anchor middle{id, pointsPerCorner * static_cast<int>(corner) + 1};
    if (edge.isArc() && radius * edgeRadius(layout[id], corner) > 0) {
        const auto own = std::ranges::find_if(document.dimensions,
                                              [&](const Dimension& d) { return d.isRadial() && d.to == middle; });
        const bool shown = own != document.dimensions.end();
        const Dimension size = shown ? *own : radiusOfEdge(id, corner);
        driveDimension(document, layout, size,
                       typed.scaled(std::copysign(size.kind == Dimension::Kind::Diameter ? 2 : 1, radius)));
        if (shown || typed.formula() != nullptr) return;
        document.dimensions.pop_back();
        markTypedSize(document, size);
        return;
    }
    const double half = distance(edge.start, edge.end) / 2;
    if (radius != 0 && std::abs(radius) < half * (1 - tolerances::roundingNoise))
        refuse(Code::MustBeAtLeast, {numberText(half, 6)});
    setBulge(document, id, corner,
             radius == 0 ? 0
                         : tidy(std::tan(std::asin(std::clamp(senseOf(layout[id]) * half / radius, -1.0, 1.0)) / 2)));
    if (typed.formula() != nullptr && radius != 0) setEdgeRadius(document, layOut(document), id, corner, typed);
    else if (radius != 0) markTypedSize(document, radiusOfEdge(id, corner));
}

void setCoordinate(Document& document, PartId id, std::size_t corner, Axis axis, const Value& coordinate) {
    if (std::exchange(document.find(id)->corners[corner].at[axis], coordinate) != coordinate)
        forgetTypedAtCorner(document, id, corner);
    // Once the sketch is dimensioned, its relations are relied on.
    if (!document.isDimensioned()) releaseBroken(document, {id}, false);
}

void setBulge(Document& document, PartId id, std::size_t corner, const Value& bulge) {
    std::vector<Corner>& corners = document.find(id)->corners;
    const bool straightens = bulge.is(0);
    corners[corner].bulge = bulge;
    forgetTypedRadius(document, id, corner);
    const Anchor centre{id, pointsPerCorner * static_cast<int>(corner) + 2};
    if (straightens) {
        std::erase_if(document.relations, [&](const Relation& r) { return std::ranges::count(r.points, centre) > 0; });
        std::erase_if(document.dimensions,
                      [&](const Dimension& d) { return std::ranges::count(d.anchors(), centre) > 0; });
    }
    releaseBroken(document, {id}, false);
}

void replaceCorners(Document& document, const Layout& layout, PartId id, std::vector<Corner> corners) {
    if (corners.size() < 2) refuseKey("points", Code::TooFewCorners);
    document.find(id)->corners = std::move(corners);
    followKeyPoints(document, layout, id);
}

bool canBecomePolygon(const PlacedPart& part) {
    return part.figure.shape->source == Shape::Source::Keys && part.figure.shape->hasArea() &&
           chainsOf(part.outline).size() == 1 &&
           std::none_of(part.outline.begin(), part.outline.end(), [](const Curve& curve) { return curve.span; });
}

void convertToPolygon(Document& document, const Layout& layout, PartId id) {
    anchorKeyDimensions(document, layout, id);
    Part& part = *document.find(id);
    part.shape = findShape("polygon");
    part.keys.clear();
    part.variable = Axis::X;
    std::vector<Corner> corners;
    const double scale = boundsOf(layout[id].outline).size();
    for (const Curve& curve : layout[id].outline) corners.push_back({tidied(curve.start, scale), curve.bulge});
    replaceCorners(document, layout, id, std::move(corners));
    keepOwnRelations(document, id);
}

}  // namespace gyradius
