// The outline of a wide polyline, as the union of its offset segments and their mitres.

#include "core/files/dxf/band.h"

#include "core/files/outlines/loops.h"
#include "core/geometry/overlay.h"
#include "core/support/input_limits.h"

namespace gyradius::dxf {
namespace {

/// In radians. A slighter kink between two segments comes from the rounding in the file.
constexpr double meantTangent = 1e-5;

struct Segment {
    Curve middle;
    Widths widths;
    Point firstSide{};  ///< Unit vectors to the left, at its ends.
    Point lastSide{};
};

void addSolid(Layers& layers, const std::vector<Vertex>& corners) {
    const Loop loop(polylineRun(corners, true).edges);
    if (!loop.isEmpty()) layers.add(loop.outline(), Layers::Kind::Lobes);
}

void addSegment(Layers& layers, const Segment& segment) {
    const Curve& middle = segment.middle;
    // On the inside of an arc, the band stops at the centre.
    const auto side = [&](Point at, Point left, double width, double way) {
        const bool inside = middle.isArc() && way * middle.bulge > 0;
        return inside && width / 2 >= middle.radius() * (1 - tolerances::sameValue) ? middle.centre()
                                                                                    : at + left * (way * width / 2);
    };
    const auto [first, last] = segment.widths;
    addSolid(layers, {{side(middle.start, segment.firstSide, first, -1), middle.bulge},
                      {side(middle.end, segment.lastSide, last, -1)},
                      {side(middle.end, segment.lastSide, last, 1), -middle.bulge},
                      {side(middle.start, segment.firstSide, first, 1)}});
}

/// Fills the notch on the outside of a corner. One sharper than 30° is cut off, as CAD programs do.
void addMitre(Layers& layers, const Segment& before, const Segment& after) {
    if (before.lastSide == after.firstSide || before.widths.end != after.widths.start) return;
    const double out = std::copysign(after.widths.start / 2, -cross(before.lastSide, after.firstSide));
    const double cosine = dot(before.lastSide, after.firstSide);
    const Point corner = after.middle.start;
    std::vector<Vertex> corners{{corner + after.firstSide * out}, {corner}, {corner + before.lastSide * out}};
    if (cosine > direction(150).x)
        corners.push_back({corner + (before.lastSide + after.firstSide) * (out / (1 + cosine))});
    addSolid(layers, corners);
}

std::vector<Segment> segmentsOf(const std::vector<Vertex>& vertices, const std::vector<Widths>& widths, bool closed) {
    std::vector<Segment> segments;
    for (std::size_t i = 0; i + (closed ? 0 : 1) < vertices.size(); ++i) {
        const Curve whole{vertices[i].at, vertices[(i + 1) % vertices.size()].at, vertices[i].bulge};
        if (!(distance(whole.start, whole.end) > 0)) continue;
        const Widths ends = widths[i];
        const int count = whole.isArc() && ends.start != ends.end ? 32 : 1;
        const auto widthAt = [&](int k) {
            return k == count ? ends.end : ends.start + (ends.end - ends.start) * k / count;
        };
        for (int k = 0; k < count; ++k) {
            Curve middle =
                count == 1 ? whole : whole.part(static_cast<double>(k) / count, static_cast<double>(k + 1) / count);
            const Point firstSide = leftOf(middle.tangentAt(0));
            const Point lastSide = leftOf(middle.tangentAt(1));
            if (count > 1) middle.bulge = 0;
            segments.push_back({middle, {widthAt(k), widthAt(k + 1)}, firstSide, lastSide});
        }
        if (segments.size() > limits::parts) refuse(Code::BadEntity, {"POLYLINE"});
    }
    return segments;
}

/// Without the corners that only cut a straight edge in two.
std::vector<Edge> straightened(const std::vector<Edge>& edges) {
    std::vector<Edge> kept;
    for (const Edge& edge : edges) {
        auto* last = kept.empty() ? nullptr : std::get_if<ArcEdge>(&kept.back());
        const auto* next = std::get_if<ArcEdge>(&edge);
        const bool inLine = last != nullptr && next != nullptr && last->bulge == 0 && next->bulge == 0 &&
                            distance(normalised(last->end - last->start), normalised(next->end - next->start)) <
                                tolerances::roundingNoise;
        if (inLine) last->end = next->end;
        else kept.push_back(edge);
    }
    return kept;
}

}  // namespace

std::vector<Run> bandOf(const std::vector<Vertex>& vertices, const std::vector<Widths>& widths, bool closed) {
    std::vector<Segment> segments = segmentsOf(vertices, widths, closed);
    if (segments.empty()) return {};
    closed = segments.front().middle.start == segments.back().middle.end;
    Layers layers;
    for (std::size_t i = closed ? 0 : 1; i < segments.size(); ++i) {
        Segment& before = segments[(i + segments.size() - 1) % segments.size()];
        // Edges that are meant to be tangent must share their end exactly.
        if (distance(before.lastSide, segments[i].firstSide) < meantTangent) before.lastSide = segments[i].firstSide;
        addMitre(layers, before, segments[i]);
    }
    for (const Segment& segment : segments) addSegment(layers, segment);
    if (layers.layers().empty()) return {};
    const Overlay band = overlay(layers);
    if (band.fault) refuse(Code::BadEntity, {"POLYLINE"});
    const Outline boundary = chained(band.boundary);
    std::vector<Run> runs;
    for (const auto chain : chainsOf(boundary)) runs.push_back({straightened(edgesOf(chain, 0)), true});
    return runs;
}

}  // namespace gyradius::dxf
