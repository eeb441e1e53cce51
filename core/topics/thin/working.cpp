#include "core/topics/thin/working.h"

#include "core/support/text.h"
#include "core/topics/thin/wall_finding.h"
#include "core/topics/torsion/working.h"

namespace gyradius::thin {
namespace {

/// With more walls, their lines would fill a book.
constexpr std::size_t mostWorkedWalls = 40;
/// Below this share of the exact constant, a reader wants to know why the sum over the strips falls short.
constexpr double notableShortfall = 0.9;
/// Above this multiple of the thin-wall stress, the exact one is a peak in a corner.
constexpr double notablePeak = 1.05;
/// Books use Bredt's formula for a round tube whose wall is at most this share of its mean radius.
constexpr double thinTube = 0.1 * (1 + tolerances::sameValue);

constexpr std::array torsionResults{"j", "stress", "twist", "shear_centre.x", "shear_centre.y"};

/// What counts as right for a thin-wall result counts for its exact counterpart too.
void acceptFor(Worksheet& sheet, const std::string& exactKey, const std::string& thinKey) {
    const std::optional<Expr> exact = sheet.graph.result(exactKey);
    const std::optional<Expr> thin = sheet.graph.result(thinKey);
    if (!exact || !thin) return;
    std::vector<Expr> values;
    const bool isTheSame = exactKey == "torsion.stress" && sheet.results.answers.get<torsion::Torsion>().wallStress;
    if (!isTheSame) values.push_back(*thin);
    for (const auto& [key, value] : sheet.approximations) {
        if (key == thinKey) values.push_back(value);
    }
    for (const Expr& value : values) sheet.approximations.emplace(exactKey, value);
}

/// Where rounded corners were taken as sharp, following them is as right.
void acceptRoundedCorners(Worksheet& sheet, const ThinResults& found) {
    std::optional<Walls> walls =
        found.section.walls.areDrawn ? std::nullopt : wallsOfOutline(sheet.document, sheet.results, Bends::AsArcs);
    if (!walls || std::ranges::all_of(walls->all, [](const Wall& wall) { return wall.line.isStraight(); })) return;
    const CentreLineSection section = CentreLineSection::of(std::move(*walls));
    const auto accept = [&](const char* key, double value) { sheet.approximations.emplace(key, value); };
    accept("thin.area", section.area);
    accept("thin.centroid.x", section.centroid.x);
    accept("thin.centroid.y", section.centroid.y);
    accept("thin.ix", section.inertia.ix);
    accept("thin.iy", section.inertia.iy);
    accept("thin.ixy", section.inertia.ixy);
    if (const std::optional<Point> centre = shearCentreOf(section)) {
        accept("thin.shear_centre.x", centre->x);
        accept("thin.shear_centre.y", centre->y);
        if (const std::optional<ShearOffset> offset = ShearOffset::of(section, *centre))
            accept("thin.shear_offset", offset->distance);
    }
    if (const std::optional<ShearFlow> flow = found.flow ? ShearFlow::of(section, found.flow->force) : std::nullopt) {
        accept("thin.flow", std::abs(flow->peak(section).flow));
        accept("thin.shear_stress", flow->stressAt(section, flow->peakOfStress(section)));
    }
    acceptTorsion(sheet, WallTorsion::of(section.walls));
}

/// A computed result has no working of its own, so it is shown after the thin-wall one, and has that one's slips.
void standIn(Worksheet& sheet, const Expr& exact, const Expr& thin) {
    sheet.asides.emplace(exact.id(), thin.id());
    const std::vector<bool> leads = sheet.graph.leadingTo(std::array{thin.id()});
    for (SlipRule& rule : sheet.slips) {
        if (std::ranges::any_of(rule.overrides, [&](const auto& changed) { return leads[changed.first]; }))
            rule.overrides[exact.id()] = thin;
    }
}

void compareWithExact(Worksheet& sheet, const Walls& walls) {
    const auto& answer = sheet.results.answers.get<torsion::Torsion>();

    sheet.heading(words::exactTheory);
    torsion::workComputed(sheet);
    for (const std::string name : torsionResults) {
        const std::optional<Expr> exact = sheet.graph.result("torsion." + name);
        const std::optional<Expr> thin = sheet.graph.result("thin." + name);
        acceptFor(sheet, "torsion." + name, "thin." + name);
        if (!exact || !thin || (name == "stress" && answer.wallStress)) continue;
        standIn(sheet, *exact, *thin);
        // The thin-wall value is then the answer, so it takes the symbol that was asked for.
        if (!sheet.asks("thin." + name)) {
            std::string marked = symbolOf("thin." + name, sheet.options.notation);
            replaceAll(marked, "thin", "exact");
            sheet.graph.setKey(exact->id(), "torsion." + name, marked);
            sheet.graph.setKey(thin->id(), "thin." + name, symbolOf("torsion." + name, sheet.options.notation));
        }
        const bool hasLocalPeak = name == "stress" && exact->value() > notablePeak * thin->value();
        sheet.explain(*exact, {hasLocalPeak ? words::localPeak : words::bothRight});
        if (name == "j" && walls.cells.empty() && thin->value() < notableShortfall * exact->value())
            sheet.explain(*exact, {words::jointsStiffen});
    }
}

/// The unknowns of many cells are computed, and the terms of their equations are shown with what they lead to.
void showEquationsOfCells(const WallWorking& working) {
    Worksheet& sheet = working.sheet;
    for (std::size_t id = 0; id < sheet.graph.size() && !working.besideComputed.empty(); ++id) {
        if (!sheet.graph[id].key.starts_with("thin.")) continue;
        const std::vector<bool> leads = sheet.graph.leadingTo(std::array{id});
        const std::optional<Expr> exact = sheet.graph.result("torsion" + sheet.graph[id].key.substr(4));
        for (const auto& [computed, term] : working.besideComputed) {
            if (leads[computed]) sheet.asides.emplace(id, term);
            if (leads[computed] && exact) sheet.asides.emplace(exact->id(), term);
        }
    }
}

}  // namespace

void workThinWalls(Worksheet& sheet) {
    const auto* found = sheet.results.answers.find<ThinResults>();
    if (found == nullptr) return;
    const Walls& walls = found->section.walls;
    const bool isShaft = sheet.shared.get<torsion::TwistGivens>().isShaft;
    const bool standsForExact = sheet.results.answers.get<torsion::Torsion>().hasThinWalls;
    if (!found->areListed || (isShaft && !walls.areDrawn)) sheet.onRequest.emplace_back("thin.");
    if (!walls.areDrawn) sheet.onRequest.insert(sheet.onRequest.end(), {"thin.area", "thin.centroid", "thin.i"});
    if (!walls.areDrawn && !sheet.results.answers.has<torsion::Twisting>()) sheet.onRequest.emplace_back("thin.j");
    std::optional<WallWorking> working;
    if (walls.all.size() <= mostWorkedWalls) {
        working.emplace(WallWorking{sheet, *found, ExactWalls(sheet, walls)});
        workCentreLine(*working);
        workEnclosedAreas(*working);
        if (found->torsion) workWallShear(*working);
        if (found->torsion) workWallTorsion(*working);
    } else {
        sheet.heading(words::centreLine);
    }
    for (const Row& row : sheet.rows) {
        if (row.key.starts_with("thin.") && !sheet.graph.result(row.key)) sheet.result(row.key, std::nullopt);
    }
    acceptRoundedCorners(sheet, *found);
    for (const auto& [exactKey, thinKey] : areaCounterparts) {
        const std::optional<Expr> exact = sheet.graph.result(exactKey);
        const std::optional<Expr> thin = sheet.graph.result(thinKey);
        if (!walls.areDrawn || !exact || !thin) continue;
        acceptFor(sheet, exactKey, thinKey);
        sheet.asides.emplace(exact->id(), thin->id());
    }
    if (standsForExact && !isShaft) compareWithExact(sheet, walls);
    if (isShaft && (walls.areDrawn || walls.thickest() <= thinTube * walls.all[0].line.radius()) && standsForExact) {
        for (const std::string name : {"j", "stress", "twist"}) acceptFor(sheet, "torsion." + name, "thin." + name);
    }
    if (working) showEquationsOfCells(*working);
}

}  // namespace gyradius::thin
