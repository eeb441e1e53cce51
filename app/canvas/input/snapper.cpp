#include "app/canvas/input/snapper.h"

#include "core/geometry/intersection.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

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
        Body body{part.id, parts[i].hasArea(), part.worldOutline(), {}, part.features().points};
        std::erase_if(body.points, [](const KeyPoint& point) { return point.kind == KeyPoint::Kind::Unused; });
        for (KeyPoint& point : body.points) point.at = part.frame(point.at);
        for (const KeyPoint& point : body.points) body.reach.add(point.at);
        body.box = boundsOf(body.outline);
        bodies_.push_back(std::move(body));
    }
}

std::vector<Snapper::EdgeHit> Snapper::edgesNear(const SnapQuery& query) const {
    std::vector<EdgeHit> hits;
    for (auto body = bodies_.rbegin(); body != bodies_.rend() && hits.size() < 12; ++body) {
        if (!body->box.grown(query.reach).contains(query.at) || isIgnored(query, body->id)) continue;
        for (const Curve& curve : body->outline) {
            if (hits.size() < 12 && passesNear(curve, query.at, query.reach)) hits.push_back({body->id, curve});
        }
    }
    const auto gap = [&](const EdgeHit& hit) {
        return std::round(nearest(hit.curve, query.at).distance / query.reach * 1e6);
    };
    std::stable_sort(hits.begin(), hits.end(), [&](const EdgeHit& a, const EdgeHit& b) { return gap(a) < gap(b); });
    return hits;
}

std::optional<Snap> Snapper::pointNear(const SnapQuery& query) const {
    std::optional<Snap> best;
    const Box near = Box{query.at, query.at}.grown(query.reach);
    const auto offer = [&](Point p, Snap::Kind kind) {
        if (!near.contains(p)) return;
        if (!best || std::pair(kind, distance(p, query.at)) < std::pair(best->kind, distance(best->at, query.at)))
            best = {p, kind};
    };
    if (query.closes) offer(query.drawn.front(), Snap::Kind::Closing);
    for (const Body& body : bodies_) {
        if (!body.reach.meets(near) || isIgnored(query, body.id)) continue;
        for (const KeyPoint& point : body.points) offer(point.at, kindOf(point.kind));
    }
    offer({}, Snap::Kind::Corner);
    if (best && best->kind < Snap::Kind::Intersection) return best;
    const std::vector<EdgeHit> hits = edgesNear(query);
    std::vector<Meeting> meetings;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (hits[i].part == hits[j].part) continue;
            const double slack = slackOf(boundsOf({hits[i].curve, hits[j].curve}));
            for (const Curve& a : monotone({hits[i].curve})) {
                for (const Curve& b : monotone({hits[j].curve})) appendMeetings(meetings, a, b, slack);
            }
        }
    }
    for (const Meeting& meeting : meetings)
        offer({tidy(meeting.point.x, query.reach), tidy(meeting.point.y, query.reach)}, Snap::Kind::Intersection);
    return best;
}

Snap Snapper::linedUp(const SnapQuery& query) const {
    Snap snap{{onGrid(query.at.x, query.pitch), onGrid(query.at.y, query.pitch)},
              query.pitch > 0 ? Snap::Kind::Grid : Snap::Kind::Free};
    for (const Axis axis : {Axis::X, Axis::Y}) {
        std::optional<Point> source;
        double bestCost = infinity;
        const auto offer = [&](Point p, double within = 0.5) {
            const double off = std::abs(along(p - query.at, axis));
            const double cost = off + 1e-4 * std::abs(along(p - query.at, across(axis)));
            if (off > within * query.reach || cost >= bestCost) return;
            source = p;
            bestCost = cost;
        };
        // A hand that means to draw in line misses by more, the farther it has gone.
        for (const Point p : query.drawn)
            offer(p, std::clamp(0.1 * std::abs(along(p - query.at, across(axis))) / query.reach, 0.5, 1.4));
        for (const Body& body : bodies_) {
            if (along(query.at - body.reach.high, axis) > query.reach ||
                along(body.reach.low - query.at, axis) > query.reach)
                continue;
            // So many corners would leave no place free of guides.
            if (body.points.size() > 200 || isIgnored(query, body.id)) continue;
            for (const KeyPoint& point : body.points) offer(point.at);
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
    if (hits.empty() || lined.guides.size() == 2) return lined;
    const Curve& edge = hits.front().curve;
    Point at = onEdge(edge, query.at, lined.at);
    if (at != lined.at && onGridPoint && at.x != lined.at.x && at.y != lined.at.y) return lined;
    if (!lined.guides.empty() && at.x != lined.at.x && at.y != lined.at.y) {
        // Where the guide crosses the edge.
        const Axis axis = lined.guides[0].x == lined.at.x ? Axis::X : Axis::Y;
        for (const Curve& piece : monotone({edge})) {
            const LevelPoint crossing = atLevel(piece, unitAlong(axis), along(lined.at, axis));
            if (crossing.s > 0 && crossing.s < 1 && distance(crossing.point, query.at) < 2 * query.reach)
                return {crossing.point, Snap::Kind::Guide, lined.guides};
        }
        return lined;
    }
    return {at, Snap::Kind::Edge};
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
    return std::array{Tr::tr("Close"),  Tr::tr("Corner"),   Tr::tr("Intersection"), Tr::tr("Midpoint"),
                      Tr::tr("Centre"), Tr::tr("Quadrant"), Tr::tr("In line"),      Tr::tr("Edge"),
                      Tr::tr("Grid"),   QString()}[static_cast<std::size_t>(kind)];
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
    if (snap.kind == Snap::Kind::Centre || snap.kind == Snap::Kind::Closing) glyph.addEllipse({}, r, r);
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
