#include "core/topics/bending/shear.h"

#include "core/topics/bending/working.h"
#include "core/working/chapters/chapters.h"

namespace gyradius::bending {
namespace {

/// About the section's centroid, with each piece counted as often as its material's ratio.
Expr weighedMoment(Worksheet& sheet, const std::vector<std::pair<WorkedPiece, Expr>>& pieces,
                   const ExactPoint& centroid, Axis axis) {
    std::vector<Weighed> rows;
    for (const auto& [piece, ratio] : pieces) {
        const Label label = sheet.labelOf(piece.element, axis == Axis::X ? "d_{x,#}" : "d_{y,#}", {1});
        rows.push_back({piece.element,
                        ratio.is(1) ? piece.area : sheet.graph.define(label.with("~nA", {2}), ratio * piece.area),
                        {sheet.graph.define(label, piece.centroid[axis] - centroid[axis])}});
    }
    return rows.empty() ? 0 : workTotals(sheet, rows).moments[0];
}

}  // namespace

std::optional<Expr> widthOf(const Worksheet& sheet, Axis axis, const Expr& level, const std::vector<Chord>& chords) {
    Tracing tracing = sheet.tracing;
    tracing.addLevel(axis, level);
    const Axis other = across(axis);
    Expr width;
    for (const Chord& chord : chords) {
        const auto end = [&](double place) {
            return tracing.coordinateAt(unitAlong(axis) * level.value() + unitAlong(other) * place, other);
        };
        const std::optional<Expr> low = end(chord.low);
        const std::optional<Expr> high = end(chord.high);
        if (!low || !high) return std::nullopt;
        width = width + (*high - *low);
    }
    return collected(width);
}

std::optional<Expr> workFlow(Worksheet& sheet, Axis axis, const Expr& level, const std::string& letter,
                             const std::vector<WorkedPiece>* known, const std::optional<Expr>& moment) {
    const ShearTerms terms = sheet.shared.get<ShearTerms>();
    const std::vector<Transformed::Material>& materials = sheet.results.answers.get<Transformed>().materials;
    if (terms.ratios.size() != materials.size()) return std::nullopt;
    std::vector<std::pair<WorkedPiece, Expr>> pieces;
    for (const Transformed::Material& material : materials) {
        for (const WorkedPiece& piece :
             piecesBeyond(sheet, axis, level, letter + std::to_string(material.part + 1), &material.outline))
            pieces.emplace_back(piece, terms.ratios.at(material.part));
    }
    if (materials.empty()) {
        for (const WorkedPiece& piece : known != nullptr ? *known : piecesBeyond(sheet, axis, level, letter))
            pieces.emplace_back(piece, 1);
    }
    const auto& [ix, iy, product] = terms.section.moments;
    const Expr ixy = same(product, 0, 100 * (ix.value() + iy.value())) ? 0 : sheet.productSign() * product;
    const std::string first = sheet.options.notation.firstMoment();
    ExactPoint moments;
    for (const Axis each : {Axis::Y, Axis::X}) {
        if (terms.force[each].is(0) && ixy.is(0)) continue;
        moments[each] = each == axis && moment && materials.empty()
                            ? *moment
                            : sheet.show({first + (each == Axis::Y ? "_{x,#}" : "_{y,#}"), {3}, letter},
                                         weighedMoment(sheet, pieces, terms.section.centroid, each));
    }
    const auto& [vx, vy] = terms.force;
    if (ixy.is(0)) return vy * moments.y / ix + vx * moments.x / iy;
    return ((vy * iy - vx * ixy) * moments.y + (vx * ix - vy * ixy) * moments.x) / (ix * iy - squared(ixy));
}

void workShear(Worksheet& sheet, const Measures& section, const std::map<std::size_t, Expr>& ratios) {
    const Shear& shear = sheet.results.answers.get<Shear>();
    const ValuePoint& given = sheet.document.questions.get<Loads>().shear;
    const auto state = [&](const Value& value, const char* symbol) {
        return value.is(0) ? 0 : sheet.state(value, {symbol, units::force});
    };
    sheet.shared.put(ShearTerms{{state(given.x, "V_x"), state(given.y, "V_y")}, section, ratios});
    sheet.heading(words::shearStress);
    const Axis axis = shear.axis;
    const Point origin = sheet.results.region.origin;
    std::vector<Chord> chords = shear.chords;
    for (Chord& chord : chords)
        chord = {chord.low + along(origin, across(axis)), chord.high + along(origin, across(axis))};
    const auto* transformed = sheet.results.answers.find<Transformed>();
    const Point centroid = (transformed != nullptr ? transformed->properties : areaOf(sheet.results)).centroid;
    const bool central = std::abs(shear.level - along(centroid, axis)) <= sheet.tracing.tolerance();
    const bool skew = !same(section.moments[2], 0, 100 * (section.moments[0].value() + section.moments[1].value()));
    const bool plain = !skew && along(shear.force, across(axis)) == 0;
    const std::string first = sheet.options.notation.firstMoment();
    const std::size_t rule =
        sheet.remark(skew ? Note{words::skewShear}
                          : Note{words::shearFormula, {}, {"\\tau =\\frac{V\\," + first + "}{\\bar{I}\\,t}"}});
    const std::size_t place = sheet.remark({!central ? words::shearPeak
                                            : plain  ? words::shearAtNeutralAxis
                                                     : words::shearAtCentroid});
    const Expr peak =
        sheet.result("shear.level", central ? section.centroid[axis] : sheet.tracing.cornerLevel(axis, shear.level));
    const Expr level = central ? section.centroid[axis] : peak;
    std::optional<Expr> flow = workFlow(sheet, axis, level, "v");
    double measured = 0;
    for (const Chord& chord : chords) measured += chord.high - chord.low;
    const Expr width = sheet.show({"t_v", {1}}, widthOf(sheet, axis, level, chords), measured);
    if (flow) flow = magnitude(*flow);
    const bool negated = flow && flow->is(Op::Negate);
    const Expr quotient = negated ? flow->first() : flow.value_or(0);
    const Expr stress = sheet.result(
        "shear.max",
        plain && quotient.is(Op::Divide)
            ? (negated ? Expr::of(Op::Abs, quotient.first()) : quotient.first()) / (quotient.second() * width)
            : sheet.show({"q_v", units::forcePerLength}, flow,
                         std::abs(shear.flowAt(sheet.results, axis, shear.level - along(origin, axis)))) /
                  width);
    sheet.serve(rule, {stress});
    sheet.serve(place, {stress, peak});
    explainStressUnit(sheet, stress);
}

}  // namespace gyradius::bending
