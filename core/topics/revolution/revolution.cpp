#include "core/topics/revolution/revolution.h"

#include "core/support/number_text.h"
#include "core/topics/density/density.h"

namespace gyradius::revolution {
namespace {

/// +1 or -1 for the side of the x axis on which the outline lies, and 0 if it lies on both.
int sideOf(const Outline& outline, double reach) {
    const Box box = boundsOf(outline);
    constexpr double onAxis = 1e-10;  // Of the outline's size. An edge that was snapped to the axis lies within it.
    const double slack = onAxis * box.size() + 8 * epsilon * reach;
    if (box.low.y >= -slack) return 1;
    return box.high.y <= slack ? -1 : 0;
}

/// The centroid of the swept solid, from the integrals of its section along (x) and out from (y) the axis.
Point sweptCentroid(const Moments& moments, double sweep) {
    const double shrink = direction(sweep / 2).y / toRadians(sweep / 2);
    return {static_cast<double>(moments.xy / moments.y), static_cast<double>(moments.yy / moments.y) * shrink};
}

/// A bad density is for the topic of mass to report, and leaves the volume standing.
std::vector<density::DenseArea> usableDenseAreas(const Document& document, const Results& results) {
    try {
        return std::ranges::any_of(document.parts, density::hasDensity)
                   ? density::denseAreasOf(document, results.layout, results.region)
                   : std::vector<density::DenseArea>{};
    } catch (const Unanswerable&) {
        return {};
    }
}

}  // namespace

double Revolution::volumeOf(double area, Point centroid) const {
    return toRadians(sweep) * area * dot(axis.v, centroid - axis.origin);
}

Revolution revolve(const Revolve& question, const Document& document, const Results& results) {
    const Layout& layout = results.layout;
    const Region& region = results.region;
    const std::optional<AreaProperties>& area = results.area;
    Revolution result{Frame::placed(question.at.in(layout.scope), question.direction.in(layout.scope, angleUnits)),
                      question.sweep.in(layout.scope, angleUnits)};
    if (result.sweep <= 0) refuseKey("revolve.sweep", Code::MustBePositive);
    if (result.sweep > 360) refuseKey("revolve.sweep", Code::MustBeAtMost, {"360"});
    const double angle = toRadians(result.sweep);
    const double reach = region.reach + norm(result.axis.origin);
    if (area) {
        const auto toAxis = [&] { return (Frame::shift(-region.origin) * result.axis).inverse(); };
        const int side = sideOf(transformed(region.overlay.boundary, toAxis()), reach);
        if (side == 0) throw Unanswerable(Diagnostic::of(words::axisCutsArea));
        result.axis.v = result.axis.v * side;
        const Outline boundary = transformed(region.overlay.boundary, toAxis());
        const Moments moments = momentsOf(boundary);
        const LineMoments line = lineMomentsOf(boundary);
        result.solid = {angle * static_cast<double>(moments.y), angle * line.first.y,
                        result.sweep < 360 ? 2 * area->area : 0, result.axis(sweptCentroid(moments, result.sweep))};
        Moments dense;
        for (const density::DenseArea& part : usableDenseAreas(document, results))
            dense += part.moments.under(toAxis()) * side;
        if (dense.y > 0)
            result.mass = {angle * static_cast<double>(dense.y), result.axis(sweptCentroid(dense, result.sweep))};
    }
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hasArea() || document.parts[i].hidden) continue;
        const Outline wire = transformed(layout.parts[i].outline, result.axis.inverse() * layout.parts[i].frame);
        if (sideOf(wire, reach + norm(layout.parts[i].frame.origin)) == 0)
            forPart(document, i, [] { throw Unanswerable(Diagnostic::of(words::axisCutsWire)); });
        result.wireSurface = result.wireSurface.value_or(0) + angle * std::abs(lineMomentsOf(wire).first.y);
    }
    return result;
}

Revolve startingRevolve(const Results& results) {
    const Box box = results.bounds();
    if (box.low.x >= 0 || box.high.x <= 0) return {};
    return {{tidy(box.low.x), 0}};
}

}  // namespace gyradius::revolution
