#include "core/topics/bending/working.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include "core/support/text.h"
#include "core/topics/bending/shear.h"
#include "core/working/chapters/chapters.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/unit_math.h"

namespace gyradius::bending {
namespace {

struct ExtremeFibres {
    std::map<std::pair<Axis, bool>, Expr> distances{};
};

std::vector<WorkedMaterial> workMaterials(Worksheet& sheet, const Transformed& transformed) {
    const auto modulusOf = [&](std::size_t part) -> const Value& {
        const Value* own = sheet.document.parts[part].property(modulusKey);
        return own != nullptr ? *own : *sheet.document.parts[transformed.reference].property(modulusKey);
    };
    std::vector<WorkedMaterial> materials{{{transformed.reference}}};
    for (const Transformed::Material& solid : transformed.materials) {
        auto material = std::ranges::find_if(
            materials, [&](const WorkedMaterial& each) { return modulusOf(each.parts[0]) == modulusOf(solid.part); });
        if (material == materials.end()) material = materials.insert(material, WorkedMaterial{});
        if (solid.part != transformed.reference) material->parts.push_back(solid.part);
        material->outline.insert(material->outline.end(), solid.outline.begin(), solid.outline.end());
    }
    for (WorkedMaterial& material : materials) {
        constexpr std::size_t mostNamed = 4;
        std::ranges::sort(material.parts);
        for (std::size_t i = 0; i < std::min(material.parts.size(), mostNamed + 1); ++i)
            material.index += (i > 0 ? "," : "") + (i < mostNamed ? std::to_string(material.parts[i] + 1) : "...");
        const Value& value = modulusOf(material.parts[0]);
        const bool isRatio = !carriesUnits(value, sheet.results.layout.scope) && !sheet.results.answers.has<Supplied>();
        const Units units = isRatio ? units::none : units::stress;
        material.modulus = sheet.state(value, {"E_{#}", units, materials.size() > 1 ? material.index : ""});
        material.ratio = sheet.show({"n_{#}", {}, material.index, {}, true}, material.modulus / materials[0].modulus);
        sheet.explain(material.ratio, {words::materialRatio, materials[0].index});
    }
    return materials;
}

Stiffness workTransformed(Worksheet& sheet, const Transformed& transformed) {
    sheet.heading(words::transformedSection);
    constexpr std::array keys{"transformed.ix", "transformed.iy", "transformed.ixy"};
    const auto& solids = piecesBySolid(sheet);
    if (solids.empty()) {
        Stiffness found{{sheet.result("transformed.area", {}),
                         {sheet.result("transformed.centroid.x", {}), sheet.result("transformed.centroid.y", {})}}};
        for (std::size_t k = 0; k < 3; ++k) found.section.moments[k] = sheet.result(keys[k], {});
        return found;
    }
    Stiffness stiffness{{}, workMaterials(sheet, transformed)};
    const std::map<std::size_t, Expr> ratios = stiffness.ratiosOfParts();
    std::vector<WorkedPiece> pieces;
    for (const auto& [part, piece] : solids) {
        WorkedPiece& scaled = pieces.emplace_back(piece);
        const Expr& ratio = ratios.at(part);
        scaled.area = sheet.graph.define(sheet.labelOf(piece.element, "~nA", {2}), ratio * piece.area);
        for (std::size_t k = 0; k < 3; ++k)
            scaled.moments[k] = sheet.graph.define(
                sheet.labelOf(piece.element, std::array{"~nIx", "~nIy", "~nIxy"}[k], {4}), ratio * piece.moments[k]);
    }
    const std::vector<Expr> centre =
        workTotals(sheet, weighedOf(pieces))
            .show(sheet, {"transformed.area", "transformed.centroid.x", "transformed.centroid.y"});
    Measures& section = stiffness.section;
    section = {centre[0], {centre[1], centre[2]}};
    section.moments = workTransfer(sheet, pieces, section.centroid, "d'",
                                   [&](std::size_t k, const Expr& formula) { return sheet.result(keys[k], formula); });
    SlipRule unscaled{ratioOmitted, 1};
    for (const auto& [part, ratio] : ratios) unscaled.overrides[ratio.id()] = 1;
    sheet.slips.push_back(unscaled);
    if (stiffness.materials.size() > 1) return stiffness;
    // One material needs no transforming.
    sheet.onRequest.emplace_back("transformed.");
    stiffness.materials[0].ratio = 1;
    return {sheet.section, stiffness.materials};
}

}  // namespace

std::map<std::size_t, Expr> Stiffness::ratiosOfParts() const {
    std::map<std::size_t, Expr> ratios;
    for (const WorkedMaterial& material : materials) {
        for (const std::size_t part : material.outline.empty() ? std::vector<std::size_t>{} : material.parts)
            ratios[part] = material.ratio;
    }
    return ratios;
}

std::string sideIndex(Axis axis, bool high) {
    return std::string("\\mathrm{") + (axis == Axis::Y ? (high ? "top" : "bot") : (high ? "right" : "left")) + "}";
}

Expr extremeFibre(Worksheet& sheet, Axis axis, bool high) {
    auto& known = sheet.shared.get<ExtremeFibres>().distances;
    if (const auto found = known.find({axis, high}); found != known.end()) return found->second;
    const std::string letter = axis == Axis::X ? "x" : "y";
    Expr place = sheet.graph.result("bounds." + letter + (high ? "max" : "min")).value_or(0);
    if (place.isQuantity() && sheet.graph[place].kind == Quantity::Kind::Worked)
        place = Expr(sheet.graph[place].formula);
    return known[{axis, high}] =
               sheet.graph.define({centroidalLetter(sheet.results, axis) + "_{" + sideIndex(axis, high) + "}", {1}},
                                  place - sheet.section.centroid[axis]);
}

std::optional<Expr> coordinateOfExtreme(const Worksheet& sheet, Point at, Axis axis, const ExactPoint& slope) {
    if (std::optional<Expr> known = sheet.tracing.coordinateAt(at, axis)) return known;
    for (const WorkedPiece& piece : sheet.pieces) {
        const Term& term = sheet.elements[piece.element].term;
        if (term.figure.shape == nullptr) continue;
        for (const ExactPoint& centre : term.figure.points(term.figure.shape->trace.centre)) {
            for (const double side : {1, -1}) {
                const ExactPoint rim = term.frame(centre) + slope * (side * term.figure["r"] / slope.length());
                if (distance(rim.value(), at) <= 100 * sheet.tracing.tolerance()) return rim[axis];
            }
        }
    }
    return std::nullopt;
}

TopicWord wordForPoint(const Worksheet& sheet, Point at) {
    const auto isSamePlace = [&](Point a, Point b) { return distance(a, b) <= sheet.tracing.tolerance(); };
    const Region& region = sheet.results.region;
    const bool corner = std::ranges::any_of(region.overlay.boundary, [&](const Curve& curve) {
        return curve.isLine() &&
               (isSamePlace(curve.start + region.origin, at) || isSamePlace(curve.end + region.origin, at));
    });
    const Point side = at - sheet.results.bounds().centre();
    // An inner corner on that side would be taken for the outer one.
    const Point diagonal{side.x > 0 ? 1.0 : -1.0, side.y > 0 ? 1.0 : -1.0};
    const bool outer = isSamePlace(farthest(region.overlay.boundary, diagonal) + region.origin, at);
    return !corner      ? words::atRim
           : !outer     ? words::atCorner
           : side.y > 0 ? (side.x > 0 ? words::atUpperRight : words::atUpperLeft)
                        : (side.x > 0 ? words::atLowerRight : words::atLowerLeft);
}

Note noteOn(const WorkedMaterial& material) {
    std::string numbers = material.index;
    replaceAll(numbers, ",", ", ");
    return {material.parts.size() > 1 ? words::inParts : words::inPart, numbers};
}

void explainStressUnit(Worksheet& sheet, const Expr& quantity) {
    const units::CourseUnits& course = sheet.results.course;
    const units::NamedUnit force = course.forWorking(units::force);
    const units::NamedUnit area = course.forWorking(units::area);
    const units::NamedUnit stress = course.forWorking(units::stress);
    const double factor = tidy(units::times(1, force.size / area.size / stress.size));
    if (factor != 1)
        sheet.explain(quantity, {{},
                                 {},
                                 {math::withUnit("1", math::unit(force.name + "/" + area.name)) + "=" +
                                  math::withUnit(math::given(factor), math::unit(stress.name))}});
}

Expr inSectionUnits(Worksheet& sheet, const Expr& supplied, const Label& label) {
    const units::CourseUnits& course = sheet.results.course;
    const units::NamedUnit own = course.forWorking(label.units);
    const units::NamedUnit alongSpan = course.forWorking(label.units.ofSpan());
    if (own.name == alongSpan.name) return supplied.isQuantity() ? supplied : sheet.show(label, supplied);
    Expr converted = sheet.show(label, supplied);
    sheet.explain(converted, {{},
                              {},
                              {math::withUnit("1", math::unit(alongSpan.name)) + "=" +
                               math::withUnit(math::num(tidy(units::times(1, alongSpan.size / own.size))),
                                              math::unit(own.name))}});
    return converted;
}

void workBending(Worksheet& sheet) {
    const auto* transformed = sheet.results.answers.find<Transformed>();
    const Stiffness& stiffness =
        sheet.shared.put(transformed != nullptr ? workTransformed(sheet, *transformed) : Stiffness{sheet.section});
    const bool supplied = sheet.results.answers.has<Supplied>();
    if (supplied) sheet.onRequest.emplace_back("elastic.");
    if (sheet.results.answers.has<Stress>() && !supplied) workStresses(sheet, stiffness);
    if (sheet.results.answers.has<Shear>() && !supplied) workShear(sheet, stiffness.section, stiffness.ratiosOfParts());
    if (sheet.document.questions.get<Loads>().onlyShears() && !supplied)
        sheet.onRequest.insert(sheet.onRequest.end(), {"stress.", "elastic."});
    if (sheet.results.answers.has<ElasticModuli>()) workSectionModuli(sheet);
}

}  // namespace gyradius::bending
