#include "core/analysis/results.h"

namespace gyradius {
namespace {

/// A drag passes through these, so they leave the edit standing and only withhold the answer.
bool isPassingFault(Code code) {
    return code == Code::AxisCutsArea || code == Code::AxisCutsWire || code == Code::SupportsUnstable ||
           code == Code::NoMass || code == Code::NeedsArea || code == Code::BadDensity;
}

template <class Work>
void answer(Results& results, std::string_view key, const Work& work) {
    try {
        forKey(key, work);
    } catch (const Refusal& refusal) {
        if (!isPassingFault(refusal.problem.code)) throw;
        results.faults.push_back(refusal.problem);
    }
}

const AreaProperties& areaOf(const Results& results) {
    if (!results.area) refuse(Code::NeedsArea);
    return *results.area;
}

AxesResult axesOf(const UserAxes& axes, const Scope& scope, const AreaProperties& area) {
    AxesResult result{axes.at ? axes.at->in(scope) : area.centroid, axes.angle.in(scope)};
    result.upright = area.about(result.at);
    result.inertia = area.about(result.at, result.angle);
    result.principal = Principal::of(result.upright, area.noise);
    if (result.principal.i2 < 1e-3 * result.principal.i1)
        result.principal.i2 = area.about(result.at, result.principal.angle).iy;
    return result;
}

void answerWeight(const Document& document, Results& results) {
    const Layout& layout = results.layout;
    std::vector<DenseArea> denseAreas;
    const bool massive = hasMasses(document);
    if (massive) {
        answer(results, "masses", [&] {
            denseAreas = denseAreasOf(document, layout, results.region);
            results.mass = massOf(document, layout, results.region, denseAreas);
            if (std::optional<Problem> warning = missingDensities(document))
                results.warnings.push_back(std::move(*warning));
        });
    }
    if (document.revolve)
        answer(results, "revolve",
               [&] { results.revolution = revolve(document, layout, results.region, results.area, denseAreas); });
    const std::optional<Point> centre = results.centreOfGravity();
    if (document.supports && centre && massive == results.mass.has_value())
        answer(results, "supports",
               [&] { results.reactions = reactionsOf(*document.supports, layout.scope, *centre); });
    forKey("hang", [&] {
        for (const ValuePoint& point : document.hangPoints) point.in(layout.scope);
    });
}

void answerBending(const Document& document, Results& results, Scrutiny scrutiny) {
    const Scope& scope = results.layout.scope;
    const Region& region = results.region;
    if (results.area) {
        results.transformed = transformedOf(document, results.layout, region, *results.area, results.warnings);
        if (document.loads || scrutiny == Scrutiny::Full) results.moduli = moduliOf(region, *results.area);
    }
    if (document.cut)
        answer(results, "cut", [&] { results.cut = cutOf(*document.cut, scope, region, areaOf(results)); });
    if (!document.loads) return;
    answer(results, "loads", [&] {
        const Stress stress = stressOf(*document.loads, scope, region, areaOf(results), results.transformed);
        for (const Stress::Sample& probe : stress.probes) {
            if (!probe.onMaterial) results.warnings.push_back({.code = Code::ProbeOutside, .where = probe.at});
        }
        results.stress = stress;
    });
}

}  // namespace

std::optional<Point> Results::centreOfGravity() const {
    if (mass) return mass->centre;
    if (area) return area->centroid;
    if (wires) return wires->total.centroid();
    return std::nullopt;
}

Box Results::bounds() const {
    Box box = area ? area->bounds : Box{};
    if (wires) {
        for (const WireProperties::Item& item : wires->items) box.add(boundsOf(layout.parts[item.part].worldOutline()));
    }
    return box;
}

Results evaluate(const Document& document, Scrutiny scrutiny) {
    Results results{layOut(document)};
    results.region = regionOf(document, results.layout);
    if (const auto& fault = results.region.overlay.fault) {
        results.faults.push_back({.code = Code::OverlayOpen, .where = fault->where + results.region.origin});
        return results;
    }
    results.area = propertiesOf(results.region);
    results.wires = wiresOf(document, results.layout);
    results.warnings = warningsOf(document, results.region);
    if (!results.area && !results.region.partOfLayer.empty()) results.faults.push_back({Code::NoArea});
    if (!results.area && !results.wires) return results;

    const Scope& scope = results.layout.scope;
    if (document.axes) answer(results, "axes", [&] { results.axes = axesOf(*document.axes, scope, areaOf(results)); });
    if (document.strips)
        answer(results, "strips",
               [&] { results.strips = sumStrips(results.region, areaOf(results), *document.strips, scope); });
    if (results.area && (document.outlineCentroid || scrutiny == Scrutiny::Full)) {
        const LineMoments local = lineMomentsOf(results.region.overlay.boundary);
        results.outline = {local.length, local.first + results.region.origin * local.length};
    }
    answerWeight(document, results);
    answerBending(document, results, scrutiny);
    return results;
}

void requireComplete(const Results& results) {
    if (!results.faults.empty()) throw Refusal(results.faults.front());
    if (!results.area && !results.wires) refuse(Code::NoArea);
}

}  // namespace gyradius
