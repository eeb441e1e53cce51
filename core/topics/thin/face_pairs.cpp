#include "core/topics/thin/face_pairs.h"

namespace gyradius::thin {
namespace {

/// Radians. Corners that were typed with four figures leave the faces of a wall this far from parallel.
constexpr double parallelFaces = 2e-3;
/// In thicknesses: the shortest stub that is a wall, and the radius below which a bend is a rounded corner.
constexpr double shortestStub = 0.25;
constexpr double tightBend = 3;
/// Radians. A bend that turns further has no corner near it.
constexpr double widestCorner = 0.75 * pi;

void addStraightPair(std::vector<Strip>& strips, const Track& right, const Track& left) {
    if (distance(right.heading, -left.heading) > parallelFaces) return;
    const double from = std::max(0.0, right.placeOf(left.end()));
    const double to = std::min(right.length, right.placeOf(left.start));
    const double thickness = cross(right.heading, left.at(left.placeOf(right.at((from + to) / 2))) - right.start);
    if (to > from && thickness > 0) strips.push_back({right.part(from, to).beside(thickness / 2), thickness});
}

/// The outer face runs counter-clockwise.
void addBentPairs(std::vector<Strip>& strips, const Track& outer, const Track& inner) {
    const double thickness = outer.radius() - inner.radius();
    if (thickness <= 0 || distance(outer.centre(), inner.centre()) > parallelFaces * thickness) return;
    const Track middle = outer.beside(thickness / 2);
    const Track other = inner.beside(thickness / 2).reversed();
    const double round = 2 * pi * middle.radius();
    const auto isWhole = [&](const Track& track) { return track.length >= round * (1 - tolerances::sameValue); };
    if (isWhole(middle) || isWhole(other)) return strips.push_back({isWhole(other) ? middle : other, thickness});
    for (const double turns : {-1, 0, 1}) {
        const double start = middle.placeOf(other.start) + turns * round;
        const double from = std::max(0.0, start);
        const double to = std::min(middle.length, start + other.length);
        if (to > from) strips.push_back({middle.part(from, to), thickness});
    }
}

bool liesWithin(Point p, const Strip& strip) {
    constexpr double margin = 0.01;  // Of the thickness. The strip's own corners are not within it.
    const double s = strip.line.placeOf(p);
    return s > margin * strip.thickness && s < strip.line.length - margin * strip.thickness &&
           distance(p, strip.line.at(s)) < (0.5 - margin) * strip.thickness;
}

bool isWall(const Strip& strip, const std::vector<Face>& faces, const Outline& boundary, Bends bends) {
    const Track& line = strip.line;
    if (line.length < shortestStub * strip.thickness ||
        (bends == Bends::AsCorners && !line.isStraight() && line.radius() < tightBend * strip.thickness &&
         line.sweep() < widestCorner))
        return false;
    const auto intrudes = [&](const Face& face) {
        return liesWithin(face.track.start, strip) || liesWithin(face.track.middle(), strip) ||
               liesWithin(face.track.at(std::clamp(face.track.placeOf(line.middle()), 0.0, face.track.length)), strip);
    };
    return std::ranges::none_of(faces, intrudes) && encloses(boundary, line.middle());
}

}  // namespace

std::vector<Face> facesOf(const Outline& boundary) {
    if (boundary.size() > 4 * mostWalls ||
        std::ranges::any_of(boundary, [](const Curve& curve) { return curve.span != nullptr; }))
        return {};
    std::vector<Face> faces;
    const Outline ordered = chained(boundary);
    std::size_t loop = 0;
    for (const std::span<const Curve> chain : chainsOf(ordered)) {
        const std::size_t first = faces.size();
        for (const Curve& curve : chain) {
            const Track track = Track::of(curve);
            if (faces.size() > first && faces.back().track.continuesInto(track))
                faces.back().track.length += track.length;
            else faces.push_back({track, loop});
        }
        if (faces.size() > first + 1 && faces.back().track.continuesInto(faces[first].track)) {
            faces.back().track.length += faces[first].track.length;
            faces.erase(faces.begin() + static_cast<std::ptrdiff_t>(first));
        }
        ++loop;
    }
    return faces;
}

std::vector<FacePair> pairsOf(const std::vector<Face>& faces, const Outline& boundary, Bends bends) {
    std::vector<FacePair> candidates;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        const Track& right = faces[i].track;
        // Each straight pair is found once: from the face that runs to the right, or else upward.
        const Point favoured = direction(20);
        for (std::size_t k = 0; k < faces.size(); ++k) {
            const Track& left = faces[k].track;
            std::vector<Strip> strips;
            if (right.isStraight() && left.isStraight() && dot(right.heading - left.heading, favoured) > 0)
                addStraightPair(strips, right, left);
            else if (right.curvature > 0 && left.curvature < 0) addBentPairs(strips, right, left);
            for (const Strip& strip : strips) {
                if (isWall(strip, faces, boundary, bends)) candidates.push_back({strip, i, k});
            }
        }
    }
    // A rectangle lies between its long sides, and not between its short ones.
    std::ranges::stable_sort(candidates, {},
                             [](const FacePair& pair) { return pair.strip.thickness / pair.strip.line.length; });
    std::vector<FacePair> pairs;
    for (const FacePair& candidate : candidates) {
        const auto overlaps = [&](const FacePair& kept) {
            return liesWithin(candidate.strip.line.middle(), kept.strip) ||
                   liesWithin(kept.strip.line.middle(), candidate.strip);
        };
        if (std::ranges::none_of(pairs, overlaps)) pairs.push_back(candidate);
    }
    const double pitch = tolerances::samePlace * boundsOf(boundary).size() * 1e3;
    std::ranges::sort(pairs, {}, [&](const FacePair& pair) {
        return std::pair(-std::round(pair.strip.line.middle().y / pitch), pair.strip.line.middle().x);
    });
    return pairs;
}

}  // namespace gyradius::thin
