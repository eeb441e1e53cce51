
// Shafts whose torsion has a closed form: round ones, alone or bonded within each other, and the ellipse.

#include "core/topics/torsion/working.h"

#include "core/topics/bending/working.h"

namespace gyradius::torsion {
namespace {

/// A disc or a tube of one material.
struct Ring {
    Expr outer{};
    Expr inner{};    ///< Zero for a disc.
    Expr modulus{};  ///< Zero in a shaft of one material.
    std::string index{};
    Expr polar{};
};

/// The rings that an outline bounds, from the inside out. None unless it is all of circles about the centroid.
std::vector<Ring> ringsWithin(const Worksheet& sheet, const Outline& local) {
    std::vector<ExactArc> circles;
    for (const TracedLoop& loop : sheet.tracing.loopsOf(sheet.results.region.inWorld(local))) {
        for (const TracedEdge& edge : loop) {
            const std::optional<Carrier>& circle = edge.carrier;
            if (!circle || circle->kind != Carrier::Kind::Circle ||
                distance(circle->at.value(), areaOf(sheet.results).centroid) > sheet.tracing.tolerance())
                return {};
        }
        circles.push_back({{}, inGivens(sheet.graph, loop[0].carrier.value_or(Carrier{}).radius)});
    }
    std::ranges::sort(circles, {}, [](const ExactArc& circle) { return circle.radius.value(); });
    if (circles.size() % 2 == 1) circles.insert(circles.begin(), ExactArc{});
    std::vector<Ring> rings;
    for (std::size_t i = 0; i < circles.size(); i += 2) rings.push_back({circles[i + 1].radius, circles[i].radius});
    return rings;
}

/// One for each solid, if there are several materials.
std::vector<Ring> ringsOf(const Worksheet& sheet, const TwistGivens& givens) {
    const Region& region = sheet.results.region;
    if (sheet.results.answers.get<Twisting>().isUniform()) return ringsWithin(sheet, region.overlay.boundary);
    std::vector<Ring> rings;
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        if (outlines[layer].empty()) continue;
        const std::size_t part = region.partOfLayer[layer];
        const std::vector<Ring> own = ringsWithin(sheet, outlines[layer]);
        if (own.size() != 1 || !givens.moduli.contains(part)) return {};
        rings.push_back({own[0].outer, own[0].inner, givens.moduli.at(part), std::to_string(part + 1)});
    }
    std::ranges::sort(rings, {}, [](const Ring& ring) { return ring.outer.value(); });
    return rings;
}

Expr polarOf(const Ring& ring) {
    return Expr::pi() * (raised(ring.outer, 4) - raised(ring.inner, 4)) / 2;
}

void concludeStress(Worksheet& sheet, const Expr& formula, TopicWord word) {
    const Expr stress = sheet.result("torsion.stress", formula);
    sheet.explain(stress, {word});
    bending::explainStressUnit(sheet, stress);
}

void workPlainShaft(Worksheet& sheet, Ring ring, const Expr& torque) {
    const std::size_t opening = sheet.remark({words::roundShaft});
    const bool hollow = !ring.inner.is(0);
    ring.outer = sheet.show({hollow ? "c_o" : "c", units::length}, ring.outer);
    if (hollow) ring.inner = sheet.show({"c_i", units::length}, ring.inner);
    // Where the polar moment is worked anyway, it keeps its symbol.
    const std::optional<Expr> known = sheet.asks("centroidal.j") ? sheet.graph.result("centroidal.j") : std::nullopt;
    const Expr polar =
        known ? *known
              : sheet.show({sheet.options.notation.european ? "I_p" : "J", units::secondMoment}, polarOf(ring));
    const Expr constant = sheet.result("torsion.j", polar);
    sheet.serve(opening, {constant, known ? 0 : polar});
    sheet.slips.push_back({slips::diameterAsRadius, 1, {}, {{ring.outer.id(), 2 * sheet.graph[ring.outer].formula}}});
    if (hollow) {
        sheet.slips.back().overrides[ring.inner.id()] = 2 * sheet.graph[ring.inner].formula;
        sheet.slips.push_back({slips::holeIgnored, 1, {}, {{ring.inner.id(), 0}}});
    }
    if (!torque.is(0)) concludeStress(sheet, torque * ring.outer / polar, words::shaftStress);
    workTwist(sheet, "torsion.twist", polar);
}

void workBondedShafts(Worksheet& sheet, std::vector<Ring> rings, const TwistGivens& givens) {
    const Expr torque = givens.sizeOfTorque();
    const std::size_t opening = sheet.remark({words::bondedShafts});
    if (!sheet.results.answers.get<Twisting>().modulus) sheet.remark({words::likeElastic});
    const std::size_t afterOpening = sheet.steps.size();
    const Expr& reference = givens.reference;
    const auto stiffnessOf = [&](const Ring& ring) { return ring.modulus / reference * ring.polar; };
    Expr sum;
    Expr stiffness;
    SlipRule unscaled{bending::ratioOmitted, 2};
    for (std::size_t i = 0; i < rings.size(); ++i) {
        Ring& ring = rings[i];
        ring.outer = sheet.show({"c_{#}", units::length, ring.index}, ring.outer);
        if (i > 0) ring.inner = rings[i - 1].outer;
        else if (!ring.inner.is(0)) ring.inner = sheet.show({"c_i", units::length}, ring.inner);
        ring.polar = sheet.show(
            {sheet.options.notation.european ? "I_{p,#}" : "J_{#}", units::secondMoment, ring.index}, polarOf(ring));
        sum = sum + stiffnessOf(ring);
        stiffness = stiffness + ring.modulus * ring.polar;
        if (ring.modulus.id() > reference.id()) unscaled.overrides[ring.modulus.id()] = reference;
    }
    sheet.slips.push_back(unscaled);
    const Expr constant = sheet.result("torsion.j", sum);
    for (std::size_t step = opening; step < afterOpening; ++step) sheet.serve(step, {rings[0].polar});
    if (torque.is(0)) return;
    std::vector<Expr> stresses;
    for (const Ring& ring : rings) {
        const Expr share =
            sheet.show({"T_{#}", units::moment, ring.index}, torque * ring.modulus * ring.polar / stiffness);
        sheet.explain(share, {words::torqueShares});
        stresses.push_back(sheet.show({"\\tau _{#}", units::stress, ring.index}, share * ring.outer / ring.polar));
        bending::explainStressUnit(sheet, stresses.back());
    }
    concludeStress(sheet, *std::ranges::max_element(stresses, {}, &Expr::value), bending::words::ofAllMaterials);
    const std::optional<Expr> greatest = sheet.graph.result("torsion.stress");
    for (const Expr& each : greatest ? stresses : std::vector<Expr>{})
        sheet.asides.emplace(greatest.value_or(0).id(), each.id());
    workTwist(sheet, "torsion.twist", constant, stiffness);
}

bool workEllipse(Worksheet& sheet, const Expr& torque) {
    if (sheet.pieces.size() != 1) return false;
    const ExactFigure& figure = sheet.pieces[0].figure;
    if (figure.shape == nullptr || figure.shape->id != "ellipse") return false;
    const bool isWide = figure["a"].value() >= figure["b"].value();
    const Expr a = figure[isWide ? "a" : "b"];
    const Expr b = figure[isWide ? "b" : "a"];
    sheet.explain(sheet.result("torsion.j", Expr::pi() * raised(a, 3) * raised(b, 3) / (squared(a) + squared(b))),
                  {words::ellipticShaft});
    if (!torque.is(0))
        bending::explainStressUnit(sheet, sheet.result("torsion.stress", 2 * torque / (Expr::pi() * a * squared(b))));
    workTwist(sheet, "torsion.twist", sheet.graph.result("torsion.j").value_or(1));
    return true;
}

}  // namespace

bool workShaft(Worksheet& sheet, const TwistGivens& givens) {
    const Expr torque = givens.sizeOfTorque();
    const std::vector<Ring> rings =
        sheet.results.region.overlay.bodies == 1 ? ringsOf(sheet, givens) : std::vector<Ring>{};
    if (rings.empty()) return workEllipse(sheet, torque);
    if (rings[0].modulus.is(0)) workPlainShaft(sheet, rings[0], torque);
    else workBondedShafts(sheet, rings, givens);
    for (const Expr& each :
         {sheet.result("torsion.cw", 0), sheet.result("torsion.shear_centre.x", sheet.section.centroid.x),
          sheet.result("torsion.shear_centre.y", sheet.section.centroid.y)})
        sheet.explain(each, {words::doesNotWarp});
    sheet.onRequest.insert(sheet.onRequest.end(), {"torsion.cw", "torsion.shear_"});
    return true;
}

}  // namespace gyradius::torsion
