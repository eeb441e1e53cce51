#include "app/drawing/scene/material_fills.h"

#include "core/geometry/slicing.h"
#include "core/results/topic.h"

namespace gyradius {

void paintHatch(Pen& pen, const View& view, const Outline& outline, const QColor& colour, double angle, double pitch) {
    // Each line is cut to the outline here, since Qt writes no clip into an SVG.
    const Frame slant = Frame::placed({}, angle);
    const Outline level = monotone(transformed(outline, slant.inverse()));
    const Box box = boundsOf(level);
    const double step = pitch * pen.em() / view.scale;
    const Point middle = slant.inverse()(view.centre);
    const double reach = view.visible().size();
    const double first = std::ceil(std::max(box.low.y, middle.y - reach) / step);
    pen.painter().setPen(pen.stroke(colour, 0.8));
    for (int i = 0; i < 2000 && (first + i) * step < std::min(box.high.y, middle.y + reach); ++i) {
        const double y = (first + i) * step;
        for (const Chord& chord : chordsAt(level, Axis::Y, y, tolerances::samePlace * box.size(), OnEdge::BothSides)) {
            const auto end = [&](double x) {
                return view(slant({std::clamp(x, middle.x - reach, middle.x + reach), y}));
            };
            pen.painter().drawLine(end(chord.low), end(chord.high));
        }
    }
}

void paintMaterialHatches(Pen& pen, const View& local, const Scene& scene) {
    const Region& region = scene.results.region;
    const std::vector<std::size_t> materials = materialsOf(scene.document);
    if (materials.empty() || region.overlay.boundary.size() > mostBoldCurves) return;
    const std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
    const QColor colour = withAlpha(pen.theme().ink, 95);
    for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
        const std::size_t material = materials[region.partOfLayer[layer]];
        if (material == 0 || outlines[layer].empty()) continue;
        const std::size_t pattern = (material - 1) % 6;
        const double pitch = (material - 1) / 6 % 2 == 0 ? 0.5 : 0.9;
        paintHatch(pen, local, outlines[layer], colour, std::array{135, 45, 45, 0, 90, 0}[pattern], pitch);
        if (pattern == 1 || pattern == 5)
            paintHatch(pen, local, outlines[layer], colour, pattern == 1 ? 135 : 90, pitch);
    }
}

}  // namespace gyradius
