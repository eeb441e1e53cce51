#include "core/topics/thin/walls.h"

#include "core/geometry/integrals.h"

#include <numeric>

namespace gyradius::thin {
namespace {

bool isSameThickness(double a, double b) {
    constexpr double faceNoise = 1e-7;  // A thickness may be the difference of two far larger coordinates.
    return std::abs(a - b) <= faceNoise * a;
}

std::size_t nodeAt(Walls& walls, Point place) {
    const auto known =
        std::ranges::find_if(walls.nodes, [&](Point node) { return distance(node, place) <= walls.tolerance; });
    if (known != walls.nodes.end()) return static_cast<std::size_t>(known - walls.nodes.begin());
    walls.nodes.push_back(place);
    return walls.nodes.size() - 1;
}

void addCrossings(Walls& walls, const Track& a, const Track& b) {
    if (distance(a.middle(), b.middle()) > (a.length + b.length) / 2) return;
    const auto guessesOn = [](const Track& track) {
        return track.isStraight() ? std::vector{0.5} : std::vector{0.1, 0.3, 0.5, 0.7, 0.9};
    };
    for (const double onFirst : guessesOn(a)) {
        for (const double onSecond : guessesOn(b)) {
            const auto places = crossingOf(a, b, {onFirst * a.length, onSecond * b.length});
            if (!places) continue;
            // Where two only touch, Newton's method stops short of the point.
            constexpr double leastAngle = 1e-3;
            const Point p = a.at((*places)[0]);
            if (std::abs(cross(a.headingAt((*places)[0]), b.headingAt((*places)[1]))) > leastAngle &&
                std::max(a.distanceTo(p), b.distanceTo(p)) <= walls.tolerance)
                nodeAt(walls, p);
        }
    }
}

/// Cut at every node that lies on it. Of two walls along the same line, the thicker counts.
void addCut(Walls& walls, const Wall& wall) {
    std::vector<std::pair<double, std::size_t>> stops{{0, wall.from}, {wall.line.length, wall.to}};
    for (std::size_t node = 0; node < walls.nodes.size(); ++node) {
        const double s = wall.line.placeOf(walls.nodes[node]);
        if (s > walls.tolerance && s < wall.line.length - walls.tolerance &&
            distance(wall.line.at(s), walls.nodes[node]) <= walls.tolerance)
            stops.emplace_back(s, node);
    }
    std::ranges::sort(stops);
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const Wall piece{wall.line.part(stops[i - 1].first, stops[i].first), wall.thickness, stops[i - 1].second,
                         stops[i].second};
        const auto twin = std::ranges::find_if(walls.all, [&](const Wall& other) {
            return std::minmax(other.from, other.to) == std::minmax(piece.from, piece.to) &&
                   distance(other.line.middle(), piece.line.middle()) <= walls.tolerance;
        });
        if (twin == walls.all.end()) walls.all.push_back(piece);
        else twin->thickness = std::max(twin->thickness, piece.thickness);
    }
}

/// The two as one, in the direction of the first, if they go on into each other at that node.
std::optional<Wall> joinedAt(std::size_t node, const Wall& first, const Wall& second) {
    const Wall in = first.to == node ? first : first.reversed();
    const Wall out = second.from == node ? second : second.reversed();
    if (in.to != node || out.from != node || !isSameThickness(in.thickness, out.thickness) ||
        !in.line.continuesInto(out.line))
        return std::nullopt;
    Wall whole{in.line, in.thickness, in.from, out.to};
    whole.line.length += out.line.length;
    return first.to == node ? whole : whole.reversed();
}

void dropIdleNodes(Walls& walls) {
    for (std::size_t node = walls.nodes.size(); node-- > 0;) {
        const std::vector<std::size_t> there = walls.wallsAt(node);
        const std::optional<Wall> whole = there.size() == 2 && there[0] != there[1]
                                              ? joinedAt(node, walls.all[there[0]], walls.all[there[1]])
                                              : std::nullopt;
        if (!whole && !there.empty()) continue;
        if (whole) {
            walls.all[there[0]] = *whole;
            walls.all.erase(walls.all.begin() + static_cast<std::ptrdiff_t>(there[1]));
        }
        walls.nodes.erase(walls.nodes.begin() + static_cast<std::ptrdiff_t>(node));
        for (Wall& wall : walls.all) {
            for (std::size_t* end : {&wall.from, &wall.to}) *end -= *end > node ? 1 : 0;
        }
    }
}

/// A ring without a branch has no node of its own. Its lowest point is where a vertical force has no flow.
void startRingsAtBottom(Walls& walls) {
    for (Wall& wall : walls.all) {
        if (wall.from != wall.to || walls.wallsAt(wall.from).size() != 2) continue;
        Track& ring = wall.line;
        ring = {
            ring.centre() - Point{0, ring.radius()}, {ring.curvature > 0 ? 1.0 : -1.0, 0}, ring.length, ring.curvature};
        walls.nodes[wall.from] = ring.start;
    }
}

std::size_t countPieces(const Walls& walls) {
    std::vector<std::size_t> pieceOf(walls.nodes.size());
    std::iota(pieceOf.begin(), pieceOf.end(), 0);
    std::size_t count = pieceOf.size();
    for (const Wall& wall : walls.all) {
        const std::size_t gone = pieceOf[wall.to];
        const std::size_t kept = pieceOf[wall.from];
        if (gone != kept) --count;
        std::ranges::replace(pieceOf, gone, kept);
    }
    return count;
}

using Passage = std::pair<std::size_t, bool>;

Wall wallOf(const Walls& walls, Passage passage) {
    return passage.second ? walls.all[passage.first].reversed() : walls.all[passage.first];
}

/// The sharpest turn to the left, which keeps a face on the left.
Passage nextRoundFace(const Walls& walls, Passage arriving) {
    // The way to a point a little along each wall also tells apart those that leave in the same direction.
    const auto wayOf = [](const Wall& wall, double step) { return wall.line.headingAt(step); };
    const Wall back = wallOf(walls, {arriving.first, !arriving.second});
    const double step = 1e3 * walls.tolerance;
    Passage best{arriving.first, !arriving.second};
    double least = infinity;
    for (const std::size_t index : walls.wallsAt(back.from)) {
        for (const bool backwards : {false, true}) {
            const Wall leaving = wallOf(walls, {index, backwards});
            if (leaving.from != back.from || (index == arriving.first && backwards != arriving.second)) continue;
            const Point a = wayOf(leaving, step);
            const Point b = wayOf(back, step);
            const double angle = std::atan2(cross(a, b), dot(a, b));
            const double clockwise = angle > 0 ? angle : angle + 2 * pi;
            if (clockwise < least) best = {index, backwards};
            least = std::min(least, clockwise);
        }
    }
    return best;
}

std::vector<Cell> cellsOf(const Walls& walls) {
    std::vector<Cell> cells;
    if (walls.all.size() + walls.pieces == walls.nodes.size()) return cells;
    std::vector<std::array<bool, 2>> passed(walls.all.size());
    for (std::size_t first = 0; first < 2 * walls.all.size(); ++first) {
        std::vector<Passage> round;
        for (Passage at{first / 2, first % 2 == 1}; !passed[at.first][at.second ? 1 : 0];
             at = nextRoundFace(walls, at)) {
            passed[at.first][at.second ? 1 : 0] = true;
            round.push_back(at);
        }
        Cell cell;
        // A fin is passed on both sides, and bounds nothing.
        std::ranges::copy_if(round, std::back_inserter(cell.walls), [&](Passage passage) {
            return std::ranges::count(round, passage.first, &Passage::first) == 1;
        });
        for (const Passage& passage : cell.walls) {
            const Outline curves = transformed(wallOf(walls, passage).line.curves(), Frame::shift(-walls.nodes[0]));
            cell.area += static_cast<double>(momentsOf(curves).area);
        }
        if (cell.area > 0) cells.push_back(std::move(cell));
    }
    return cells;
}

std::vector<Plate> platesOf(const Walls& walls) {
    std::vector<Plate> plates;
    for (std::size_t i = 0; i < walls.all.size(); ++i) plates.push_back({walls.all[i], {i}});
    for (std::size_t i = 0; i < plates.size() && walls.cells.empty(); ++i) {
        for (std::size_t k = i + 1; k < plates.size() && plates[i].whole.line.isStraight(); ++k) {
            std::optional<Wall> whole = joinedAt(plates[i].whole.to, plates[i].whole, plates[k].whole);
            if (!whole) whole = joinedAt(plates[i].whole.from, plates[i].whole, plates[k].whole);
            if (!whole) continue;
            plates[i].whole = *whole;
            plates[i].walls.push_back(plates[k].walls[0]);
            plates.erase(plates.begin() + static_cast<std::ptrdiff_t>(k));
            k = i;
        }
    }
    return plates;
}

}  // namespace

double Cell::senseOf(std::size_t wall) const {
    const auto found = std::ranges::find(walls, wall, &Passage::first);
    return found == walls.end() ? 0 : found->second ? -1 : 1;
}

Walls Walls::of(const std::vector<Strip>& strips, double tolerance) {
    Walls walls{.tolerance = tolerance};
    std::vector<Wall> uncut;
    for (const Strip& strip : strips) {
        if (strip.line.length <= tolerance) continue;
        const std::size_t from = nodeAt(walls, strip.line.start);
        if (strip.endsInSlit) walls.nodes.push_back(strip.line.end());
        const std::size_t to = strip.endsInSlit ? walls.nodes.size() - 1 : nodeAt(walls, strip.line.end());
        uncut.push_back({strip.line, strip.thickness, from, to});
    }
    for (std::size_t i = 0; i < uncut.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) addCrossings(walls, uncut[k].line, uncut[i].line);
    }
    for (const Wall& wall : uncut) addCut(walls, wall);
    dropIdleNodes(walls);
    startRingsAtBottom(walls);
    walls.pieces = countPieces(walls);
    walls.cells = cellsOf(walls);
    walls.plates = platesOf(walls);
    return walls;
}

std::vector<std::size_t> Walls::wallsAt(std::size_t node) const {
    std::vector<std::size_t> there;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i].from == node) there.push_back(i);
        if (all[i].to == node) there.push_back(i);
    }
    return there;
}

double Walls::length() const {
    double sum = 0;
    for (const Wall& wall : all) sum += wall.line.length;
    return sum;
}

double Walls::thickest() const {
    return std::ranges::max(all, {}, &Wall::thickness).thickness;
}

std::string Walls::labelOf(std::size_t wall) const {
    constexpr std::ptrdiff_t letters = 26;
    for (std::size_t i = 0; i < plates.size(); ++i) {
        const std::vector<std::size_t>& own = plates[i].walls;
        const std::ptrdiff_t place = std::ranges::find(own, wall) - own.begin();
        if (place == std::ssize(own)) continue;
        if (own.size() == 1) return labelOfPlate(i);
        return labelOfPlate(i) +
               (place < letters ? std::string(1, static_cast<char>('a' + place)) : "." + std::to_string(place + 1));
    }
    return {};
}

std::optional<std::vector<std::size_t>> Walls::imagesUnder(const Frame& motion) const {
    const auto meet = [&](Point a, Point b) { return distance(motion(a), b) <= tolerance; };
    std::vector<std::size_t> images;
    for (const Wall& wall : all) {
        const Track& a = wall.line;
        const auto image = std::ranges::find_if(all, [&](const Wall& other) {
            const Track& b = other.line;
            if (!isSameThickness(wall.thickness, other.thickness) || std::abs(a.length - b.length) > tolerance)
                return false;
            // A ring without a branch may start anywhere.
            if (wall.from == wall.to && wallsAt(wall.from).size() == 2) return meet(a.centre(), b.centre());
            return meet(a.middle(), b.middle()) && (meet(a.start, b.start) || meet(a.start, b.end()));
        });
        if (image == all.end()) return std::nullopt;
        images.push_back(static_cast<std::size_t>(image - all.begin()));
    }
    return images;
}

std::string labelOfPlate(std::size_t plate) {
    return "w" + std::to_string(plate + 1);
}

Frame mirrorIn(Axis constant, Point through) {
    return constant == Axis::X ? Frame{{-1, 0}, {0, 1}, {2 * through.x, 0}}
                               : Frame{{1, 0}, {0, -1}, {0, 2 * through.y}};
}

}  // namespace gyradius::thin
