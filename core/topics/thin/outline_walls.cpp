// Finds the walls of a section from its outline. A wall lies between two parallel faces. What is left between walls is
// a joint, in which their centre lines are carried on until they meet.

#include "core/topics/thin/face_pairs.h"

#include "core/results/topic.h"

#include <numeric>

namespace gyradius::thin {
namespace {

/// Books take an open section as thin from about ten thicknesses of wall. At eight, Σ l t³/3 is 8 % off.
constexpr double leastSlenderness = 8;
/// A plate that is stubbier than this counts as no wall, and so does a cell's wall beside the cell's width.
constexpr double leastWallAspect = 2.99;
/// The share of the area that fillets and stubs may take.
constexpr double mostUncovered = 0.12;
/// Of a thickness. Centre lines that miss each other by less are taken to meet.
constexpr double slightMiss = 0.02;
/// The sine of the least angle at which two walls are carried on to their crossing.
constexpr double leastKink = 0.05;

/// Strip i has the ends 2i and 2i + 1.
class Joints {
public:
    Joints(const std::vector<Face>& faces, const std::vector<FacePair>& pairs)
        : jointOf_(2 * pairs.size()), facesBeyond_(2 * pairs.size()) {
        std::iota(jointOf_.begin(), jointOf_.end(), 0);
        std::map<std::size_t, std::vector<Side>> loops;
        for (std::size_t i = 0; i < pairs.size(); ++i) {
            for (const std::size_t face : {pairs[i].right, pairs[i].left}) {
                const std::size_t first = face == pairs[i].right ? 2 * i : 2 * i + 1;
                loops[faces[face].loop].push_back(
                    {face, faces[face].track.placeOf(pairs[i].strip.line.middle()), first});
            }
        }
        for (auto& [loop, sides] : loops) {
            std::ranges::sort(sides, {}, [](const Side& side) { return std::pair(side.face, side.place); });
            for (std::size_t i = 0; i < sides.size(); ++i) join(faces, sides[i], sides[(i + 1) % sides.size()]);
        }
    }

    /// The ends that meet in each joint. A free edge has one.
    std::map<std::size_t, std::vector<std::size_t>> all() const {
        std::map<std::size_t, std::vector<std::size_t>> joints;
        for (std::size_t end = 0; end < jointOf_.size(); ++end) joints[jointOf_[end]].push_back(end);
        return joints;
    }
    /// The faces from one side of a free edge round to the other.
    const std::vector<Track>& facesBeyond(std::size_t end) const { return facesBeyond_[end]; }

private:
    /// Where the outline runs along a strip.
    struct Side {
        std::size_t face = 0;
        double place = 0;
        std::size_t firstEnd = 0;  ///< That which the outline passes first.
    };

    /// The outline leaves one strip and comes to the next within the same joint.
    void join(const std::vector<Face>& faces, const Side& before, const Side& after) {
        const std::size_t left = before.firstEnd ^ 1U;
        const std::size_t gone = jointOf_[left];
        const std::size_t kept = jointOf_[after.firstEnd];
        std::ranges::replace(jointOf_, gone, kept);
        for (std::size_t i = (before.face + 1) % faces.size(); left == after.firstEnd && i != after.face;
             i = (i + 1) % faces.size()) {
            if (faces[i].loop == faces[before.face].loop) facesBeyond_[left].push_back(faces[i].track);
        }
    }

    std::vector<std::size_t> jointOf_;
    std::vector<std::vector<Track>> facesBeyond_;
};

/// From that end outward.
Track outwardFrom(const std::vector<Strip>& strips, std::size_t end) {
    const Track& line = strips[end / 2].line;
    const Track towards = end % 2 == 1 ? line : line.reversed();
    return towards.part(towards.length, towards.length + strips[end / 2].thickness);
}

/// How far a wall goes on to its free edge.
double reachOfTip(const Track& outward, const std::vector<Track>& faces) {
    const bool rounded = !std::ranges::all_of(faces, &Track::isStraight);
    double reach = 0;
    for (const Track& face : faces) {
        const auto places = crossingOf(outward, face, {0, face.length / 2});
        if (rounded) {
            for (const Point p : {face.start, face.middle(), face.end()}) reach = std::max(reach, outward.placeOf(p));
        } else if (places && face.distanceTo(outward.at((*places)[0])) <= slightMiss * outward.length) {
            reach = std::max(reach, (*places)[0]);
        }
    }
    return reach;
}

/// Where the two that are most nearly square cross. If all are in line, halfway between their ends.
Point meetingOfWalls(const std::vector<Track>& outward) {
    Point middle;
    for (const Track& each : outward) middle = middle + each.start / static_cast<double>(outward.size());
    Point meeting = outward[0].at(outward[0].placeOf(middle));
    double squarest = leastKink;
    for (std::size_t i = 0; i < outward.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            const double kink = std::abs(cross(outward[i].heading, outward[k].heading));
            const auto places = crossingOf(outward[k], outward[i], {0, 0});
            if (!places || kink <= squarest + tolerances::parallel) continue;
            squarest = kink;
            meeting = outward[k].at((*places)[0]);
        }
    }
    return meeting;
}

/// Nothing if the centre lines of a joint pass further apart than its walls are thick.
std::optional<std::vector<Strip>> joinedStrips(const std::vector<FacePair>& pairs, const Joints& joints) {
    std::vector<Strip> strips;
    for (const FacePair& pair : pairs) strips.push_back(pair.strip);
    std::vector<double> reach(2 * pairs.size());
    std::vector<Point> places(2 * pairs.size());
    for (const auto& [joint, ends] : joints.all()) {
        std::vector<Track> outward;
        double thickest = 0;
        for (const std::size_t end : ends)
            thickest = std::max(thickest, outward.emplace_back(outwardFrom(strips, end)).length);
        const Point meeting = ends.size() == 1 ? outward[0].at(reachOfTip(outward[0], joints.facesBeyond(ends[0])))
                                               : meetingOfWalls(outward);
        for (std::size_t i = 0; i < ends.size(); ++i) {
            reach[ends[i]] = outward[i].placeOf(meeting);
            const Point foot = outward[i].at(reach[ends[i]]);
            const double miss = distance(foot, meeting);
            if (miss > thickest) return std::nullopt;
            places[ends[i]] = miss > slightMiss * thickest ? foot : meeting;
            if (miss > slightMiss * thickest) strips.push_back({Track::of({foot, meeting})});
        }
    }
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        Track& line = strips[i].line;
        line = line.part(-reach[2 * i], line.length + reach[2 * i + 1]);
        if (line.length <= 0) return std::nullopt;
        const double miss = std::max(distance(line.start, places[2 * i]), distance(line.end(), places[2 * i + 1]));
        if (miss > tolerances::samePlace * line.length)
            line = Track::of({places[2 * i], places[2 * i + 1], std::tan(line.sweep() / 4)});
    }
    return strips;
}

bool areThin(const Walls& walls, double area) {
    double covered = 0;
    for (const Plate& plate : walls.plates) {
        const Wall& wall = plate.whole;
        if (wall.line.length > leastWallAspect * wall.thickness || !wall.line.isStraight()) covered += wall.area();
    }
    const auto isRoomy = [&](const Cell& cell) {
        double around = 0;
        double thickest = 0;
        for (const auto& [index, backwards] : cell.walls) {
            around += walls.all[index].line.length;
            thickest = std::max(thickest, walls.all[index].thickness);
        }
        // For a square or a circle, 4A/l is the width.
        return 4 * cell.area / around > leastWallAspect * thickest;
    };
    return std::abs(covered / area - 1) <= mostUncovered && std::ranges::all_of(walls.cells, isRoomy) &&
           walls.length() >= leastSlenderness * walls.thickest() * (1 - tolerances::sameValue);
}

/// The outline of the section, in which a flange that tapers has its mean thickness throughout.
Outline untaperedBoundary(const Document& document, const Results& results) {
    std::optional<Layout> untapered;
    for (const std::size_t index : results.region.partOfLayer) {
        const Figure& drawn = results.layout.parts[index].figure;
        Figure figure = drawn.profile ? *drawn.profile : drawn;
        if (figure.shape->key("slope") == nullptr || figure["slope"] == 0) continue;
        for (const char* key : {"slope", "r", "r2"}) figure.set(key, 0);
        if (!untapered) untapered = results.layout;
        untapered->parts[index].outline = outlineOf(figure);
    }
    if (!untapered) return results.region.inWorld(results.region.overlay.boundary);
    const Region region = regionOf(document, *untapered);
    return region.inWorld(region.overlay.boundary);
}

}  // namespace

std::optional<Walls> wallsOfOutline(const Document& document, const Results& results, Bends bends) {
    if (results.region.overlay.boundary.size() > 4 * mostWalls) return std::nullopt;
    const Outline boundary = untaperedBoundary(document, results);
    const std::vector<Face> faces = facesOf(boundary);
    const std::vector<FacePair> pairs = pairsOf(faces, boundary, bends);
    if (pairs.empty() || pairs.size() > mostWalls) return std::nullopt;
    const std::optional<std::vector<Strip>> strips = joinedStrips(pairs, Joints(faces, pairs));
    if (!strips) return std::nullopt;
    Walls walls = Walls::of(*strips, toleranceOfWalls(results));
    const bool holds = !walls.all.empty() && areThin(walls, areaOf(results).area) && matchesMaterial(walls, results);
    return holds ? std::optional(std::move(walls)) : std::nullopt;
}

}  // namespace gyradius::thin
