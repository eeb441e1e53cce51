#include "core/topics/thin/thin.h"

#include "core/results/approximated.h"
#include "core/results/question.h"
#include "core/topics/bending/bending.h"
#include "core/topics/bending/shear.h"
#include "core/topics/thin/wall_finding.h"
#include "core/topics/thin/working.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::thin {
namespace {

/// In thicknesses. Under shear alone, shorter walls are solid, as those of a timber T are.
constexpr double leastInShear = 18;
/// Likewise. Between the two, the results are given only on request.
constexpr double plainlyThin = 25;

bool isOfOneMaterial(const Results& results) {
    const auto* twisting = results.answers.find<torsion::Twisting>();
    return (twisting == nullptr || twisting->isUniform()) &&
           std::ranges::all_of(results.answers.get<bending::Transformed>().materials,
                               [](const auto& material) { return material.ratio == 1; });
}

/// What is within rounding of zero, or of the centroid, is there by symmetry.
Point settled(Point p, Point centroid, double size) {
    const auto coordinate = [&](Axis axis) {
        for (const double special : {0.0, along(centroid, axis)}) {
            if (std::abs(along(p, axis) - special) <= tolerances::roundingNoise * size) return special;
        }
        return along(p, axis);
    };
    return {coordinate(Axis::X), coordinate(Axis::Y)};
}

void answerTorque(ThinResults& found, const WallTorsion& walls, const Document& document, Results& results) {
    const auto* twisting = results.answers.find<torsion::Twisting>();
    if (twisting == nullptr) return;
    if (twisting->torque != 0) found.stress = std::abs(twisting->torque) * walls.stressPerTorque;
    found.twist = twisting->twistFor(walls.constant);
    // Walls that are slit where their material is whole do not stand for it.
    auto* exact = results.answers.find<torsion::Torsion>();
    if (exact == nullptr || !matchesMaterial(found.section.walls, results)) return;
    exact->hasThinWalls = true;
    if (!exact->peak) exact->wallStress = found.stress;
    if (!exact->wallStress || document.questions.get<Find>().keys.empty()) return;
    // The working of a question says that it leaves out the peaks in the corners, so neither a warning nor a map shows
    // them.
    exact->map.reset();
    std::erase_if(results.warnings, [](const Diagnostic& each) { return each.word == torsion::words::sharpCorner; });
}

void answerWalls(const Document& document, Results& results) {
    const std::vector<std::size_t>& parts = results.region.partOfLayer;
    const bool drawn = std::ranges::any_of(
        parts, [&](std::size_t i) { return document.parts[i].shape->isWall() && !document.parts[i].hole; });
    const bool twisted = results.answers.has<torsion::Twisting>();
    const auto* shear = results.answers.find<bending::Shear>();
    if (!drawn && !twisted && shear == nullptr) return;
    std::optional<Walls> walls = drawn ? wallsOfParts(document, results) : std::nullopt;
    if (!walls) walls = wallsOfOutline(document, results);
    if (!walls && drawn) results.warnings.push_back(Diagnostic::of(words::noCentreLine));
    if (!walls || (!drawn && !twisted && walls->length() < leastInShear * walls->thickest())) return;
    ThinResults found{CentreLineSection::of(std::move(*walls))};
    CentreLineSection& section = found.section;
    const double size = areaOf(results).bounds.size();
    section.centroid = settled(section.centroid, {}, size);
    found.areListed =
        drawn || twisted ||
        (section.walls.all.size() > 1 && section.walls.length() >= plainlyThin * section.walls.thickest());
    if (section.walls.areDrawn && !matchesMaterial(section.walls, results))
        results.warnings.push_back(Diagnostic::of(words::takenAsSlit));
    else if (const std::optional<Point> tip = drawn ? nearMissOf(section.walls, parts.size() == 1) : std::nullopt)
        results.warnings.push_back(Diagnostic::of(words::endsShort, tip));
    // Walls that meet on their centre lines cannot but overlap.
    if (section.walls.areDrawn)
        std::erase_if(results.warnings, [](const Diagnostic& each) { return each.code == Code::Overlap; });
    if (isOfOneMaterial(results)) {
        answerTorque(found, found.torsion.emplace(WallTorsion::of(section.walls)), document, results);
        if (const std::optional<Point> centre = shearCentreOf(section))
            found.shearCentre = settled(*centre, section.centroid, size);
        if (found.shearCentre) found.shearOffset = ShearOffset::of(section, *found.shearCentre);
        if (shear != nullptr) found.flow = ShearFlow::of(section, shear->force);
        if (found.flow) {
            found.greatestFlow = std::abs(found.flow->peak(section).flow);
            found.greatestShearStress = found.flow->stressAt(section, found.flow->peakOfStress(section));
        }
    } else if (!drawn) {
        return;
    } else if (twisted || shear != nullptr) {
        results.warnings.push_back(Diagnostic::of(words::mixedMaterials));
    }
    std::set<std::string>& approximated = results.answers.get<Approximated>().keys;
    approximated.insert("torsion.stress");
    for (const Declaration& declared : declarations()) {
        if (declared.group == "thin") approximated.insert(declared.key);
    }
    for (const auto& [exact, own] : areaCounterparts) {
        if (section.walls.areDrawn) approximated.insert(exact);
    }
    results.answers.put(std::move(found));
}

class ThinTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&bending::topic(), &torsion::topic()}; }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (results.area) answerWalls(document, results);
    }

    void addRows(RowList all, const Results& results) const override {
        const auto* found = results.answers.find<ThinResults>();
        if (found == nullptr) return;
        RowList rows = all.newer().unlisted(!found->areListed);
        rows.add("thin.area", found->section.area);
        rows.addPoint("thin.centroid.", found->section.centroid);
        rows.addMoments("thin.", found->section.inertia);
        if (found->torsion) rows.add("thin.j", found->torsion->constant);
        if (found->shearCentre) rows.addPoint("thin.shear_centre.", *found->shearCentre);
        if (found->shearOffset) rows.add("thin.shear_offset", found->shearOffset->distance);
        if (found->stress) rows.add("thin.stress", *found->stress);
        if (found->twist) rows.add("thin.twist", *found->twist);
        if (found->flow) rows.add("thin.flow", found->greatestFlow);
        if (found->flow) rows.add("thin.shear_stress", found->greatestShearStress);
    }

    void declare(Declarations& list) const override {
        list.group("thin");
        list.add("thin.area", units::area, "A_{\\mathrm{thin}}").named("area");
        list.addPoint("thin.centroid", "\\bar{@}_{\\mathrm{thin}}");
        list.addMoments("thin.", "\\bar{I}_{@,\\mathrm{thin}}");
        list.add("thin.j", units::secondMoment, "I_{T,\\mathrm{thin}}").named("torsion.j").onNewLine();
        list.addPoint("thin.shear_centre", "@_{S,\\mathrm{thin}}");
        list.add("thin.shear_offset", units::length, "e_S").ofEitherSign();
        list.add("thin.stress", units::stress, "\\tau _{T,\\mathrm{thin}}").named("torsion.stress").ofEitherSign();
        list.add("thin.twist", angleUnits, "\\varphi _{\\mathrm{thin}}").named("torsion.twist").ofEitherSign();
        list.add("thin.flow", units::forcePerLength, "q_{\\mathrm{max}}").ofEitherSign().onNewLine();
        list.add("thin.shear_stress", units::stress, "\\tau _{V,\\mathrm{thin}}").ofEitherSign();
    }

    void work(Worksheet& sheet) const override { workThinWalls(sheet); }
};

}  // namespace

const Topic& topic() {
    static const ThinTopic topic;
    return topic;
}

}  // namespace gyradius::thin
