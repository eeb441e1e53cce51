
// Shafts whose torsion has a closed form: round ones, alone or bonded within each other, and the ellipse.

#include "core/topics/torsion/hand_methods.h"

#include "core/topics/bending/working.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::torsion {
namespace {

/// Books use Bredt's formula for a round tube whose wall is at most this share of its mean radius.
constexpr double thinTube = 0.1 * (1 + tolerances::sameValue);

/// A disc or a tube of one material.
struct Ring {
    Expr outer{};
    Expr inner{};  ///< Zero for a disc.
    const bending::WorkedMaterial* material = nullptr;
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
std::vector<Ring> ringsOf(const Worksheet& sheet) {
    const auto& solids = sheet.results.answers.get<bending::Transformed>().materials;
    if (std::ranges::all_of(solids, [](const auto& solid) { return solid.ratio == 1; }))
        return ringsWithin(sheet, sheet.results.region.overlay.boundary);
    std::vector<Ring> rings;
    for (const bending::Transformed::Material& solid : solids) {
        const auto& materials = sheet.shared.get<bending::Stiffness>().materials;
        const auto material = std::ranges::find_if(
            materials, [&](const auto& each) { return std::ranges::count(each.parts, solid.part) > 0; });
        const std::vector<Ring> own = ringsWithin(sheet, solid.outline);
        if (own.size() != 1 || material == materials.end()) return {};
        rings.push_back({own[0].outer, own[0].inner, &*material, std::to_string(solid.part + 1)});
    }
    std::ranges::sort(rings, {}, [](const Ring& ring) { return ring.outer.value(); });
    return rings;
}

Expr sizeOfTorque(const Expr& torque) {
    return torque.value() < 0 ? Expr::of(Op::Abs, torque) : torque;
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
    if (!torque.is(0)) concludeStress(sheet, sizeOfTorque(torque) * ring.outer / polar, words::shaftStress);
    const double mean = (ring.outer + ring.inner).value() / 2;
    const double wall = (ring.outer - ring.inner).value();
    if (wall > thinTube * mean) return;
    const ThinWalled cell{2 * pi * mean * mean * mean * wall, wall, pi * mean * mean};
    sheet.approximations.emplace("torsion.j", cell.constant);
    sheet.approximations.emplace("torsion.stress", cell.stressUnder(torque).value());
}

void workBondedShafts(Worksheet& sheet, std::vector<Ring> rings, const Expr& torque) {
    const std::size_t opening = sheet.remark({words::bondedShafts});
    const Expr reference = sheet.shared.get<bending::Stiffness>().materials[0].modulus;
    const auto stiffnessOf = [&](const Ring& ring) { return ring.material->modulus / reference * ring.polar; };
    Expr sum;
    SlipRule unscaled{bending::ratioOmitted, 2};
    for (std::size_t i = 0; i < rings.size(); ++i) {
        Ring& ring = rings[i];
        ring.outer = sheet.show({"c_{#}", units::length, ring.index}, ring.outer);
        if (i > 0) ring.inner = rings[i - 1].outer;
        else if (!ring.inner.is(0)) ring.inner = sheet.show({"c_i", units::length}, ring.inner);
        ring.polar = sheet.show(
            {sheet.options.notation.european ? "I_{p,#}" : "J_{#}", units::secondMoment, ring.index}, polarOf(ring));
        sum = sum + stiffnessOf(ring);
        if (ring.material->modulus.id() > reference.id()) unscaled.overrides[ring.material->modulus.id()] = reference;
    }
    sheet.slips.push_back(unscaled);
    const Expr constant = sheet.result("torsion.j", sum);
    sheet.serve(opening, {constant});
    if (torque.is(0)) return;
    std::vector<Expr> stresses;
    for (const Ring& ring : rings) {
        const Expr share =
            sheet.show({"T_{#}", units::moment, ring.index}, sizeOfTorque(torque) * stiffnessOf(ring) / constant);
        sheet.explain(share, {words::torqueShares});
        stresses.push_back(sheet.show({"\\tau _{#}", units::stress, ring.index}, share * ring.outer / ring.polar));
        bending::explainStressUnit(sheet, stresses.back());
    }
    concludeStress(sheet, *std::ranges::max_element(stresses, {}, &Expr::value), bending::words::ofAllMaterials);
    const std::optional<Expr> greatest = sheet.graph.result("torsion.stress");
    for (const Expr& each : greatest ? stresses : std::vector<Expr>{})
        sheet.asides.emplace(greatest.value_or(0).id(), each.id());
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
        bending::explainStressUnit(
            sheet, sheet.result("torsion.stress", 2 * sizeOfTorque(torque) / (Expr::pi() * a * squared(b))));
    return true;
}

}  // namespace

bool workShaft(Worksheet& sheet, const Expr& torque) {
    const std::vector<Ring> rings = sheet.results.region.overlay.bodies == 1 ? ringsOf(sheet) : std::vector<Ring>{};
    if (rings.empty()) return workEllipse(sheet, torque);
    if (rings[0].material == nullptr) workPlainShaft(sheet, rings[0], torque);
    else workBondedShafts(sheet, rings, torque);
    for (const Expr& each :
         {sheet.result("torsion.cw", 0), sheet.result("torsion.shear_centre.x", sheet.section.centroid.x),
          sheet.result("torsion.shear_centre.y", sheet.section.centroid.y)})
        sheet.explain(each, {words::doesNotWarp});
    sheet.onRequest.insert(sheet.onRequest.end(), {"torsion.cw", "torsion.shear_"});
    return true;
}

}  // namespace gyradius::torsion
