#include "core/topics/torsion/torsion.h"

#include "core/topics/bending/working.h"
#include "core/topics/torsion/hand_methods.h"

namespace gyradius::torsion {
namespace {

/// Below this share of the exact constant, a reader wants to know why the sum over the strips falls short.
constexpr double notableShortfall = 0.9;

/// The course's formula first, and then the exact results for comparison.
void compareWithExact(Worksheet& sheet, const ThinWorking& working, const Expr& torque) {
    const ThinWalled& thin = working.shown;
    std::optional<Expr> estimate;
    if (!torque.is(0)) {
        estimate = sheet.show({"\\tau _{T,\\mathrm{thin}}", units::stress}, thin.stressUnder(torque));
        sheet.explain(*estimate, thin.stressNote());
        bending::explainStressUnit(sheet, *estimate);
    }
    const Expr constant = sheet.result("torsion.j", std::nullopt);
    const Expr stress = sheet.result("torsion.stress", std::nullopt);
    if (!thin.enclosed && thin.constant.value() < notableShortfall * constant.value())
        sheet.explain(constant, {words::jointsStiffen});
    for (const Expr& each : {constant, stress}) sheet.explain(each, {words::exactTheory});
    sheet.asides.emplace(constant.id(), thin.constant.id());
    // At a sharp corner the exact stress has no bound, and the course's is the only one.
    if (estimate) sheet.asides.emplace((stress.isQuantity() ? stress : constant).id(), estimate->id());
    sheet.approximations.emplace("torsion.j", thin.constant);
    if (estimate) sheet.approximations.emplace("torsion.stress", *estimate);
    if (!working.otherwise) return;
    sheet.approximations.emplace("torsion.j", working.otherwise->constant);
    if (estimate) sheet.approximations.emplace("torsion.stress", working.otherwise->stressUnder(torque).value());
}

void showComputed(Worksheet& sheet, bool uniform) {
    const Expr constant = sheet.result("torsion.j", std::nullopt);
    sheet.explain(constant, {words::notPolar});
    const std::optional<Expr> polar = sheet.graph.result("centroidal.j");
    if (uniform && polar && sheet.asks("centroidal.j"))
        sheet.asides.emplace(constant.id(),
                             sheet.show({"\\frac{I_T}{" + sheet.graph[*polar].symbol() + "}"}, constant / *polar).id());
}

}  // namespace

Expr inGivens(const Graph& graph, const Expr& formula) {
    return formula.replaced([&](const Expr& leaf) {
        if (!leaf.isQuantity()) return leaf;
        const Quantity& quantity = graph[leaf];
        const bool spelt = quantity.kind == Quantity::Kind::Worked && !quantity.isParameter && !quantity.isAsTyped;
        return spelt ? inGivens(graph, quantity.formula) : leaf;
    });
}

void workTorsion(Worksheet& sheet) {
    if (!sheet.results.answers.has<Torsion>()) return;
    sheet.heading(words::torsion);
    const std::optional<Value>& given = sheet.document.questions.get<Twist>().torque;
    const Expr torque = given && !given->is(0) ? sheet.state(*given, {"T", units::moment}) : 0;
    if (!workShaft(sheet, torque)) {
        const bool uniform = std::ranges::all_of(sheet.results.answers.get<bending::Transformed>().materials,
                                                 [](const auto& each) { return each.ratio == 1; });
        const Conclusion show = [&](const Expr& formula) { return sheet.show({"I_{T,\\mathrm{thin}}", {4}}, formula); };
        const std::optional<ThinWorking> thin = uniform ? workThinSection(sheet, show) : std::nullopt;
        if (thin) compareWithExact(sheet, *thin, torque);
        else showComputed(sheet, uniform);
    }
    for (const std::string name :
         {"stress", "cw", "shear_centre.x", "shear_centre.y", "shear_area.x", "shear_area.y"}) {
        if (!sheet.graph.result("torsion." + name)) sheet.result("torsion." + name, std::nullopt);
    }
    // A computed stress has no formula that would bring the torque into the givens.
    const std::optional<Expr> stress = sheet.graph.result("torsion.stress");
    if (stress && torque.isQuantity()) sheet.asides.emplace(stress->id(), torque.id());
}

}  // namespace gyradius::torsion
