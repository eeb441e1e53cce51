// The walls of a section that was drawn by its centre lines.

#include "core/topics/thin/wall_finding.h"

#include "core/results/topic.h"
#include "core/shapes/thin_wall.h"

namespace gyradius::thin {
namespace {

std::vector<Strip> stripsOfPart(const PlacedPart& part) {
    std::vector<Strip> strips;
    for (const WallSegment& segment : segmentsOf(part.figure)) {
        const Curve& own = segment.curve;
        const double bulge = part.frame.determinant() < 0 ? -own.bulge : own.bulge;
        strips.push_back({Track::of({part.frame(own.start), part.frame(own.end), bulge}), segment.thickness});
    }
    return strips;
}

/// A wall that ends on the face of another, or within it, is taken to that one's centre line.
Track reaching(const Track& line, std::size_t own, const std::vector<Strip>& strips, double tolerance) {
    const Point tip = line.end();
    std::optional<double> length;
    for (std::size_t i = 0; i < strips.size(); ++i) {
        const Strip& other = strips[i];
        const double gap = other.line.distanceTo(tip);
        if (i == own || gap > other.thickness / 2 + tolerance) continue;
        if (gap <= tolerance) return line;
        const auto places = crossingOf(line, other.line, {line.length, other.line.placeOf(tip)});
        if (places && other.line.distanceTo(line.at((*places)[0])) <= tolerance && (*places)[0] > line.length / 2)
            length = (*places)[0];
    }
    return line.part(0, length.value_or(line.length));
}

}  // namespace

double toleranceOfWalls(const Results& results) {
    const Box& box = areaOf(results).bounds;
    return 10 * (tolerances::samePlace * box.size() + tolerances::formulaNoise * box.reach());
}

bool matchesMaterial(const Walls& walls, const Results& results) {
    const Outline loops = chained(results.region.overlay.boundary);
    std::array<std::size_t, 2> solidsAndBores{};
    for (const std::span<const Curve> loop : chainsOf(loops))
        ++solidsAndBores[momentsOf(Outline(loop.begin(), loop.end())).area < 0 ? 1 : 0];
    return solidsAndBores == std::array{walls.pieces, walls.cells.size()};
}

std::optional<Point> nearMissOf(const Walls& walls, bool areOnePart) {
    for (std::size_t node = 0; node < walls.nodes.size(); ++node) {
        const std::vector<std::size_t> there = walls.wallsAt(node);
        if (there.size() != 1) continue;
        const Point tip = walls.nodes[node];
        const Wall& own = walls.all[there[0]];
        const std::size_t root = own.from == node ? own.to : own.from;
        for (const Wall& other : walls.all) {
            const double reach = other.thickness / 2 + own.thickness;
            const auto isSlitTo = [&](std::size_t end) {
                return areOnePart && walls.wallsAt(end).size() == 1 && distance(walls.nodes[end], tip) <= 2 * reach;
            };
            if (other.from != root && other.to != root && other.line.distanceTo(tip) <= reach &&
                !isSlitTo(other.from) && !isSlitTo(other.to))
                return tip;
        }
    }
    return std::nullopt;
}

std::optional<Walls> wallsOfParts(const Document& document, const Results& results) {
    const std::vector<std::size_t>& parts = results.region.partOfLayer;
    if (std::ranges::any_of(
            parts, [&](std::size_t i) { return !document.parts[i].shape->isWall() || document.parts[i].hole; }))
        return std::nullopt;
    const double tolerance = toleranceOfWalls(results);
    std::vector<Strip> strips;
    std::vector<std::array<std::size_t, 2>> openParts;  // The first and the last strip of each.
    for (const std::size_t index : parts) {
        const PlacedPart& part = results.layout.parts[index];
        const std::size_t first = strips.size();
        std::ranges::copy(stripsOfPart(part), std::back_inserter(strips));
        if (strips.size() > mostWalls) return std::nullopt;
        if (part.figure.closed) continue;
        strips.back().endsInSlit = distance(strips[first].line.start, strips.back().line.end()) <= tolerance;
        if (!strips.back().endsInSlit) openParts.push_back({first, strips.size() - 1});
    }
    for (const auto& [first, last] : openParts) {
        strips[first].line = reaching(strips[first].line.reversed(), first, strips, tolerance).reversed();
        strips[last].line = reaching(strips[last].line, last, strips, tolerance);
    }
    Walls walls = Walls::of(strips, tolerance);
    walls.areDrawn = true;
    const bool holds =
        parts.size() == 1 || std::ranges::any_of(strips, &Strip::endsInSlit) || matchesMaterial(walls, results);
    return holds && !walls.all.empty() ? std::optional(std::move(walls)) : std::nullopt;
}

}  // namespace gyradius::thin
