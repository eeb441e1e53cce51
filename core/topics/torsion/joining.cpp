#include "core/topics/torsion/joining.h"

#include <map>

namespace gyradius::torsion {
namespace {

/// Curves that stay within this many tolerances of each other are one.
constexpr double sameCurveTolerances = 4;
/// In radians. An arc may exceed a quarter turn by this, so that rounding adds no piece.
constexpr double quarterTurnSlack = 1e-6;

double sweepOf(const Curve& curve) {
    if (!curve.span) return 4 * std::atan(curve.bulge);
    const Point first = curve.tangentAt(0);
    const Point last = curve.tangentAt(1);
    return std::atan2(cross(first, last), dot(first, last));
}

bool continues(const Curve& in, const Curve& out, double slack) {
    if (in.isLine() != out.isLine() || in.isArc() != out.isArc() || dot(in.tangentAt(1), out.tangentAt(0)) <= 0)
        return false;
    if (in.isLine()) return nearest({in.start, out.end}, in.end).distance <= slack;
    const double kink = std::abs(cross(in.tangentAt(1), out.tangentAt(0)));
    const double shorter = std::min(distance(in.start, in.end), distance(out.start, out.end));
    if (in.isArc()) return (kink + std::abs(in.curvature() - out.curvature()) * shorter) * shorter <= slack;
    const PathSpan& a = *in.span;
    const PathSpan& b = *out.span;
    // A span must bend one way only, by at most a quarter turn.
    return a.path == b.path && a.frame.u == b.frame.u && a.frame.v == b.frame.v && a.to == b.from &&
           kink < tolerances::parallel && sweepOf(in) * sweepOf(out) > 0;
}

/// The same curves, in as few pieces as may be.
Outline merged(const Outline& run) {
    if (run.size() == 1) return run;
    if (run[0].isLine()) return {{run.front().start, run.back().end}};
    Outline pieces;
    if (run[0].span) {
        for (const Curve& curve : run) {
            if (pieces.empty() || std::abs(sweepOf(pieces.back()) + sweepOf(curve)) > pi / 2 + quarterTurnSlack) {
                pieces.push_back(curve);
                continue;
            }
            PathSpan longer = *pieces.back().span;
            longer.to = curve.span->to;
            pieces.back() = {pieces.back().start, curve.end, 0, std::make_shared<PathSpan>(longer)};
        }
        return pieces;
    }
    double sweep = 0;
    for (const Curve& arc : run) sweep += sweepOf(arc);
    const int count = std::max(1, static_cast<int>(std::ceil((std::abs(sweep) - quarterTurnSlack) / (pi / 2))));
    Point start = run[0].start;
    auto arc = run.begin();
    double passed = 0;
    for (int k = 1; k <= count; ++k) {
        const double wanted = sweep * k / count;
        while (arc + 1 != run.end() && std::abs(passed + sweepOf(*arc)) < std::abs(wanted)) passed += sweepOf(*arc++);
        // The inverse of the arc's rational parametrisation.
        const double s = (1 - std::tan((sweepOf(*arc) / 2 - (wanted - passed)) / 2) / arc->bulge) / 2;
        const Point end = k == count ? run.back().end : arc->pointAt(s);
        pieces.push_back({start, end, std::tan(sweep / count / 4)});
        start = end;
    }
    return pieces;
}

}  // namespace

std::vector<Border> joined(const std::vector<Border>& borders, double tolerance) {
    struct Vertex {
        std::vector<std::size_t> arriving;
        std::vector<std::size_t> leaving;
    };
    std::map<std::pair<double, double>, Vertex> vertices;
    for (std::size_t i = 0; i < borders.size(); ++i) {
        vertices[{borders[i].curve.start.x, borders[i].curve.start.y}].leaving.push_back(i);
        vertices[{borders[i].curve.end.x, borders[i].curve.end.y}].arriving.push_back(i);
    }
    std::vector<std::optional<std::size_t>> next(borders.size());
    std::vector<bool> follows(borders.size());
    for (const auto& [place, vertex] : vertices) {
        if (vertex.arriving.size() != 1 || vertex.leaving.size() != 1) continue;
        const Border& in = borders[vertex.arriving[0]];
        const Border& out = borders[vertex.leaving[0]];
        if (in.left != out.left || in.right != out.right ||
            !continues(in.curve, out.curve, sameCurveTolerances * tolerance))
            continue;
        next[vertex.arriving[0]] = vertex.leaving[0];
        follows[vertex.leaving[0]] = true;
    }
    std::vector<std::vector<Border>> runs(borders.size());
    std::vector<bool> taken(borders.size());
    // Runs that have a beginning first, and then closed ones.
    for (const bool closed : {false, true}) {
        for (std::size_t first = 0; first < borders.size(); ++first) {
            if (taken[first] || follows[first] != closed) continue;
            Outline run;
            std::size_t last = first;
            for (std::optional<std::size_t> i = first; i && !taken[*i]; i = next[*i]) {
                taken[last = *i] = true;
                run.push_back(borders[last].curve);
            }
            for (const Curve& curve : merged(run))
                runs[first].push_back({curve, borders[first].left, borders[first].right, {}, borders[first].loop});
            if (closed) continue;
            runs[first].front().powers[0] = borders[first].powers[0];
            runs[first].back().powers[1] = borders[last].powers[1];
        }
    }
    std::vector<Border> result;
    for (const std::vector<Border>& run : runs) result.insert(result.end(), run.begin(), run.end());
    return result;
}

}  // namespace gyradius::torsion
