// A wall about a centre line. Each face runs parallel to that line, and is carried on or cut back to meet the next.

#include "core/shapes/thin_wall.h"

#include "core/diagnostics/diagnostic.h"
#include "core/geometry/overlay.h"
#include "core/geometry/paths.h"
#include "core/shapes/families.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

/// Radians. A slighter kink comes from a bulge that was typed with a few figures.
constexpr double meantSmooth = 1e-3;
/// In thicknesses. Walls of unequal thickness that are nearly in line have no mitre this near, and get a step.
constexpr double farthestBluntMitre = 2;

/// The right-hand face of a segment.
struct WallFace {
    Track track{};
    double from = 0;
    double to = 0;
    Point start{};
    Point end{};
};

[[noreturn]] void refuseSegment(Code code, const WallSegment& segment) {
    refuseKey(code == Code::WallTooThick ? "t" : "points", code, {std::to_string(segment.corner + 1)});
}

WallFace rightFaceOf(const WallSegment& segment) {
    const Track middle = segment.track();
    const double half = segment.thickness / 2;
    const double stretch = 1 + middle.curvature * half;
    if (stretch < -tolerances::sameValue) refuseSegment(Code::WallTooThick, segment);
    const Point start = segment.curve.start - leftOf(middle.heading) * half;
    // A bend as tight as it can be has a sharp inner corner.
    if (stretch <= tolerances::sameValue) return {{start, middle.heading}, 0, 0, start, start};
    const Track face = middle.beside(-half);
    return {face, 0, face.length, start, segment.curve.end - leftOf(segment.curve.tangentAt(1)) * half};
}

void mitreFaces(WallFace& before, WallFace& after, const WallSegment& first, const WallSegment& second) {
    const Point in = first.curve.tangentAt(1);
    const Point out = second.curve.tangentAt(0);
    const bool inLine = std::abs(cross(in, out)) <= meantSmooth;
    if (inLine && dot(in, out) < 0) refuseSegment(Code::WallTurnsBack, second);
    Point corner = midpoint(before.end, after.start);
    if (inLine && first.thickness != second.thickness) return;
    if (!inLine) {
        const auto places = crossingOf(before.track, after.track, {before.track.length, 0});
        if (!places) return;
        const double reach = std::max(std::abs((*places)[0] - before.track.length), std::abs((*places)[1]));
        if (dot(in, out) > 0 && reach > farthestBluntMitre * std::max(first.thickness, second.thickness)) return;
        before.to = (*places)[0];
        after.from = (*places)[1];
        corner = before.track.at(before.to);
    }
    // A horizontal or vertical face stays exactly so.
    for (const Track& face : {before.track, after.track}) {
        if (face.isStraight() && face.heading.x == 0) corner.x = face.start.x;
        if (face.isStraight() && face.heading.y == 0) corner.y = face.start.y;
    }
    before.end = after.start = corner;
}

std::vector<WallFace> rightFacesOf(const std::vector<WallSegment>& segments, bool closed) {
    std::vector<WallFace> faces;
    std::ranges::transform(segments, std::back_inserter(faces), rightFaceOf);
    for (std::size_t i = 0; i + (closed ? 0 : 1) < faces.size(); ++i) {
        const std::size_t next = (i + 1) % faces.size();
        mitreFaces(faces[i], faces[next], segments[i], segments[next]);
    }
    for (std::size_t i = 0; i < faces.size(); ++i) {
        const double length = faces[i].to - faces[i].from;
        if (length < -tolerances::sameValue * segments[i].thickness ||
            std::abs(length * faces[i].track.curvature) >= 2 * pi)
            refuseSegment(Code::WallTooThick, segments[i]);
    }
    return faces;
}

Outline loopOfFaces(const std::vector<WallFace>& faces) {
    std::vector<Vertex> corners;
    for (const WallFace& face : faces) {
        corners.push_back({face.start, std::tan((face.to - face.from) * face.track.curvature / 4)});
        corners.push_back({face.end});
    }
    return polyline(corners);
}

/// Where the wall runs into itself, what it covers twice counts once.
Outline withoutOverlaps(Outline outline) {
    const auto overlaid = [&](Layers::Kind kind) {
        Layers layers;
        layers.add(outline, kind);
        return overlay(layers, boundsOf(outline).reach());
    };
    if (!overlaid(Layers::Kind::Solid).fault) return outline;
    const Overlay joined = overlaid(Layers::Kind::Lobes);
    return joined.fault || joined.boundary.empty() ? outline : chained(joined.boundary);
}

Outline wallOutline(const Figure& figure) {
    std::vector<WallSegment> segments = segmentsOf(figure);
    const bool bent = std::ranges::any_of(segments, [](const WallSegment& each) { return each.curve.isArc(); });
    if (segments.size() < (!figure.closed ? 1U : bent ? 2U : 3U)) refuseKey("points", Code::TooFewCorners);
    std::vector<WallFace> there = rightFacesOf(segments, figure.closed);
    std::ranges::reverse(segments);
    for (WallSegment& segment : segments) segment.curve = segment.curve.reversed();
    const std::vector<WallFace> back = rightFacesOf(segments, figure.closed);
    if (!figure.closed) there.insert(there.end(), back.begin(), back.end());
    Outline outline = loopOfFaces(there);
    if (figure.closed) std::ranges::copy(loopOfFaces(back), std::back_inserter(outline));
    return withoutOverlaps(std::move(outline));
}

/// The thickness is dimensioned across a free edge, or else across the first wall that has it.
Features wallFeatures(const Figure& figure) {
    Features features{polygonPoints(figure.corners, figure.closed)};
    for (const WallSegment& segment : segmentsOf(figure)) {
        if (figure.corners[segment.corner].thickness != 0) continue;
        constexpr double offMiddle = 0.3;
        const double place = !figure.closed && segment.corner == 0 ? 0 : offMiddle;
        const Point at = segment.curve.pointAt(place);
        const Point left = leftOf(segment.curve.tangentAt(place)) * (segment.thickness / 2);
        features.sizes.push_back({"t", at + left, at - left});
        break;
    }
    return features;
}

ExactPoint headingOfEdge(const ExactEdge& edge, bool atEnd) {
    if (!edge.arc) return edge.start.runTo(edge.end).unit();
    return edge.arc->centre.runTo(atEnd ? edge.end : edge.start).unit().left() * (edge.arc->sweep.value() < 0 ? -1 : 1);
}

/// The ring between two circles, as one sector less another.
void addBentWall(Terms& terms, const ExactEdge& edge, const ExactArc& arc, const Expr& thickness) {
    const Expr opening = magnitude(arc.sweep);
    const ExactPoint first = arc.centre.runTo(arc.sweep.value() > 0 ? edge.start : edge.end).unit();
    const bool isStandard = opening.is(90) || opening.is(180);
    const ExactPoint axis = isStandard ? first : edge.outward();
    for (const double side : {1, -1}) {
        const Expr radius = collected(arc.radius + side * thickness / 2);
        if (radius.value() <= tolerances::sameValue * thickness.value()) continue;
        const char* shape = opening.is(90) ? "quarter-circle" : opening.is(180) ? "semicircle" : "sector";
        terms.push_back(Term::of(shape, {radius, opening}, {axis, axis.left(), arc.centre}, side < 0));
    }
}

/// Nothing unless each wall meets the next in line, or straight walls meet squarely.
Terms splitWall(const ExactFigure& figure) {
    const std::vector<ExactEdge>& edges = figure.edges;
    const std::vector<Expr>& thicknesses = figure.thicknesses;
    if (edges.empty()) return {};
    const bool closed = edges.size() > 1 && edges.back().end.value() == edges.front().start.value();
    // How far each wall reaches beyond its start and its end.
    std::vector<std::array<Expr, 2>> beyond(edges.size());
    for (std::size_t i = 0; i + (closed ? 0 : 1) < edges.size(); ++i) {
        const std::size_t next = (i + 1) % edges.size();
        const Point in = headingOfEdge(edges[i], true).value();
        const Point out = headingOfEdge(edges[next], false).value();
        if (distance(in, out) <= tolerances::parallel) continue;
        if (edges[i].arc || edges[next].arc || std::abs(dot(in, out)) > tolerances::parallel) return {};
        // The corner belongs to the more nearly horizontal wall.
        const double way = std::abs(in.x) >= std::abs(out.x) ? 1 : -1;
        beyond[i][1] = way * thicknesses[next] / 2;
        beyond[next][0] = -way * thicknesses[i] / 2;
    }
    Terms terms;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const ExactEdge& edge = edges[i];
        if (edge.arc) {
            addBentWall(terms, edge, *edge.arc, thicknesses[i]);
            continue;
        }
        const ExactPoint u = headingOfEdge(edge, false);
        const Expr length = collected(edge.start.runTo(edge.end).length() + beyond[i][0] + beyond[i][1]);
        if (length.value() <= tolerances::sameValue * thicknesses[i].value()) continue;
        const Expr half = thicknesses[i] / 2;
        if (!u.x.is(0) && !u.y.is(0)) {
            const ExactPoint corner = edge.start - u * beyond[i][0] - u.left() * half;
            terms.push_back(Term::of("rectangle", {length, thicknesses[i]}, {u, u.left(), corner}));
            continue;
        }
        const bool forward = (u.x + u.y).value() > 0;
        const ExactPoint& low = forward ? edge.start : edge.end;
        const Expr& back = beyond[i][forward ? 0 : 1];
        terms.push_back(u.y.is(0) ? rectangleTerm(low - ExactPoint{back, half}, length, thicknesses[i])
                                  : rectangleTerm(low - ExactPoint{half, back}, thicknesses[i], length));
    }
    return terms;
}

}  // namespace

std::vector<WallSegment> segmentsOf(const Figure& wall) {
    std::vector<WallSegment> segments;
    for (std::size_t i = 0; i + (wall.closed ? 0 : 1) < wall.corners.size(); ++i) {
        const Vertex& corner = wall.corners[i];
        const Curve curve{corner.at, wall.corners[(i + 1) % wall.corners.size()].at, corner.bulge};
        if (curve.start != curve.end)
            segments.push_back({curve, corner.thickness > 0 ? corner.thickness : wall["t"], i});
    }
    return segments;
}

Shape thinWallShape() {
    return {.id = "thin-wall",
            .family = Shape::Family::Profile,
            .keys = {{"t", Key::Role::Size, "9"}},
            .outline = wallOutline,
            .features = wallFeatures,
            .split = splitWall,
            .source = Shape::Source::Corners};
}

}  // namespace gyradius
