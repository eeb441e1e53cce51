#include "core/files/dxf/entities.h"

#include "core/diagnostics/diagnostic.h"
#include "core/files/dxf/band.h"
#include "core/files/dxf/splines.h"
#include "core/files/outlines/precision.h"

namespace gyradius::dxf {
namespace {

/// In degrees. A sweep this near to a full turn is one, since files give 2π to as few as six figures.
constexpr double fullTurnSlack = 1e-3;

/// The points of that code. A y or a z belongs to the last x.
std::vector<Vector> listOf(std::string_view type, const Fields& fields, int code) {
    std::vector<Vector> points;
    std::size_t ys = 0;
    for (const Group& group : fields.all()) {
        if (group.code == code) points.push_back({group.number()});
        if (group.code != code + 10 && group.code != code + 20) continue;
        ys += group.code == code + 10 ? 1 : 0;
        if (points.empty() || ys != points.size()) refuseLine(group.line, Code::BadEntity, {std::string(type)});
        (group.code == code + 10 ? points.back().y : points.back().z) = group.number();
    }
    if (ys != points.size()) refuse(Code::BadEntity, {std::string(type)});
    return points;
}

struct PolylineVertex {
    Vector at{};
    double bulge = 0;
    Widths widths{};
    bool ofFrame = false;  ///< A smoothed polyline lists the points of its frame beside those of its curve.
};

std::vector<PolylineVertex> verticesOf(std::string_view type, const Fields& fields) {
    const bool light = type == "LWPOLYLINE";
    if (light) listOf(type, fields, 10);
    const Widths usual =
        light ? Widths{fields.number(43), fields.number(43)} : Widths{fields.number(40), fields.number(41)};
    std::vector<PolylineVertex> vertices;
    for (const Group& group : fields.all()) {
        if (group.code == (light ? 10 : 0)) vertices.push_back({.widths = usual});
        if (vertices.empty()) continue;
        PolylineVertex& vertex = vertices.back();
        if (group.code == 10) vertex.at.x = group.number();
        else if (group.code == 20) vertex.at.y = group.number();
        else if (group.code == 30) vertex.at.z = group.number();
        else if (group.code == 40) vertex.widths.start = group.number();
        else if (group.code == 41) vertex.widths.end = group.number();
        else if (group.code == 42) vertex.bulge = group.number();
        else if (group.code == 70 && !light) vertex.ofFrame = group.has(16);
    }
    std::erase_if(vertices, [](const PolylineVertex& vertex) { return vertex.ofFrame; });
    return vertices;
}

Trace polylineTrace(std::string_view type, const Fields& fields) {
    std::vector<Vertex> vertices;
    std::vector<Widths> widths;
    Trace trace;
    for (const PolylineVertex& vertex : verticesOf(type, fields)) {
        vertices.push_back({vertex.at.flat(), vertex.bulge});
        widths.push_back({std::abs(vertex.widths.start), std::abs(vertex.widths.end)});
        trace.width = std::max({trace.width, widths.back().start, widths.back().end});
    }
    trace.runs.push_back(polylineRun(vertices, fields.flag(70, 1)));
    if (trace.width > 0) trace.band = bandOf(vertices, widths, fields.flag(70, 1));
    if (!trace.band.empty()) trace.kind = Trace::Kind::Wide;
    return trace;
}

/// Its corners stand in the order of a Z, and a triangle repeats the third. Some programs go round instead.
Run solidRun(const Fields& fields) {
    const std::array corners{fields.point(10), fields.point(11), fields.point(12),
                             fields.point(fields.find(13) != nullptr ? 13 : 12)};
    const bool zigzag = std::abs(cross(corners[3] - corners[0], corners[2] - corners[1])) >=
                        std::abs(cross(corners[2] - corners[0], corners[3] - corners[1]));
    return polylineRun({{corners[0]}, {corners[1]}, {corners[zigzag ? 3 : 2]}, {corners[zigzag ? 2 : 3]}}, true);
}

Trace planarTrace(const Record& record, const Fields& fields) {
    const std::string_view type = record.type;
    if (type.ends_with("POLYLINE")) return polylineTrace(type, fields);
    if (type == "SOLID" || type == "TRACE") return {.runs = {solidRun(fields)}, .kind = Trace::Kind::Solid};
    if (type == "HATCH")
        return {.runs = hatchRuns(fields, record.line()),
                .kind = fields.flag(70, 1) || fields.text(2) == "SOLID" ? Trace::Kind::Solid : Trace::Kind::Pattern,
                .islands = static_cast<Trace::Islands>(static_cast<int>(std::clamp(fields.number(75), 0.0, 2.0)))};
    listOf(type, fields, 10);
    if (type == "ELLIPSE")
        return {{ellipseRun({}, {1, 0}, {0, fields.number(40)}, toDegrees(fields.number(41)),
                            toDegrees(fields.number(42, 2 * pi)))}};
    const double r = fields.number(40);
    const auto [from, to] = type == "ARC" ? std::pair(fields.number(50), fields.number(51)) : std::pair(0.0, 360.0);
    if (from == to) return {};
    return {{ellipseRun(fields.point(10), {r, 0}, {0, r}, from, to)}};
}

Run splineRun(const Fields& fields, const Space& space) {
    std::vector<double> knots;
    std::vector<double> weights;
    for (const Group& group : fields.all()) {
        if (group.code == 40 || group.code == 41) (group.code == 40 ? knots : weights).push_back(group.number());
    }
    std::vector<ControlPoint> controls;
    for (const Vector p : listOf("SPLINE", fields, 10))
        controls.push_back({space(p).flat(), controls.size() < weights.size() ? weights[controls.size()] : 1});
    if (controls.empty()) {
        std::vector<Point> fits;
        for (const Vector p : listOf("SPLINE", fields, 11)) fits.push_back(p.flat());
        // Chords are its parameter, so it is drawn before any stretch, unless it has to be seen from elsewhere.
        if (space.w.flat() == Point{} && space.u.z == 0 && space.v.z == 0) {
            Run run{splineThrough(fits, fields.point(12), fields.point(13), fields.flag(70, 1) || fields.flag(70, 2))};
            for (Edge& edge : run.edges) edge = transformed(edge, space.flat());
            return run;
        }
        std::ranges::transform(listOf("SPLINE", fields, 11), fits.begin(), [&](Vector p) { return space(p).flat(); });
        return {splineThrough(fits, space.turn(fields.vector(12)).flat(), space.turn(fields.vector(13)).flat(),
                              fields.flag(70, 1) || fields.flag(70, 2))};
    }
    const auto edges =
        splineEdges(static_cast<std::size_t>(std::clamp(fields.number(71, 3), 0.0, 99.0)), knots, controls);
    if (!edges || (!weights.empty() && weights.size() != controls.size())) refuse(Code::BadEntity, {"SPLINE"});
    return {*edges};
}

Trace spatialTrace(std::string_view type, const Fields& fields, const Space& space) {
    std::vector<Vertex> vertices;
    Box depths;
    for (const Vector p : pointsOf(type, fields)) {
        vertices.push_back({space(p).flat()});
        depths.add(Point{space(p).z, 0});
    }
    Trace trace{.depth = depths.size()};
    trace.runs.push_back(type == "SPLINE" ? splineRun(fields, space)
                                          : polylineRun(vertices, type == "POLYLINE" && fields.flag(70, 1)));
    return trace;
}

bool isMesh(std::string_view type, const Fields& fields) {
    return type == "POLYLINE" && (fields.flag(70, 16) || fields.flag(70, 64));
}

}  // namespace

Run ellipseRun(Point centre, Point u, Point v, double from, double to) {
    if (!(std::abs(cross(u, v)) > 0)) return {};
    double sweep = std::fmod(to - from, 360.0);
    if (sweep < 0) sweep += 360;
    if (sweep > 360 - fullTurnSlack || (sweep < fullTurnSlack && std::abs(to - from) > 180) || sweep == 0)
        return {{EllipseEdge{centre, u, v, 0, 360}}, true};
    from = std::fmod(from, 360.0);
    const Frame axes{u, v, centre};
    if (!axes.keepsCircles() || sweep > 350) return {{EllipseEdge{centre, u, v, from, from + sweep}}};
    return {{ArcEdge{axes(direction(from)), axes(direction(from + sweep)),
                     std::copysign(std::tan(toRadians(sweep) / 4), cross(u, v))}}};
}

bool isMesh(const Record& record) {
    return record.type == "POLYLINE" && isMesh(record.type, Fields(record.groups));
}

std::optional<Space> planeOf(std::string_view type, const Fields& fields) {
    if (type == "LINE" || type == "SPLINE" || (type == "POLYLINE" && fields.flag(70, 8))) return std::nullopt;
    const Vector normal = Vector{fields.number(210), fields.number(220), fields.number(230, 1)}.unit();
    // An ellipse is given in its block's coordinates.
    if (type == "ELLIPSE") return Space{fields.vector(11), normal.cross(fields.vector(11)), normal, fields.vector(10)};
    return Space::facing(normal) * Space::shift({0, 0, fields.number(type == "LWPOLYLINE" ? 38 : 30)});
}

std::vector<Vector> pointsOf(std::string_view type, const Fields& fields) {
    std::vector<Vector> points;
    if (type == "POLYLINE") {
        for (const PolylineVertex& vertex : verticesOf(type, fields)) points.push_back(vertex.at);
        return points;
    }
    if (type == "SPLINE") return listOf(type, fields, fields.find(10) != nullptr ? 10 : 11);
    for (const int code : {10, 11}) {
        if ((fields.find(code) == nullptr) != (fields.find(code + 10) == nullptr))
            refuse(Code::BadEntity, {std::string(type)});
        points.push_back(fields.vector(code));
    }
    return points;
}

Trace traceOf(const Record& record, const Space& space) {
    const Fields fields(record.groups);
    if (isMesh(record.type, fields)) return {};
    const std::optional<Space> own = planeOf(record.type, fields);
    if (!own) return spatialTrace(record.type, fields, space);
    const Space plane = space * *own;
    if (std::abs(plane.u.z) > drafting::flatness * plane.u.length() ||
        std::abs(plane.v.z) > drafting::flatness * plane.v.length())
        return {.depth = infinity};
    const Frame frame = plane.flat();
    if (!(std::abs(frame.determinant()) > 0)) return {};
    Trace trace = planarTrace(record, fields);
    for (std::vector<Run>* runs : {&trace.runs, &trace.band}) {
        for (Run& run : *runs) {
            for (Edge& edge : run.edges) edge = transformed(edge, frame);
        }
    }
    trace.width *= std::sqrt(std::abs(frame.determinant()));
    return trace;
}

}  // namespace gyradius::dxf
