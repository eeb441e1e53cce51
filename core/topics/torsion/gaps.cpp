// Finds hairline gaps: pairs of free edges that face each other closely across a void, and are far apart along the
// outline. The second condition leaves out small holes and notches, and the cusp where a curve touches another.

#include "core/topics/torsion/gaps.h"

#include "core/geometry/box_tree.h"
#include "core/geometry/integrals.h"
#include "core/topics/torsion/bodies.h"

namespace gyradius::torsion {
namespace {

/// A gap is narrower than this share of the section's size, which is about a pixel where the section fills the canvas,
constexpr double widestOfSize = 2e-3;
/// and than this share of the mean thickness of its walls.
constexpr double widestOfThickness = 0.1;
/// The way round it is longer than a wall is thick, and than this many times its width.
constexpr double leastDetour = 20;
/// The cosine of the angle between a face's normal and a line across the gap, at a corner.
constexpr double leastFacing = 0.1;
/// The sine of that angle where a curve comes nearest to another.
constexpr double squareAcross = 1e-5;
/// Of the search for that place. Each keeps two thirds of the range.
constexpr int approachSteps = 45;

/// A free edge, and where it lies along its loop.
struct Face {
    const Border* border = nullptr;
    std::size_t loop = 0;  ///< Among those of all bodies.
    double from = 0;
    double length = 0;
};

class GapFinder {
public:
    GapFinder(const std::vector<Body>& bodies, const Region& region, const AreaProperties& area)
        : region_(region), thickness_(2 * area.area / area.perimeter),
          widest_(std::min(widestOfSize * area.localBounds.size(), widestOfThickness * thickness_)) {
        for (const Body& body : bodies) {
            const std::size_t first = perimeters_.size();
            perimeters_.resize(first + body.loops.size());
            for (const Border& border : body.borders) {
                if (border.right != 0) continue;
                double& passed = perimeters_[first + border.loop];
                passed +=
                    faces_.emplace_back(Face{&border, first + border.loop, passed, lengthOf(border.curve)}).length;
            }
        }
    }

    std::vector<Gap> run() const {
        std::vector<Box> boxes;
        for (const Face& face : faces_) boxes.push_back(boundsOf({face.border->curve}).grown(widest_ / 2));
        std::vector<Gap> gaps;
        BoxTree(std::move(boxes)).forEachPair([&](std::size_t a, std::size_t b) {
            if (const std::optional<Gap> gap = gapBetween(faces_[a], faces_[b])) gaps.push_back(*gap);
        });
        std::ranges::sort(gaps, {}, [](const Gap& gap) { return std::pair(gap.place.x, gap.place.y); });
        return gaps;
    }

private:
    /// The parameters on two faces.
    using Pair = std::array<double, 2>;

    /// Where the two faces may begin or cease to run beside each other, and where they come nearest.
    static std::vector<Pair> candidatesOf(const Curve& a, const Curve& b) {
        std::vector<Pair> pairs;
        for (const double s : {0.0, 0.5, 1.0}) {
            pairs.push_back({s, nearest(b, a.pointAt(s)).s});
            pairs.push_back({nearest(a, b.pointAt(s)).s, s});
        }
        if ((a.isLine() && b.isLine()) || a.start == b.end || a.end == b.start) return pairs;
        double low = 0;
        double high = 1;
        for (int step = 0; step < approachSteps; ++step) {
            const double third = (high - low) / 3;
            if (nearest(b, a.pointAt(low + third)).distance < nearest(b, a.pointAt(high - third)).distance)
                high -= third;
            else low += third;
        }
        pairs.push_back({low, nearest(b, a.pointAt(low)).s});
        return pairs;
    }

    bool facesAcrossVoid(const Face& a, const Face& b, Pair at) const {
        const Jet first = a.border->curve.headingAt(at[0]);
        const Jet second = b.border->curve.headingAt(at[1]);
        const double width = distance(first.point, second.point);
        if (width <= region_.overlay.tolerance || width >= widest_) return false;
        const Point across = (second.point - first.point) / width;
        if (cross(across, first.velocity) < leastFacing || cross(second.velocity, across) < leastFacing) return false;
        const auto isCorner = [](const Face& face, double s) {
            return (s == 0 && face.border->powers[0] > 0) || (s == 1 && face.border->powers[1] > 0);
        };
        return isCorner(a, at[0]) || isCorner(b, at[1]) || (a.border->curve.isLine() && b.border->curve.isLine()) ||
               std::abs(cross(first.velocity, second.velocity)) < squareAcross;
    }

    bool isShortCut(const Face& a, const Face& b, Pair at) const {
        if (a.loop != b.loop) return true;
        const double oneWay = std::abs(a.from + at[0] * a.length - b.from - at[1] * b.length);
        const double width = distance(a.border->curve.pointAt(at[0]), b.border->curve.pointAt(at[1]));
        return std::min(oneWay, perimeters_[a.loop] - oneWay) > std::max(thickness_, leastDetour * width);
    }

    std::optional<Gap> gapBetween(const Face& a, const Face& b) const {
        const Curve& first = a.border->curve;
        const Curve& second = b.border->curve;
        std::vector<Pair> pairs = candidatesOf(first, second);
        if (std::ranges::none_of(pairs, [&](Pair at) { return facesAcrossVoid(a, b, at) && isShortCut(a, b, at); }))
            return std::nullopt;
        // A wedge ends where its faces touch.
        std::erase_if(pairs, [&](Pair at) {
            return !facesAcrossVoid(a, b, at) &&
                   distance(first.pointAt(at[0]), second.pointAt(at[1])) > region_.overlay.tolerance;
        });
        const auto [low, high] = std::ranges::minmax(pairs);
        const auto crossingAt = [&](Pair at) {
            return Gap::Crossing{first.pointAt(at[0]) + region_.origin, second.pointAt(at[1]) + region_.origin};
        };
        const Gap::Crossing middle = crossingAt({(low[0] + high[0]) / 2, (low[1] + high[1]) / 2});
        return Gap{{crossingAt(low), crossingAt(high)},
                   {first.part(low[0], high[0]).bulge, second.part(low[1], high[1]).bulge},
                   midpoint(middle[0], middle[1])};
    }

    const Region& region_;
    double thickness_;
    double widest_;
    std::vector<Face> faces_;
    std::vector<double> perimeters_;  ///< Of each loop.
};

}  // namespace

Point Gap::span() const {
    const Point first = ends[0][1] - ends[0][0];
    const Point second = ends[1][1] - ends[1][0];
    return norm(first) >= norm(second) ? first : second;
}

std::vector<Gap> gapsOf(const std::vector<Body>& bodies, const Region& region, const AreaProperties& area) {
    return GapFinder(bodies, region, area).run();
}

}  // namespace gyradius::torsion
