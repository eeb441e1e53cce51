#include "core/diagnostics/diagnostic.h"
#include "core/files/dxf/entities.h"
#include "core/files/dxf/splines.h"

namespace gyradius::dxf {
namespace {

class HatchReader {
public:
    HatchReader(const Fields& fields, int line) : groups_(fields.all()), line_(line) {}

    std::vector<Run> run() {
        std::vector<Run> runs;
        while (at_ < groups_.size() && groups_[at_].code != 91) ++at_;
        for (std::size_t paths = count(91); paths > 0; --paths) {
            while (at_ < groups_.size() && groups_[at_].code != 92) ++at_;
            const std::size_t flags = count(92);
            Run run = (flags & polylinePath) != 0 ? polyline() : edges();
            if ((flags & textBox) == 0) runs.push_back(std::move(run));
        }
        return runs;
    }

private:
    static constexpr std::size_t polylinePath = 2;
    static constexpr std::size_t textBox = 8;

    [[noreturn]] void fail() const {
        refuseLine(at_ < groups_.size() ? groups_[at_].line : line_, Code::BadEntity, {"HATCH"});
    }
    bool comes(int code, std::size_t ahead = 0) const {
        return at_ + ahead < groups_.size() && groups_[at_ + ahead].code == code;
    }
    double number(int code) {
        if (!comes(code)) fail();
        return groups_[at_++].number();
    }
    double optional(int code, double fallback) { return comes(code) ? number(code) : fallback; }
    std::size_t count(int code) { return static_cast<std::size_t>(std::clamp(number(code), 0.0, 1e9)); }
    Point point(int code) { return {number(code), number(code + 10)}; }

    Run polyline() {
        optional(72, 0);
        optional(73, 1);
        std::vector<Vertex> vertices;
        for (std::size_t left = count(93); left > 0; --left) vertices.push_back({point(10), optional(42, 0)});
        return polylineRun(vertices, true);
    }

    /// A clockwise arc has its angles measured clockwise too. The angles of an ellipse are true ones, not its
    /// parameter.
    std::vector<Edge> arc(Point centre, Point major, double ratio) {
        const auto parameter = [&](double degrees) {
            const Point heading = direction(degrees);
            return ratio == 1 ? degrees
                              : degrees + std::remainder(degreesOf({heading.x * ratio, heading.y}) - degrees, 360.0);
        };
        const double from = parameter(number(50));
        const double to = parameter(number(51));
        return ellipseRun(centre, major, leftOf(major) * (optional(73, 1) == 0 ? -ratio : ratio), from, to).edges;
    }

    std::vector<Edge> spline() {
        const std::size_t degree = count(94);
        optional(73, 0);
        const bool periodic = optional(74, 0) != 0;
        optional(95, 0);
        optional(96, 0);
        std::vector<double> knots;
        while (comes(40)) knots.push_back(number(40));
        std::vector<ControlPoint> controls;
        while (comes(10)) controls.push_back({point(10), optional(42, 1)});
        for (std::size_t i = 0; i < controls.size() && comes(42); ++i) controls[i].weight = number(42);
        optional(97, 0);
        std::vector<Point> fits;
        while (comes(11)) fits.push_back(point(11));
        const Point startTangent = comes(12) ? point(12) : Point{};
        const Point endTangent = comes(13) ? point(13) : Point{};
        if (controls.empty()) return splineThrough(fits, startTangent, endTangent, periodic);
        const std::optional<std::vector<Edge>> edges = splineEdges(degree, knots, controls);
        if (!edges) fail();
        return *edges;
    }

    std::vector<Edge> edge() {
        const std::size_t type = count(72);
        if (type == 4) return spline();
        const Point first = point(10);
        if (type == 1) return {ArcEdge{first, point(11)}};
        if (type == 2) return arc(first, {number(40), 0}, 1);
        if (type != 3) fail();
        const Point major = point(11);
        return arc(first, major, number(40));
    }

    /// Left open, since some programs list the edges in any order and direction.
    Run edges() {
        Run run;
        for (std::size_t left = count(93); left > 0; --left) {
            for (Edge& piece : edge()) run.edges.push_back(std::move(piece));
        }
        return run;
    }

    const std::vector<Group>& groups_;
    int line_;
    std::size_t at_ = 0;
};

}  // namespace

std::vector<Run> hatchRuns(const Fields& fields, int line) {
    return HatchReader(fields, line).run();
}

}  // namespace gyradius::dxf
