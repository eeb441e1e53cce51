#include "core/topics/thin/route.h"

namespace gyradius::thin {
namespace {

/// A depth-first search from the last node. A wall that leads back to a node already seen is cut there.
class RouteSearch {
public:
    RouteSearch(const Walls& walls, Route& route, std::optional<std::size_t> cutWall)
        : walls_(walls), route_(route), cutWall_(cutWall), seen_(walls.nodes.size()), taken_(walls.all.size()) {}

    std::vector<std::size_t> legsInto(std::size_t node) {
        seen_[node] = true;
        std::vector<std::size_t> legs;
        for (const std::size_t index : walls_.wallsAt(node)) {
            const Wall& wall = walls_.all[index];
            if (taken_[index] || (index == cutWall_ && wall.to != node)) continue;
            taken_[index] = true;
            const bool backwards = wall.to != node;
            const std::size_t start = backwards ? wall.to : wall.from;
            Leg leg{index, backwards, backwards ? wall.line.reversed() : wall.line, {}, seen_[start]};
            if (!leg.startsAtCut) leg.inflows = legsInto(start);
            legs.push_back(route_.legs.size());
            route_.legs.push_back(std::move(leg));
        }
        return legs;
    }

private:
    const Walls& walls_;
    Route& route_;
    std::optional<std::size_t> cutWall_;
    std::vector<bool> seen_;
    std::vector<bool> taken_;
};

/// The joint that lies furthest along the force, so that the flow from the other side counts as positive. A strip
/// without a branch is followed from one free edge to the other, as its flow runs.
std::size_t lastNodeOf(const Walls& walls, Point force) {
    std::size_t last = 0;
    bool isStrip = walls.cells.empty();
    for (std::size_t node = 0; node < walls.nodes.size(); ++node) isStrip = isStrip && walls.wallsAt(node).size() <= 2;
    const auto rank = [&](std::size_t node) {
        return std::pair(
            (walls.wallsAt(node).size() == 1) == isStrip,
            std::round(dot(walls.nodes[node] - walls.nodes[0], normalised(force)) / walls.tolerance / 1e3));
    };
    for (std::size_t node = 1; node < walls.nodes.size(); ++node) {
        if (rank(node) > rank(last)) last = node;
    }
    return last;
}

}  // namespace

Route Route::of(const Walls& walls, Point centroid, Point force) {
    Route route{.lastNode = lastNodeOf(walls, force)};
    std::optional<std::size_t> cutWall;
    const Axis constant = force.x == 0 ? Axis::X : Axis::Y;
    const auto isOnMirror = [&](Point p) { return std::abs(along(p - centroid, constant)) <= walls.tolerance; };
    if (walls.cells.size() == 1 && (force.x == 0 || force.y == 0) && walls.imagesUnder(mirrorIn(constant, centroid))) {
        for (const auto& [index, backwards] : walls.cells[0].walls) {
            const Wall& wall = walls.all[index];
            const bool inMiddle = isOnMirror(wall.line.middle()) && wall.from != wall.to;
            if (cutWall || !(inMiddle || (isOnMirror(wall.line.start) && walls.wallsAt(wall.from).size() == 2)))
                continue;
            cutWall = index;
            route.lastNode = wall.from;
            route.cut = inMiddle ? Cut::InMiddleOfLeg : Cut::AtStartOfLeg;
        }
    }
    RouteSearch(walls, route, cutWall).legsInto(route.lastNode);
    return route;
}

bool passesThrough(const Wall& wall, Point point, double tolerance) {
    return wall.line.isStraight() && std::abs(cross(wall.line.heading, point - wall.line.start)) <= tolerance;
}

Point poleOf(const Walls& walls, const Route& route) {
    std::vector<Point> candidates{walls.nodes[route.lastNode]};
    // Late in the route, so that the walls with a lever arm are those whose flow is worked first.
    for (auto leg = route.legs.rbegin(); leg != route.legs.rend(); ++leg)
        candidates.push_back(walls.nodes[leg->isBackwards ? walls.all[leg->wall].to : walls.all[leg->wall].from]);
    for (const Wall& wall : walls.all) {
        if (!wall.line.isStraight()) candidates.push_back(wall.line.centre());
    }
    return std::ranges::min(candidates, {}, [&](Point pole) {
        constexpr int ofArcOffCentre = 4;  // Its lever arm changes along it, which takes a long integral.
        int effort = 0;
        for (const Wall& wall : walls.all) {
            if (wall.line.isStraight()) effort += passesThrough(wall, pole, walls.tolerance) ? 0 : 1;
            else effort += distance(wall.line.centre(), pole) <= walls.tolerance ? 1 : ofArcOffCentre;
        }
        return effort;
    });
}

}  // namespace gyradius::thin
