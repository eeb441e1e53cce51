#include "core/topics/bending/working.h"

#include "core/algebra/algebra.h"
#include "core/working/chapters/chapters.h"
#include "core/working/chapters/integration.h"

namespace gyradius::bending {
namespace {

/// Down from the next corner above the line, through a width that is constant or changes evenly.
std::optional<Expr> halvingLine(Worksheet& sheet, Axis axis, double level) {
    const Region& region = sheet.results.region;
    const double slack = sheet.tracing.tolerance();
    const bool straight = std::ranges::all_of(region.overlay.boundary, [&](const Curve& curve) {
        return curve.isLine() ||
               (along(curve.start + region.origin, axis) - level) * (along(curve.end + region.origin, axis) - level) >
                   0;
    });
    const auto bands = straight ? bandsOf(region.inWorld(region.overlay.boundary), sheet.tracing, axis) : std::nullopt;
    std::optional<Expr> above;
    Expr width;
    for (const Band& band : bands.value_or(std::vector<Band>{})) {
        for (const Expr& limit : {band.from, band.to}) {
            if (limit.value() > level - slack && (!above || limit.value() < above->value())) above = limit;
        }
        if (band.from.value() < level - slack && band.to.value() > level - slack)
            width = width + (band.high - band.low);
    }
    if (!above || width.is(0)) return std::nullopt;
    const std::string t = axis == Axis::X ? "x" : "y";
    const Expr corner = sheet.show({t + "_k", {1}}, *above);
    Expr missing = sheet.section.area / 2;
    for (const WorkedPiece& piece : piecesBeyond(sheet, axis, corner, "k" + t)) missing = missing - piece.area;
    const Expr wanted = sheet.show({"\\Delta A_" + t, {2}}, missing);
    const Expr top = sheet.show({"w_" + t, {1}}, collected(width.at(corner)));
    if (same(width.at(corner - sheet.size()), top)) return corner - wanted / top;
    const Expr change = width.at(0) - width.at(1);
    // An arc may end just at the line, and has no width far from it.
    if (!std::isfinite(change.value())) return std::nullopt;
    const Expr taper = sheet.show({"w'_" + t}, algebra::simplified(change).value_or(collected(change)));
    return corner - (squareRoot(squared(top) + 2 * taper * wanted) - top) / taper;
}

void workPlastic(Worksheet& sheet, Axis axis) {
    const std::string t = axis == Axis::X ? "x" : "y";
    const double level = along(sheet.results.answers.get<PlasticModuli>().equalAreas, axis);
    const Expr& centroid = sheet.section.centroid[axis];
    const bool central = std::abs(level - centroid.value()) <= sheet.tracing.tolerance() / 100;
    const std::size_t rule = sheet.remark({central ? words::halvedByCentroid : words::equalAreas});
    std::optional<Expr> formula = central ? centroid : halvingLine(sheet, axis, level);
    if (formula && !(std::abs(formula->value() - level) <= sheet.tracing.tolerance() / 10)) formula.reset();
    const Expr line = sheet.result("plastic." + t, formula);
    if (formula) sheet.serve(rule, {line});
    const Expr moment = workFirstMoment(sheet, piecesBeyond(sheet, axis, line, "p" + t), axis);
    sheet.explain(sheet.result(axis == Axis::X ? "plastic.zy" : "plastic.zx", 2 * moment), {words::plasticModulus});
}

}  // namespace

void workSectionModuli(Worksheet& sheet) {
    sheet.heading(words::sectionModuli);
    sheet.onRequest.emplace_back("plastic.");
    // They are of the plain area, and would mislead beside a transformed one.
    if (sheet.results.answers.has<Transformed>()) sheet.onRequest.emplace_back("elastic.");
    for (const auto& [side, axis, high] : {std::tuple("top", Axis::Y, true),
                                           {"bottom", Axis::Y, false},
                                           {"right", Axis::X, true},
                                           {"left", Axis::X, false}}) {
        const std::size_t remark = sheet.remark({words::elasticModulus});
        const Expr fibre = extremeFibre(sheet, axis, high);
        sheet.line(fibre);
        sheet.serve(remark,
                    {sheet.result(std::string("elastic.") + side, sheet.section.moments[axis == Axis::Y ? 0 : 1] /
                                                                      (high ? fibre : Expr::of(Op::Abs, fibre)))});
    }
    if (!sheet.options.find.empty() &&
        std::ranges::none_of(sheet.options.find, [](const std::string& key) { return key.starts_with("plastic"); }))
        return;
    sheet.heading(words::plasticModuli);
    for (const Axis axis : {Axis::Y, Axis::X}) workPlastic(sheet, axis);
}

}  // namespace gyradius::bending
