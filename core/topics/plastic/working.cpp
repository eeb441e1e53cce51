// Plastic bending as a course works it: the neutral axis that balances tension and compression, and then the moments
// of both sides about it.

#include "core/topics/plastic/neutral_axis.h"

#include "core/geometry/slicing.h"
#include "core/working/chapters/chapters.h"

namespace gyradius::plastic {
namespace {

/// Of the axis about which the section bends, where the neutral axis has the coordinate `axis` constant.
std::string letterAbout(Axis axis) {
    return axis == Axis::Y ? "x" : "y";
}

/// Σ F·d over the pieces on both sides of the line, or Σ A·d.
Expr workBothSides(Worksheet& sheet, const std::vector<Zone>& zones, Axis axis, const Expr& line) {
    const bool ofForces = !zones[0].yield.is(1);
    Step::Column forces, arms, moments;
    std::vector<std::size_t> elements;
    for (const bool high : {true, false}) {
        const std::string side = axis == Axis::Y ? (high ? "t" : "b") : (high ? "r" : "l");
        for (const Zone& zone : zones) {
            for (const YieldedPiece& piece : zone.piecesBeside(sheet, axis, high, line, side)) {
                const Expr& place = piece.centroid[axis];
                elements.push_back(piece.element);
                forces.cells.push_back(piece.force);
                arms.cells.push_back(sheet.graph.define(sheet.labelOf(piece.element, "d_{#}", units::length),
                                                        high ? place - line : line - place));
                moments.cells.push_back(sheet.graph.define(
                    sheet.labelOf(piece.element, "~plastic", ofForces ? Units(units::moment) : Units(units::volume)),
                    forces.cells.back() * arms.cells.back()));
            }
        }
    }
    if (elements.empty()) return 0;
    Expr total = moments.total.emplace(sheet.sum(moments.cells));
    sheet.table(elements, {forces, arms, moments});
    return total;
}

/// The first moment about the line of what lies beyond it.
Expr workOneHalf(Worksheet& sheet, Axis axis, const Expr& line) {
    std::vector<std::pair<WorkedPiece, Expr>> pieces;
    for (const WorkedPiece& piece : piecesBeyond(sheet, axis, line, axis == Axis::X ? "px" : "py"))
        pieces.emplace_back(piece, 1);
    return workFirstMoment(sheet, pieces, axis, line);
}

/// A student who keeps the elastic neutral axis gets twice the first moment of what lies beyond the centroid.
void addCentroidSlip(Worksheet& sheet, Axis axis, const Expr& modulus) {
    if (sheet.options.shortcuts || !modulus.isQuantity()) return;
    const Expr& centroid = sheet.section.centroid[axis];
    const double level = centroid.value() - along(sheet.results.region.origin, axis);
    const double moment = momentsBeyond(sheet.results.region.overlay.boundary, axis, level).first(axis);
    sheet.slips.push_back({plasticAboutCentroid, static_cast<int>(axis), {}, {{modulus.id(), 2 * moment}}});
}

Expr workModulus(Worksheet& sheet, Axis axis) {
    const std::string t = axis == Axis::X ? "x" : "y";
    const std::vector<Zone> whole{{&sheet.results.region.overlay.boundary}};
    const Expr line = workNeutralAxis(sheet, whole, sheet.section.area, axis, "plastic." + t);
    const bool central = sheet.graph[line].formula.isIdentical(sheet.section.centroid[axis]);
    const std::size_t rule = sheet.remark({central ? words::twiceOneHalf : words::bothHalves});
    const Expr moment = central ? workOneHalf(sheet, axis, line) : workBothSides(sheet, whole, axis, line);
    Expr modulus = sheet.result("plastic.z" + letterAbout(axis), central ? 2 * moment : moment);
    sheet.serve(rule, {modulus});
    if (central) sheet.slips.push_back({oneHalfOnly, static_cast<int>(axis), {}, {{modulus.id(), moment}}});
    else addCentroidSlip(sheet, axis, modulus);
    return modulus;
}

/// Returns Zx and Zy.
ExactPoint workModuli(Worksheet& sheet) {
    sheet.heading(words::plasticModuli);
    ExactPoint moduli{workModulus(sheet, Axis::Y), workModulus(sheet, Axis::X)};
    const double angle = areaOf(sheet.results).principal.angle;
    const bool turned = angle != 0 && angle != 90;
    sheet.result("plastic.z1", turned ? std::nullopt : std::optional(angle == 0 ? moduli.x : moduli.y));
    sheet.result("plastic.z2", turned ? std::nullopt : std::optional(angle == 0 ? moduli.y : moduli.x));
    return moduli;
}

/// Each solid with its yield stress. Solids that were given the same one share its symbol.
std::vector<Zone> stateYieldStresses(Worksheet& sheet, const Capacity& capacity) {
    const auto givenTo = [&](const Capacity::Solid& solid) {
        return *sheet.document.parts[solid.part].property(yieldKey);
    };
    const std::string symbol = sheet.options.notation.european ? "f_{y" : "\\sigma _{Y";
    std::vector<Zone> zones;
    for (const Capacity::Solid& solid : capacity.solids) {
        constexpr std::size_t mostNamed = 4;
        std::vector<std::size_t> alike;
        std::string index;
        for (std::size_t i = 0; i < capacity.solids.size() && alike.size() <= mostNamed; ++i) {
            if (givenTo(capacity.solids[i]) != givenTo(solid)) continue;
            index += "," + (alike.size() < mostNamed ? std::to_string(capacity.solids[i].part + 1) : "...");
            alike.push_back(i);
        }
        const bool ofAll = std::ranges::all_of(
            capacity.solids, [&](const Capacity::Solid& other) { return givenTo(other) == givenTo(solid); });
        const Expr yield = alike[0] < zones.size()
                               ? zones[alike[0]].yield
                               : sheet.state(givenTo(solid), {symbol + (ofAll ? "" : index) + "}", units::stress});
        zones.push_back({&solid.outline, yield, std::to_string(solid.part + 1)});
    }
    return zones;
}

void workFirstYield(Worksheet& sheet, Axis axis, const Expr& yield, const Expr& plastic) {
    const std::optional<Expr> high = sheet.graph.result(axis == Axis::Y ? "elastic.top" : "elastic.right");
    const std::optional<Expr> low = sheet.graph.result(axis == Axis::Y ? "elastic.bottom" : "elastic.left");
    if (!high || !low || !sheet.has("plastic.first_yield.mx")) return;
    const Expr moment = sheet.result("plastic.first_yield.m" + letterAbout(axis),
                                     yield * (low->value() < high->value() ? *low : *high));
    sheet.explain(moment, {words::firstYield});
    sheet.explain(sheet.result("plastic.shape_factor.m" + letterAbout(axis), plastic / moment), {words::shapeFactor});
}

/// Returns Mx and My.
std::vector<Expr> workOneMaterial(Worksheet& sheet, const Expr& yield, const ExactPoint& moduli) {
    std::vector<Expr> moments;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        const std::string t = letterAbout(across(axis));
        sheet.result("plastic.neutral." + t, sheet.graph.result("plastic." + t));
        moments.push_back(sheet.result("plastic.m" + letterAbout(axis), yield * moduli[across(axis)]));
        sheet.explain(moments.back(), {words::fullyPlastic});
        workFirstYield(sheet, axis, yield, moments.back());
    }
    return moments;
}

/// Likewise.
std::vector<Expr> workSeveralMaterials(Worksheet& sheet, const Capacity& capacity, std::vector<Zone> zones) {
    Step::Column areas, forces;
    std::vector<std::size_t> elements;
    for (const auto& [part, piece] : piecesBySolid(sheet)) {
        const auto solid = std::ranges::find(capacity.solids, part, &Capacity::Solid::part);
        elements.push_back(piece.element);
        areas.cells.push_back(piece.area);
        Zone& zone = zones[solid - capacity.solids.begin()];
        forces.cells.push_back(zone.whole.emplace_back(YieldedPiece::of(sheet, piece, zone.yield)).force);
    }
    std::vector<Expr> moments;
    if (elements.empty()) {
        for (const char* key : {"plastic.neutral.y", "plastic.neutral.x"}) sheet.result(key, {});
        return {sheet.result("plastic.mx", {}), sheet.result("plastic.my", {})};
    }
    const Expr sum = forces.total.emplace(sheet.sum(forces.cells));
    sheet.explain(forces.cells[0], {words::yieldForces});
    sheet.table(elements, {areas, forces});
    const Expr total = sheet.show({"F", units::force}, sum);
    for (const Axis axis : {Axis::Y, Axis::X}) {
        const Expr line = workNeutralAxis(sheet, zones, total, axis, "plastic.neutral." + letterAbout(across(axis)));
        const std::size_t rule = sheet.remark({words::forcesAboutAxis});
        moments.push_back(sheet.result("plastic.m" + letterAbout(axis), workBothSides(sheet, zones, axis, line)));
        sheet.serve(rule, {moments.back()});
    }
    return moments;
}

}  // namespace

void workPlastic(Worksheet& sheet) {
    const auto* capacity = sheet.results.answers.find<Capacity>();
    if (capacity == nullptr) sheet.onRequest.emplace_back("plastic.");
    else
        sheet.onRequest.insert(sheet.onRequest.end(),
                               {"plastic.z", "plastic.x", "plastic.y", "plastic.neutral.", "elastic."});
    const auto isPlastic = [](const std::string& key) { return key.starts_with("plastic"); };
    if (!sheet.results.answers.has<Moduli>() ||
        (!sheet.options.find.empty() && std::ranges::none_of(sheet.options.find, isPlastic)))
        return;
    const ExactPoint moduli = workModuli(sheet);
    if (capacity == nullptr) return;
    sheet.heading(words::plasticMoments);
    const std::size_t restraint = sheet.remark({words::heldStraight});
    const std::vector<Zone> zones = stateYieldStresses(sheet, *capacity);
    // In letters, stresses that are equal only at present must stay apart.
    const bool uniform = capacity->isUniform &&
                         std::ranges::all_of(zones, [&](const Zone& zone) { return same(zone.yield, zones[0].yield); });
    const std::vector<Expr> moments =
        uniform ? workOneMaterial(sheet, zones[0].yield, moduli) : workSeveralMaterials(sheet, *capacity, zones);
    if (areaOf(sheet.results).centroidal.ixy != 0) sheet.serve(restraint, moments);
}

}  // namespace gyradius::plastic
