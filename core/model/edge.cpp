#include "core/model/edge.h"

#include <array>

namespace gyradius {
namespace {

Point pointOf(const EllipseEdge& ellipse, double degrees) {
    return Frame{ellipse.u, ellipse.v, ellipse.centre}(direction(degrees));
}

/// The same curve with u as its major semi-axis and v as its minor one.
EllipseEdge onPrincipalAxes(const EllipseEdge& e) {
    const double phase = degreesOf({dot(e.u, e.u) - dot(e.v, e.v), 2 * dot(e.u, e.v)}) / 2;
    const Frame axes = Frame{e.u, e.v, {}} * Frame::placed({}, phase);
    return {e.centre, axes.u, axes.v, e.from - phase, e.to - phase};
}

}  // namespace

Point startOf(const Edge& edge) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) return arc->start;
    if (const auto* ellipse = std::get_if<EllipseEdge>(&edge)) return pointOf(*ellipse, ellipse->from);
    return std::get<BezierEdge>(edge).points.front().point;
}

Point endOf(const Edge& edge) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) return arc->end;
    if (const auto* ellipse = std::get_if<EllipseEdge>(&edge)) return pointOf(*ellipse, ellipse->to);
    return std::get<BezierEdge>(edge).points.back().point;
}

Edge reversed(const Edge& edge) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) return ArcEdge{arc->end, arc->start, -arc->bulge};
    if (const auto* e = std::get_if<EllipseEdge>(&edge)) return EllipseEdge{e->centre, e->u, -e->v, -e->to, -e->from};
    const std::vector<ControlPoint>& points = std::get<BezierEdge>(edge).points;
    return BezierEdge{{points.rbegin(), points.rend()}};
}

Edge transformed(const Edge& edge, const Frame& frame) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) {
        if (arc->bulge == 0 || frame.keepsCircles())
            return ArcEdge{frame(arc->start), frame(arc->end), frame.determinant() < 0 ? -arc->bulge : arc->bulge};
        const Point centre = Curve{arc->start, arc->end, arc->bulge}.centre();
        const Point spoke = arc->start - centre;
        const double sweep = toDegrees(4 * std::atan(std::abs(arc->bulge)));
        return transformed(EllipseEdge{centre, spoke, leftOf(spoke) * (arc->bulge > 0 ? 1 : -1), 0, sweep}, frame);
    }
    if (const auto* e = std::get_if<EllipseEdge>(&edge))
        return onPrincipalAxes({frame(e->centre), frame.turn(e->u), frame.turn(e->v), e->from, e->to});
    BezierEdge bezier = std::get<BezierEdge>(edge);
    for (ControlPoint& control : bezier.points) control.point = frame(control.point);
    return bezier;
}

void appendCurves(Outline& outline, const Edge& edge) {
    if (const auto* arc = std::get_if<ArcEdge>(&edge)) {
        if (arc->start != arc->end) outline.push_back({arc->start, arc->end, arc->bulge});
    } else if (const auto* ellipse = std::get_if<EllipseEdge>(&edge)) {
        const EllipseEdge e = onPrincipalAxes(*ellipse);
        appendEllipse(outline, {e.u, e.v, e.centre}, e.from, e.to);
    } else {
        // About its first point, so that a small span far from the origin keeps its digits.
        const Point base = startOf(edge);
        std::vector<ControlPoint> points = std::get<BezierEdge>(edge).points;
        for (ControlPoint& control : points) control.point = control.point - base;
        std::vector<double> grid(8 * points.size() + 1);
        for (std::size_t i = 0; i < grid.size(); ++i)
            grid[i] = static_cast<double>(i) / static_cast<double>(grid.size() - 1);
        Outline spans;
        appendSpans(spans, std::make_shared<BezierPath>(std::move(points)), grid);
        for (const Curve& curve : spans) appendTransformed(outline, curve, Frame::shift(base));
    }
}

Outline loopOf(const std::vector<Edge>& edges) {
    Outline curves;
    for (const Edge& edge : edges) appendCurves(curves, edge);
    Box box;
    for (const Curve& curve : curves) box.add(curve.start);
    Outline loop;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        loop.push_back(curves[i]);
        const Point next = curves[(i + 1) % curves.size()].start;
        if (distance(curves[i].end, next) > 64 * epsilon * box.reach()) loop.push_back({curves[i].end, next});
    }
    weld(loop, true);
    return loop;
}

}  // namespace gyradius
