#include "app/canvas/input/snapper.h"

#include "core/geometry/intersection.h"
#include "core/sketch/features/tangents.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// With more, their common tangents would leave no place on an arc free of snaps.
constexpr std::size_t mostTangentArcs = 16;
/// As a share of the pointer's reach. Where curves touch, their crossing is only found to half its digits.
constexpr double sameSnap = 1e-4;

std::vector<Point> crossingsOf(const Curve& first, const Curve& second, double scale) {
    std::vector<Meeting> meetings;
    const double slack = slackOf(boundsOf({first, second}));
    for (const Curve& a : monotone({first})) {
        for (const Curve& b : monotone({second})) appendMeetings(meetings, a, b, slack);
    }
    std::vector<Point> points;
    for (const Meeting& meeting : meetings)
        points.push_back({tidy(meeting.point.x, scale), tidy(meeting.point.y, scale)});
    return points;
}

Snap::Kind kindOf(KeyPoint::Kind kind) {
    return std::array{Snap::Kind::Free, Snap::Kind::Corner, Snap::Kind::Midpoint, Snap::Kind::Centre,
                      Snap::Kind::Quadrant}[static_cast<std::size_t>(kind)];
}

bool isIgnored(const SnapQuery& query, PartId id) {
    return std::binary_search(query.ignored.begin(), query.ignored.end(), id);
}

bool passesNear(const Curve& curve, Point at, double reach) {
    const double chord = distance(curve.start, curve.end);
    const double bow = curve.isLine() ? 0 : chord * std::max(0.5, std::abs(curve.bulge));
    return Box::around(curve.start, curve.end).grown(reach + bow).contains(at) && nearest(curve, at).distance <= reach;
}

/// The point of an edge near `at`. Along a level or upright one, `lined` supplies the free coordinate.
Point onEdge(const Curve& edge, Point at, Point lined) {
    const Box box = Box::around(edge.start, edge.end);
    if (!edge.isLine() || (box.width() > 0 && box.height() > 0))
        return nearest(edge, lined).distance <= slackOf(box) ? lined : edge.pointAt(nearest(edge, at).s);
    return {std::clamp(lined.x, box.low.x, box.high.x), std::clamp(lined.y, box.low.y, box.high.y)};
}

}  // namespace

double onGrid(double value, double pitch) {
    return pitch > 0 ? tidy(std::round(value / pitch) * pitch) + 0.0 : value;
}

Snapper::Snapper(State state) : state_(std::move(state)) {
    const std::vector<Part>& parts = state_.document->parts;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts[i].hidden) continue;
        const PlacedPart& part = state_.results->layout.parts[i];
        Body body{part.id, parts[i].hasArea(), part.worldOutline(), {}, spotsOf(part)};
        for (const Spot& point : body.points) body.reach.add(point.at);
        body.box = boundsOf(body.outline);
        for (const Side& side : part.figure.shape->isWall() ? sidesOf(part) : std::vector<Side>{})
            body.centreLine.push_back(side.curve);
        for (const Curve& curve : body.centreLine.empty() ? body.outline : body.centreLine) {
            if (curve.isArc() && arcs_.size() <= mostTangentArcs) arcs_.push_back({part.id, curve});
        }
        bodies_.push_back(std::move(body));
    }
    if (arcs_.size() > mostTangentArcs) arcs_.clear();
}

std::vector<Snapper::EdgeHit> Snapper::edgesNear(const SnapQuery& query) const {
    std::vector<EdgeHit> hits;
    for (auto body = bodies_.rbegin(); body != bodies_.rend() && hits.size() < 12; ++body) {
        if (!body->box.grown(query.reach).contains(query.at) || isIgnored(query, body->id)) continue;
        const auto isNear = [&](const Curve& curve) { return passesNear(curve, query.at, query.reach); };
        for (const Curve& curve : std::ranges::any_of(body->centreLine, isNear) ? body->centreLine : body->outline) {
            if (hits.size() < 12 && isNear(curve)) hits.push_back({body->id, curve});
        }
    }
    const auto gap = [&](const EdgeHit& hit) {
        return std::round(nearest(hit.curve, query.at).distance / query.reach * 1e6);
    };
    std::stable_sort(hits.begin(), hits.end(), [&](const EdgeHit& a, const EdgeHit& b) { return gap(a) < gap(b); });
    return hits;
}

std::vector<Point> Snapper::tangentPointsOn(const Curve& arc, const SnapQuery& query) const {
    std::vector<Point> points;
    const auto add = [&](const std::vector<Point>& more) { points.insert(points.end(), more.begin(), more.end()); };
    for (const EdgeHit& other : arcs_) add(commonTangentPoints(arc, other.curve));
    if (query.drawn.empty()) return points;
    add(tangentPointsFrom(arc, query.drawn.back()));
    // For the edge that will close the outline.
    if (query.drawn.size() > 1) add(tangentPointsFrom(arc, query.drawn.front()));
    return points;
}

std::optional<Snap> Snapper::pointNear(const SnapQuery& query) const {
    std::optional<Snap> best;
    const Box near = Box{query.at, query.at}.grown(query.reach);
    const auto wins = [&](Point p, Snap::Kind kind) {
        if (!near.contains(p)) return false;
        if (best && distance(p, best->at) <= sameSnap * query.reach) return kind < best->kind;
        return !best || distance(p, query.at) < distance(best->at, query.at);
    };
    if (query.closes && wins(query.drawn.front(), Snap::Kind::Closing))
        best = {query.drawn.front(), Snap::Kind::Closing};
    for (const Body& body : bodies_) {
        if (!body.reach.meets(near) || isIgnored(query, body.id)) continue;
        for (const Spot& point : body.points) {
            if (wins(point.at, kindOf(point.kind))) best = {point.at, kindOf(point.kind), {}, {.point = point.anchor}};
        }
    }
    // A part's own point on the origin is the one meant, whatever its kind.
    if (wins({}, Snap::Kind::Intersection)) best = {{}, Snap::Kind::Corner, {}, {.point = Anchor{}}};
    const std::vector<EdgeHit> hits = edgesNear(query);
    for (std::size_t i = 0; i < hits.size(); ++i) {
        for (const Point p :
             query.tangents&& hits[i].curve.isArc() ? tangentPointsOn(hits[i].curve, query) : std::vector<Point>{}) {
            if (wins(p, Snap::Kind::Tangent))
                best = {p, Snap::Kind::Tangent, {}, {.edges = {hits[i]}, .tangent = true}};
        }
        for (std::size_t j = 0; j < i; ++j) {
            for (const Point p : hits[i].part == hits[j].part
                                     ? std::vector<Point>{}
                                     : crossingsOf(hits[i].curve, hits[j].curve, query.reach)) {
                if (wins(p, Snap::Kind::Intersection))
                    best = {p, Snap::Kind::Intersection, {}, {.edges = {hits[i], hits[j]}}};
            }
        }
    }
    return best;
}

Snap Snapper::linedUp(const SnapQuery& query) const {
    Snap snap{{onGrid(query.at.x, query.pitch), onGrid(query.at.y, query.pitch)},
              query.pitch > 0 ? Snap::Kind::Grid : Snap::Kind::Free};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::optional<Point> source;
        double bestCost = infinity;
        const auto offer = [&](Point p, double within, const Spot* spot) {
            const double off = std::abs(along(p - query.at, axis));
            // Of the points on one guide, the nearest is named, but the end of an edge before its middle.
            const bool middle = spot != nullptr && spot->kind == KeyPoint::Kind::Midpoint;
            const double cost =
                off + 1e-4 * std::abs(along(p - query.at, across(axis))) + (middle ? 0.02 * query.reach : 0);
            if (off > within * query.reach || cost >= bestCost) return;
            source = p;
            snap.target.guides[static_cast<std::size_t>(axis)] =
                spot != nullptr ? std::optional(spot->anchor) : std::nullopt;
            bestCost = cost;
        };
        // A hand that means to draw in line misses by more, the farther it has gone.
        for (const Point p : query.drawn)
            offer(p, std::clamp(0.1 * std::abs(along(p - query.at, across(axis))) / query.reach, 0.5, 1.4), nullptr);
        for (const Body& body : bodies_) {
            if (along(query.at - body.reach.high, axis) > query.reach ||
                along(body.reach.low - query.at, axis) > query.reach)
                continue;
            // So many corners would leave no place free of guides.
            if (body.points.size() > 200 || isIgnored(query, body.id)) continue;
            for (const Spot& point : body.points) offer(point.at, 0.5, &point);
        }
        if (!source) continue;
        (axis == Axis::X ? snap.at.x : snap.at.y) = along(*source, axis);
        snap.kind = Snap::Kind::Guide;
        snap.guides.push_back(*source);
    }
    return snap;
}

Snap Snapper::snap(const SnapQuery& query) const {
    if (const std::optional<Snap> point = pointNear(query)) return *point;
    Snap lined = linedUp(query);
    const std::vector<EdgeHit> hits = edgesNear({query.at, 0.6 * query.reach, 0, query.ignored});
    // A grid point right under the pointer is not pulled aside by a curve that passes by.
    const bool onGridPoint = lined.kind != Snap::Kind::Free && distance(lined.at, query.at) < 0.35 * query.reach;
    if (hits.empty()) return lined;
    // The point may miss that edge after all. Only what it does lie on becomes a relation.
    lined.target.edges = {hits.front()};
    if (lined.guides.size() == 2) return lined;
    const Curve& edge = hits.front().curve;
    Point at = onEdge(edge, query.at, lined.at);
    if (at != lined.at && onGridPoint && at.x != lined.at.x && at.y != lined.at.y) return lined;
    if (!lined.guides.empty() && at.x != lined.at.x && at.y != lined.at.y) {
        // Where the guide crosses the edge.
        const Axis axis = lined.guides[0].x == lined.at.x ? Axis::X : Axis::Y;
        for (const Curve& piece : monotone({edge})) {
            const LevelPoint crossing = atLevel(piece, unitAlong(axis), along(lined.at, axis));
            if (crossing.s > 0 && crossing.s < 1 && distance(crossing.point, query.at) < 2 * query.reach)
                return {crossing.point, Snap::Kind::Guide, lined.guides, lined.target};
        }
        return lined;
    }
    // A guide across the edge is shown, since it becomes a relation too. One along the edge says nothing.
    std::erase_if(lined.guides, [&](Point source) {
        return (source.x != at.x && source.y != at.y) ||
               std::abs(cross(edge.tangentAt(0), source - at)) <= sameSnap * query.reach;
    });
    return {at, Snap::Kind::Edge, lined.guides, lined.target};
}

std::optional<Snapper::EdgeHit> Snapper::edgeAt(Point at, double reach) const {
    const std::vector<EdgeHit> hits = edgesNear({at, reach});
    return hits.empty() ? std::nullopt : std::optional(hits.front());
}

Outline Snapper::wholeOf(const EdgeHit& hit) const {
    const Part* part = state_.document->find(hit.part);
    if (part == nullptr || (part->shape->id != "circle" && part->shape->id != "tube")) return {hit.curve};
    return {hit.curve, {hit.curve.end, hit.curve.start, hit.curve.bulge}};
}

PartId Snapper::partAt(Point at, double reach) const {
    PartId nearby = noPart;
    for (auto body = bodies_.rbegin(); body != bodies_.rend(); ++body) {
        if (!body->box.grown(reach).contains(at)) continue;
        const bool onOutline = std::any_of(body->outline.begin(), body->outline.end(),
                                           [&](const Curve& curve) { return passesNear(curve, at, reach); });
        if (body->hasArea ? encloses(body->outline, at) : onOutline) return body->id;
        if (onOutline && nearby == noPart) nearby = body->id;
    }
    return nearby;
}

QString snapName(Snap::Kind kind) {
    return std::array{Tr::tr("Close"),        Tr::tr("Corner"),  Tr::tr("Midpoint"),
                      Tr::tr("Centre"),       Tr::tr("Tangent"), Tr::tr("Quadrant"),
                      Tr::tr("Intersection"), Tr::tr("In line"), Tr::tr("Edge"),
                      Tr::tr("Grid"),         QString()}[static_cast<std::size_t>(kind)];
}

void paintSnap(Pen& pen, const View& view, const Snap& snap) {
    if (snap.kind == Snap::Kind::Free) return;
    const QColor& colour = pen.theme().selection;
    const QPointF at = view(snap.at);
    for (const Point source : snap.guides) pen.line(view(source), at, pen.stroke(colour, 1, Pen::Line::Dotted));
    const double r = 0.45 * pen.em();
    QPainterPath glyph;
    const auto polygon = [&](std::initializer_list<QPointF> points) {
        glyph.addPolygon(QPolygonF(QList<QPointF>(points)));
        glyph.closeSubpath();
    };
    if (snap.kind == Snap::Kind::Corner || snap.kind == Snap::Kind::Closing) glyph.addRect(-r, -r, 2 * r, 2 * r);
    if (snap.kind == Snap::Kind::Centre || snap.kind == Snap::Kind::Closing || snap.kind == Snap::Kind::Tangent)
        glyph.addEllipse({}, r, r);
    if (snap.kind == Snap::Kind::Tangent) polygon({{-1.4 * r, -r}, {1.4 * r, -r}});
    if (snap.kind == Snap::Kind::Midpoint) polygon({{-r, r}, {r, r}, {0, -r}});
    if (snap.kind == Snap::Kind::Quadrant) polygon({{-r, 0}, {0, r}, {r, 0}, {0, -r}});
    if (snap.kind == Snap::Kind::Edge) polygon({{-r, -r}, {r, -r}, {-r, r}, {r, r}});
    for (const double way : {-1.0, 1.0}) {
        if (snap.kind == Snap::Kind::Intersection) polygon({{-r, way * r}, {r, -way * r}});
        if (snap.kind >= Snap::Kind::Guide && snap.kind != Snap::Kind::Edge)
            polygon({{way < 0 ? -r : 0, way < 0 ? 0 : -r}, {way < 0 ? r : 0, way < 0 ? 0 : r}});
    }
    pen.painter().strokePath(glyph.translated(at), pen.stroke(colour, 1.6));
    pen.label(MathBox::plain(snapName(snap.kind), 0.85 * pen.em()), at + QPointF(0.5, -0.5) * pen.em(), {1, -1},
              colour);
}

}  // namespace gyradius
