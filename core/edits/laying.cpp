// The overlap with the material is estimated from a few points on rings about the centre. The choices differ by a whole
// quadrant, so an overlay of each would be wasted on every move of the pointer.

#include "core/edits/laying.h"

namespace gyradius {
namespace {

/// Along each edge, off its ends and its middle, where edges of the material are likely to pass.
constexpr std::array sampleShares{0.07, 0.23, 0.41, 0.59, 0.77, 0.93};
/// As shares of the radius. The smallest finds a wall that is thin beside it.
constexpr std::array sampleRings{0.05, 0.3, 0.6, 0.9};
/// How far outside a straight edge to look for material, as a share of its length.
constexpr double contactDepth = 1e-3;

/// The first counts before the second. `boundary` is in monotone pieces.
std::pair<int, int> suitability(const Outline& boundary, const Outline& outline, const Frame& frame, bool hole) {
    const auto covered = [&](Point p) {
        int winding = 0;
        for (const Curve& curve : boundary) winding += rayCrossing(curve, frame(p), Axis::X);
        return winding != 0 ? 1 : 0;
    };
    int overlap = 0;
    int contact = 0;
    for (const Curve& edge : outline) {
        for (const double s : sampleShares) {
            if (edge.isLine()) contact += covered(edge.pointAt(s) - leftOf(edge.end - edge.start) * contactDepth);
            for (const double ring : sampleRings) overlap += edge.isArc() ? covered(edge.pointAt(s) * ring) : 0;
        }
    }
    return hole ? std::pair(overlap, 0) : std::pair(-overlap, contact);
}

}  // namespace

double turnSuiting(const Region& material, const Outline& outline, Point centre, bool hole,
                   const std::vector<double>& turns) {
    const Outline boundary = monotone(material.overlay.boundary);
    std::vector<std::pair<int, int>> merits;
    for (const double turn : turns)
        merits.push_back(suitability(boundary, outline, Frame::placed(centre - material.origin, turn), hole));
    return turns[static_cast<std::size_t>(std::ranges::max_element(merits) - merits.begin())];
}

}  // namespace gyradius
