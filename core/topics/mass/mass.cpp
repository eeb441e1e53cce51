#include "core/topics/mass/mass.h"

#include "core/geometry/slicing.h"
#include "core/support/number_text.h"

namespace gyradius::mass {
namespace {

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

}  // namespace

bool hasMasses(const Document& document) {
    return !document.questions.get<PointMasses>().empty() ||
           std::any_of(document.parts.begin(), document.parts.end(), density::hasDensity);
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
        if (!density::hasDensity(document.parts[plate.part])) continue;
        const Moments moments = density::denseMoments(document, layout, region, plate.part, plate.outline);
        add({plate.part, static_cast<double>(moments.area) * plate.thickness, moments.centroid() + region.origin,
             plate.z, stacked ? std::optional(plate) : std::nullopt});
    }
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hasArea() || !density::hasDensity(document.parts[i])) continue;
        const LineMoments line = density::denseWire(document, layout, i);
        add({i, line.length * convertLength(1, document.unit, Unit::Metre), line.centroid(),
             heightOf(document, i, layout.scope)});
    }
    forKey("masses", [&] {
        for (const PointMass& point : document.questions.get<PointMasses>()) {
            if (point.mass.in(layout.scope, units::mass) < 0) refuse(Code::MustNotBeNegative);
            add({std::nullopt, point.mass.in(layout.scope, units::mass), point.at.in(layout.scope),
                 point.at.z.in(layout.scope)});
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
        if (part.property(density::densityKey) == nullptr && !part.hole && !part.hidden)
            warning.parts.push_back(document.refTo(i));
    }
    return warning.parts.empty() ? std::nullopt : std::optional(warning);
}

Reactions reactionsOf(const Supports& supports, const Scope& scope, Point centreOfGravity) {
    Reactions result{supports.pin.in(scope), supports.roller.in(scope),
                     direction(supports.direction.in(scope, angleUnits))};
    const Point span = result.rollerAt - result.pinAt;
    const double arm = cross(span, result.heading);
    if (std::abs(arm) <= tolerances::roundingNoise * norm(span))
        throw Unanswerable(Diagnostic::of(words::supportsUnstable));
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

    const double thickness = isCustomary(document.unit) ? convertLength(0.375, Unit::Inch, document.unit)
                                                        : convertLength(10, Unit::Millimetre, document.unit);
    for (Part& part : document.parts) {
        if (part.hole) continue;
        part.properties[std::string(density::densityKey)] = part.hasArea() ? 7850 : 1;
        if (part.hasArea()) part.properties.emplace(thicknessKey, thickness);
    }
}

void removeMasses(Document& document) {
    for (Part& part : document.parts) part.properties.erase(std::string(density::densityKey));
    document.questions.remove<PointMasses>();
}

}  // namespace gyradius::mass
