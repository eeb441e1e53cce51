// Integrals along the centre lines, by Gauss's rule. It is exact for a straight wall, and to rounding for an arc.

#include "core/topics/thin/thin.h"

#include "core/geometry/numeric.h"

#include <Eigen/Cholesky>

namespace gyradius::thin {
namespace {

/// I2 over I1. Below this the walls lie in one straight line.
constexpr double flatSection = 1e-12;

/// From the start of a line up to that place.
template <class Integrand>
auto integralAlong(const Track& line, double place, const Integrand& integrand) {
    constexpr double longestTurn = 2;  // Radians, for one application of the rule.
    const int count = 1 + static_cast<int>(std::abs(line.curvature * place) / longestTurn);
    decltype(integrand(0.0)) sum{};
    for (int i = 0; i < count; ++i) {
        for (const GaussNode& node : gaussRule())
            sum = sum + integrand((i + node.at) * place / count) * (node.weight * place / count);
    }
    return sum;
}

double flowInWall(const Walls& walls, const std::vector<double>& cellFlows, std::size_t wall) {
    double flow = 0;
    for (std::size_t i = 0; i < cellFlows.size(); ++i) flow += walls.cells[i].senseOf(wall) * cellFlows[i];
    return flow;
}

std::optional<Point> rateOfFlow(const Inertia& inertia, Point force) {
    const auto [ix, iy, ixy] = inertia;
    const double determinant = ix * iy - ixy * ixy;
    if (determinant > flatSection * inertia.polar() * inertia.polar())
        return Point{ix * force.x - ixy * force.y, iy * force.y - ixy * force.x} / determinant;
    const Point line = normalised(iy > ix ? Point{iy, ixy} : Point{ixy, ix});
    if (std::abs(cross(line, force)) > tolerances::parallel * norm(force)) return std::nullopt;
    return force / inertia.polar();
}

/// Adds to each cell the constant flow with which it does not twist.
void closeCells(ShearFlow& flow, const CentreLineSection& section) {
    const Walls& walls = section.walls;
    std::vector<double> circuits(walls.cells.size());
    for (std::size_t i = 0; i < flow.route.legs.size(); ++i) {
        const Leg& leg = flow.route.legs[i];
        const double thickness = walls.all[leg.wall].thickness;
        if (thickness == 0) continue;
        const double force = integralAlong(leg.line, leg.line.length, [&](double s) { return flow.at(section, i, s); });
        for (std::size_t k = 0; k < circuits.size(); ++k)
            circuits[k] -= walls.cells[k].senseOf(leg.wall) * leg.sense() * force / thickness;
    }
    const std::vector<double> constants = cellFlowsFor(walls, circuits);
    for (std::size_t i = 0; i < flow.route.legs.size(); ++i)
        flow.starts[i] += flow.route.legs[i].sense() * flowInWall(walls, constants, flow.route.legs[i].wall);
}

double momentAboutCentroid(const ShearFlow& flow, const CentreLineSection& section) {
    double moment = 0;
    for (std::size_t i = 0; i < flow.route.legs.size(); ++i) {
        const Track& line = flow.route.legs[i].line;
        moment += integralAlong(line, line.length, [&](double s) {
            return flow.at(section, i, s) * cross(line.at(s) - section.centroid, line.headingAt(s));
        });
    }
    return moment;
}

}  // namespace

std::vector<double> cellFlowsFor(const Walls& walls, const std::vector<double>& circuits) {
    const auto count = static_cast<Eigen::Index>(walls.cells.size());
    Eigen::MatrixXd senses(count, static_cast<Eigen::Index>(walls.all.size()));
    Eigen::VectorXd flexibilities(senses.cols());
    for (std::size_t wall = 0; wall < walls.all.size(); ++wall) {
        const auto column = static_cast<Eigen::Index>(wall);
        flexibilities[column] = walls.all[wall].flexibility();
        for (Eigen::Index i = 0; i < count; ++i)
            senses(i, column) = walls.cells[static_cast<std::size_t>(i)].senseOf(wall);
    }
    const Eigen::MatrixXd matrix = senses * flexibilities.asDiagonal() * senses.transpose();
    const Eigen::VectorXd flows = matrix.ldlt().solve(Eigen::VectorXd::Map(circuits.data(), count));
    return {flows.begin(), flows.end()};
}

CentreLineSection CentreLineSection::of(Walls walls) {
    CentreLineSection section{std::move(walls)};
    const Point base = section.walls.nodes[0];
    Point first;
    for (const Wall& wall : section.walls.all) {
        section.area += wall.area();
        first = first + integralAlong(wall.line, wall.line.length, [&](double s) { return wall.line.at(s) - base; }) *
                            wall.thickness;
    }
    section.centroid = base + first / section.area;
    for (const Wall& wall : section.walls.all) {
        section.inertia = section.inertia + integralAlong(wall.line, wall.line.length, [&](double s) {
                              return Inertia{}.shifted(wall.thickness, wall.line.at(s) - section.centroid);
                          });
    }
    section.inertia = withoutNoise(section.inertia, tolerances::roundingNoise);
    for (double* moment : {&section.inertia.ix, &section.inertia.iy}) {
        if (*moment < flatSection * flatSection * section.inertia.polar()) *moment = 0;
    }
    return section;
}

std::optional<ShearFlow> ShearFlow::of(const CentreLineSection& section, Point force) {
    const std::optional<Point> rate = rateOfFlow(section.inertia, force);
    if (!rate || section.walls.pieces != 1) return std::nullopt;
    ShearFlow flow{force, *rate, Route::of(section.walls, section.centroid, force)};
    for (const Leg& leg : flow.route.legs) {
        double start = 0;
        for (const std::size_t inflow : leg.inflows)
            start += flow.at(section, inflow, flow.route.legs[inflow].line.length);
        flow.starts.push_back(start);
    }
    if (!section.walls.cells.empty()) closeCells(flow, section);
    return flow;
}

double ShearFlow::at(const CentreLineSection& section, std::size_t leg, double place) const {
    const Track& line = route.legs[leg].line;
    const auto slope = [&](double s) { return dot(rate, line.at(s) - section.centroid); };
    return starts[leg] - section.walls.all[route.legs[leg].wall].thickness *
                             (line.isStraight() ? place * slope(place / 2) : integralAlong(line, place, slope));
}

ShearFlow::Peak ShearFlow::peakOf(const CentreLineSection& section, std::size_t leg) const {
    const Track& line = route.legs[leg].line;
    // The flow turns where the wall crosses the neutral axis.
    const auto slope = [&](double s) { return dot(rate, line.at(s) - section.centroid); };
    std::vector places{line.length, 0.0};
    const int steps = line.isStraight() ? 1 : 47;
    for (int i = 0; i < steps; ++i) {
        const double from = line.length * i / steps;
        const double to = line.length * (i + 1) / steps;
        if (oppositeSigns(slope(from), slope(to))) places.push_back(findRoot(slope, from, to, slope(from), slope(to)));
    }
    Peak peak{leg, line.length};
    for (const double place : places) {
        const double flow = at(section, leg, place);
        if (std::abs(flow) > std::abs(peak.flow) * (1 + tolerances::roundingNoise)) peak = {leg, place, flow};
    }
    return peak;
}

ShearFlow::Peak ShearFlow::peak(const CentreLineSection& section) const {
    Peak greatest;
    for (std::size_t leg = 0; leg < route.legs.size(); ++leg) {
        const Peak own = peakOf(section, leg);
        if (std::abs(own.flow) > std::abs(greatest.flow) * (1 + tolerances::sameValue)) greatest = own;
    }
    return greatest;
}

ShearFlow::Peak ShearFlow::peakOfStress(const CentreLineSection& section) const {
    Peak greatest = peak(section);
    for (std::size_t leg = 0; leg < route.legs.size(); ++leg) {
        const Peak own = peakOf(section, leg);
        if (stressAt(section, own) > stressAt(section, greatest) * (1 + tolerances::sameValue)) greatest = own;
    }
    return greatest;
}

double ShearFlow::stressAt(const CentreLineSection& section, const Peak& place) const {
    const double thickness = section.walls.all[route.legs[place.leg].wall].thickness;
    return thickness > 0 ? std::abs(place.flow) / thickness : 0;
}

std::optional<Point> shearCentreOf(const CentreLineSection& section) {
    if (section.walls.all.size() == 1 && section.walls.all[0].line.isStraight()) return section.centroid;
    const std::optional<ShearFlow> upward = ShearFlow::of(section, {0, 1});
    const std::optional<ShearFlow> sideways = ShearFlow::of(section, {1, 0});
    if (!upward || !sideways) return std::nullopt;
    return section.centroid + Point{momentAboutCentroid(*upward, section), -momentAboutCentroid(*sideways, section)};
}

std::optional<ShearOffset> ShearOffset::of(const CentreLineSection& section, Point shearCentre) {
    const Walls& walls = section.walls;
    const auto isMirrored = [&](Axis constant) {
        return walls.imagesUnder(mirrorIn(constant, section.centroid)).has_value();
    };
    if (!walls.cells.empty() || isMirrored(Axis::X) == isMirrored(Axis::Y)) return std::nullopt;
    const Axis axis = isMirrored(Axis::Y) ? Axis::X : Axis::Y;
    const auto isWeb = [&](const Plate& plate) {
        const Track& line = plate.whole.line;
        return std::abs(along(line.middle() - section.centroid, across(axis))) <= walls.tolerance &&
               std::abs(along(line.headingAt(line.length / 2), axis)) <= tolerances::parallel;
    };
    if (std::ranges::count_if(walls.plates, isWeb) != 1) return std::nullopt;
    const auto web = std::ranges::find_if(walls.plates, isWeb);
    const Track& line = web->whole.line;
    const double distance = std::abs(along(shearCentre - (line.isStraight() ? line.middle() : line.centre()), axis));
    if (distance <= walls.tolerance) return std::nullopt;
    return ShearOffset{static_cast<std::size_t>(web - walls.plates.begin()), axis, distance};
}

WallTorsion WallTorsion::of(const Walls& walls) {
    WallTorsion torsion;
    // For G θ/L = 1, the stress in an open wall is its thickness.
    std::vector<double> stresses;
    if (walls.cells.empty()) {
        for (const Wall& wall : walls.all) {
            torsion.constant += wall.area() * wall.thickness * wall.thickness / 3;
            stresses.push_back(wall.thickness);
        }
    } else {
        std::vector<double> doubleAreas;
        for (const Cell& cell : walls.cells) doubleAreas.push_back(2 * cell.area);
        const std::vector<double> flows = cellFlowsFor(walls, doubleAreas);
        for (std::size_t i = 0; i < flows.size(); ++i) torsion.constant += doubleAreas[i] * flows[i];
        for (std::size_t i = 0; i < walls.all.size(); ++i) {
            const double thickness = walls.all[i].thickness;
            stresses.push_back(thickness > 0 ? std::abs(flowInWall(walls, flows, i)) / thickness : 0);
        }
    }
    for (std::size_t i = 0; i < stresses.size(); ++i) {
        if (stresses[i] > stresses[torsion.worstWall] * (1 + tolerances::sameValue)) torsion.worstWall = i;
    }
    torsion.stressPerTorque = stresses[torsion.worstWall] / torsion.constant;
    return torsion;
}

}  // namespace gyradius::thin
