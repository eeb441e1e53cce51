#include "core/results/results.h"

#include "core/model/typed_curves.h"
#include "core/results/buried_parts.h"
#include "core/results/document_values.h"
#include "core/results/question.h"
#include "core/results/rows.h"
#include "core/results/topic.h"
#include "core/shapes/crossings.h"
#include "core/sketch/solver/solver.h"
#include "core/support/text.h"

namespace gyradius {

void Datum::measure(const AreaProperties& area) {
    if (followsCentroid) at = area.centroid;
    unturned = area.about(at);
    inertia = area.about(at, angle);
    principal = Principal::of(unturned, area.noise);
    // Of a slender section, the centre less the radius would lose digits.
    constexpr double slender = 1e-3;
    if (principal.i2 < slender * principal.i1) principal.i2 = area.about(at, principal.angle).iy;
}

Box Results::bounds() const {
    Box box = lineBounds;
    if (area) box.add(area->bounds);
    return box;
}

Scrutiny scrutinyFor(std::string_view text) {
    for (const Topic* topic : topics()) {
        for (const std::string_view group : topic->groupsOnRequest()) {
            if (text.find(group) != std::string_view::npos) return Scrutiny::Full;
        }
    }
    return Scrutiny::AsAsked;
}

Results evaluate(const Document& document, Scrutiny scrutiny) {
    Results results{layOut(document)};
    if (document.isConstrained() && !isSolved(document, results.layout)) {
        Document solved = document;
        solve(solved);
        results.layout = layOut(solved);
    }
    results.freedom = freedomOf(document, results.layout);
    results.region = regionOf(document, results.layout);
    if (const auto& fault = results.region.overlay.fault) {
        results.faults.push_back({.code = Code::OverlayOpen, .where = fault->where + results.region.origin});
        return results;
    }
    results.area = propertiesOf(results.region);
    UnitSurvey survey = UnitSurvey::of(document, results.layout.scope);
    results.course = {results.layout.scope.system(), survey.force.value_or(document.forceUnit)};
    results.warnings = std::move(survey.misfits);
    for (Diagnostic& misfit : results.warnings)
        misfit.code = misfit.code == Code::WrongQuantity ? Code::DoubtQuantity : misfit.code;
    if (auto buried = buriedPartsOf(document, results.layout, results.region)) results.warnings.push_back(*buried);
    std::ranges::move(warningsOf(document, results.region), std::back_inserter(results.warnings));
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        const PlacedPart& part = results.layout.parts[i];
        if (const std::optional<Point> at = document.parts[i].hidden ? std::nullopt : innerCrossingOf(part.figure))
            results.warnings.push_back(
                {.code = Code::CurvesCross, .parts = {document.refTo(i)}, .where = part.frame(*at)});
        if (std::optional<Diagnostic> doubt = document.parts[i].hidden
                                                  ? std::nullopt
                                                  : leftOutBranchOf(document.parts[i], part, results.layout.scope)) {
            doubt->parts = {document.refTo(i)};
            results.warnings.push_back(*doubt);
        }
    }
    if (results.area) results.centreOfGravity = results.area->centroid;
    else if (!results.region.partOfLayer.empty()) results.faults.push_back({Code::NoArea});
    for (std::size_t i = document.parts.size(); i > 0 && !document.parts[i - 1].hasArea(); --i) {
        if (!document.parts[i - 1].hidden) results.lineBounds.add(boundsOf(results.layout.parts[i - 1].worldOutline()));
    }
    results.standsAlone =
        std::ranges::any_of(topics(), [&](const Topic* topic) { return topic->standsAlone(document); });
    if (results.bounds().empty() && !results.standsAlone) return results;
    for (const std::string& key : document.questions.get<Find>().keys) scrutiny = std::max(scrutiny, scrutinyFor(key));
    for (const Topic* topic : topics()) topic->answer(document, results, scrutiny);
    if (const auto* find = document.questions.find<Find>(); find != nullptr && results.faults.empty()) {
        const std::vector<Row> rows = rowsOf(results);
        for (const std::string& key : find->keys) {
            if (resultsNamed({key}, rows).empty())
                results.warnings.push_back({.code = Code::UnknownResult, .args = {excerpt(key)}, .key = "find"});
        }
    }
    return results;
}

void requireComplete(const Results& results) {
    if (!results.faults.empty()) throw Refusal(results.faults.front());
    if (!results.hasContent()) refuse(Code::NoArea);
}

}  // namespace gyradius
