#include "core/topics/torsion/working.h"

#include "core/results/question.h"

namespace gyradius::torsion {
namespace {

void workWithoutHandMethod(Worksheet& sheet) {
    const Expr constant = sheet.result("torsion.j", std::nullopt);
    sheet.explain(constant, {words::notPolar});
    const std::optional<Expr> polar = sheet.graph.result("centroidal.j");
    if (sheet.results.answers.get<Twisting>().isUniform() && polar && sheet.asks("centroidal.j"))
        sheet.asides.emplace(constant.id(),
                             sheet.show({"\\frac{I_T}{" + sheet.graph[*polar].symbol() + "}"}, constant / *polar).id());
    workTwist(sheet, "torsion.twist", constant);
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

void workTwist(Worksheet& sheet, const std::string& key, const Expr& constant, const std::optional<Expr>& stiffness) {
    if (!sheet.has(key)) return;
    const auto& givens = sheet.shared.get<TwistGivens>();
    const Expr formula = givens.sizeOfTorque() * givens.length / stiffness.value_or(givens.reference * constant);
    // A sizing solves its condition in degrees, so there the factor has to show.
    const bool isSized = !sheet.document.questions.get<Sizing>().varied.empty();
    sheet.explain(sheet.result(key, isSized ? formula * (180 / Expr::pi()) : inDegrees(formula)),
                  {stiffness ? words::twistTogether : words::angleOfTwist});
}

void workComputed(Worksheet& sheet) {
    for (const std::string name :
         {"j", "stress", "twist", "shear_centre.x", "shear_centre.y", "cw", "shear_area.x", "shear_area.y"}) {
        const std::string key = "torsion." + name;
        if (sheet.graph.result(key)) continue;
        if (name == "twist") workTwist(sheet, key, sheet.graph.result("torsion.j").value_or(1));
        else sheet.result(key, std::nullopt);
    }
    // A computed stress has no formula that would bring the torque into the givens.
    const std::optional<Expr> stress = sheet.graph.result("torsion.stress");
    const Expr& torque = sheet.shared.get<TwistGivens>().torque;
    if (stress && torque.isQuantity()) sheet.asides.emplace(stress->id(), torque.id());
}

void workTorsion(Worksheet& sheet) {
    if (!sheet.results.answers.has<Twisting>()) return;
    TwistGivens& givens = sheet.shared.put(TwistGivens::of(sheet));
    const auto* answer = sheet.results.answers.find<Torsion>();
    if (answer == nullptr) return;
    sheet.heading(words::torsion);
    givens.isShaft = workShaft(sheet, givens);
    // The thin walls have their own working, and show the exact results after it.
    if (answer->hasThinWalls && !givens.isShaft) return;
    if (!givens.isShaft) workWithoutHandMethod(sheet);
    workComputed(sheet);
}

}  // namespace gyradius::torsion
