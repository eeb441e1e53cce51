#include "core/topics/mass/mass.h"

#include "core/geometry/numeric.h"
#include "core/geometry/slicing.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

double metresIn(Unit unit) {
    return convertLength(1, unit, Unit::Metre);
}

double densityAt(const Function& density, Point p) {
    const double value = density(p.x, p.y);
    if (value >= 0 && value < 1e60) return value;
    Diagnostic diagnostic = Diagnostic::of(words::badDensity, p);
    diagnostic.key = densityKey;
    throw Unanswerable(diagnostic);
}

Function densityOf(const Part& part, const Scope& scope) {
    return forKey("density", [&] { return Function::of(*part.property(densityKey), scope, {"x", "y"}); });
}

/// The line integrals of the density along a wire.
LineMoments denseLine(const Outline& wire, const Function& density) {
    if (density.isConstant()) {
        const LineMoments plain = lineMomentsOf(wire);
        const double value = densityAt(density, wire.front().start);
        return {plain.length * value, plain.first * value};
    }
    LineMoments sum;
    for (const Curve& curve : monotone(wire)) {
        // Along the diagonal, over which a monotone curve has a slope of at most 1.
        const Point chord = curve.end - curve.start;
        const Point run = normalised({std::copysign(1.0, chord.x), std::copysign(1.0, chord.y)});
        const auto estimate = [&](double from, double to) {
            LineMoments part;
            for (const GaussNode& node : gaussRule()) {
                const LevelPoint at = atLevel(curve, run, from + node.at * (to - from));
                const double mass = densityAt(density, at.point) * node.weight * (to - from) / dot(at.tangent, run);
                part = part + LineMoments{mass, at.point * mass};
            }
            return part;
        };
        const LineMoments rough = estimate(dot(run, curve.start), dot(run, curve.end));
        const auto agree = [&](const LineMoments& a, const LineMoments& b) {
            return std::abs(a.length - b.length) <= 1e-12 * std::max(rough.length, b.length);
        };
        int budget = 5000;
        sum = sum + refineSum(estimate, agree, dot(run, curve.start), dot(run, curve.end), rough, budget);
        if (budget < 0) refuseKey("density", Code::CurveTooWild);
    }
    return sum;
}

bool hasDensity(const Part& part) {
    return part.property(densityKey) != nullptr && !part.hidden && !part.hole;
}

/// The lowest point of the material or the wires on one side.
Point footOf(const Results& results, double side) {
    Outline outline = results.region.inWorld(results.region.overlay.boundary);
    if (!results.area) {
        for (const PlacedPart& part : results.layout.parts) {
            for (const Curve& curve : part.worldOutline()) outline.push_back(curve);
        }
    }
    if (outline.empty()) return {side < 0 ? results.bounds().low.x : results.bounds().high.x, results.bounds().low.y};
    const Point p = farthest(outline, {side, -1});
    return {tidy(p.x, results.bounds().size()), tidy(p.y, results.bounds().size())};
}

Moments denseMoments(const Document& document, const Layout& layout, const Region& region, std::size_t part,
                     const Outline& outline) {
    return forPart(document, part, [&] {
        const Function density = densityOf(document.parts[part], layout.scope);
        const auto weight = [&](Point local) { return densityAt(density, local + region.origin); };
        const std::optional<Moments> moments = density.isConstant() ? momentsOf(outline) * weight(outline.front().start)
                                                                    : weightedMoments(outline, weight);
        if (!moments) refuseKey("density", Code::CurveTooWild);
        return *moments * std::pow(metresIn(document.unit), 3);
    });
}

}  // namespace

std::vector<DenseArea> denseAreasOf(const Document& document, const Layout& layout, const Region& region) {
    std::vector<DenseArea> areas;
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        const std::size_t part = region.partOfLayer[layer];
        if (hasDensity(document.parts[part]) && !outlines[layer].empty())
            areas.push_back({part, denseMoments(document, layout, region, part, outlines[layer])});
    }
    return areas;
}

bool hasMasses(const Document& document) {
    return !document.questions.get<PointMasses>().empty() ||
           std::any_of(document.parts.begin(), document.parts.end(), hasDensity);
}

MassProperties massOf(const Document& document, const Layout& layout, const Region& region) {
    MassProperties result;
    const auto add = [&](const MassProperties::Item& item) {
        if (item.mass == 0) return;
        result.items.push_back(item);
        result.total += item.mass;
        result.centre = result.centre + item.centre * item.mass;
        result.z += item.z * item.mass;
    };
    const bool stacked = isStacked(document, layout.scope);
    for (const Plate& plate : platesOf(document, layout, region)) {
        if (!hasDensity(document.parts[plate.part])) continue;
        const Moments moments = denseMoments(document, layout, region, plate.part, plate.outline);
        add({plate.part, static_cast<double>(moments.area) * plate.thickness, moments.centroid() + region.origin,
             plate.z, stacked ? std::optional(plate) : std::nullopt});
    }
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hasArea() || !hasDensity(document.parts[i])) continue;
        const LineMoments line = forPart(document, i, [&] {
            return denseLine(layout.parts[i].worldOutline(), densityOf(document.parts[i], layout.scope));
        });
        add({i, line.length * metresIn(document.unit), line.centroid(), heightOf(document, i, layout.scope)});
    }
    forKey("masses", [&] {
        for (const PointMass& point : document.questions.get<PointMasses>()) {
            if (point.mass.in(layout.scope) < 0) refuse(Code::MustNotBeNegative);
            add({std::nullopt, point.mass.in(layout.scope), point.at.in(layout.scope), point.z.in(layout.scope)});
        }
    });
    if (!(result.total > 0)) throw Unanswerable(Diagnostic::of(words::noMass));
    result.centre = result.centre / result.total;
    result.z /= result.total;
    return result;
}

std::optional<Diagnostic> missingDensities(const Document& document) {
    Diagnostic warning = Diagnostic::of(words::densityMissing);
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        const Part& part = document.parts[i];
        if (part.property(densityKey) == nullptr && !part.hole && !part.hidden)
            warning.parts.push_back(document.refTo(i));
    }
    return warning.parts.empty() ? std::nullopt : std::optional(warning);
}

Reactions reactionsOf(const Supports& supports, const Scope& scope, Point centreOfGravity) {
    Reactions result{supports.pin.in(scope), supports.roller.in(scope), direction(supports.direction.in(scope))};
    const Point span = result.rollerAt - result.pinAt;
    const double arm = cross(span, result.heading);
    if (std::abs(arm) <= 1e-12 * norm(span)) throw Unanswerable(Diagnostic::of(words::supportsUnstable));
    result.roller = (centreOfGravity.x - result.pinAt.x) / arm;
    result.pin = Point{0, 1} - result.heading * result.roller;
    return result;
}

double hangingTurn(Point hungFrom, Point centreOfGravity) {
    return hungFrom == centreOfGravity ? 0 : std::remainder(-90 - degreesOf(centreOfGravity - hungFrom), 360.0);
}

Supports startingSupports(const Results& results) {
    return {ValuePoint::of(footOf(results, -1)), ValuePoint::of(footOf(results, 1))};
}

void giveDensities(Document& document) {
    const bool imperial = document.unit == Unit::Inch || document.unit == Unit::Foot;
    const double thickness =
        imperial ? convertLength(0.375, Unit::Inch, document.unit) : convertLength(10, Unit::Millimetre, document.unit);
    for (Part& part : document.parts) {
        if (part.hole) continue;
        part.properties[std::string(densityKey)] = part.hasArea() ? 7850 : 1;
        if (part.hasArea()) part.properties.emplace(thicknessKey, thickness);
    }
}

void removeMasses(Document& document) {
    for (Part& part : document.parts) part.properties.erase(std::string(densityKey));
    document.questions.remove<PointMasses>();
}

}  // namespace gyradius
