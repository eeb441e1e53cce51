// Divides stacked parts into prisms that do not overlap. The parts at each height are overlaid in the plane. A plate is
// then sliced at the faces of the later parts that enter it, and their outlines are subtracted from each slice.

#include "core/topics/mass/plates.h"

#include "core/support/progress.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace gyradius::mass {
namespace {

Plate plateOf(const Document& document, std::size_t part, const Scope& scope, Outline outline) {
    const double thickness = forPart(document, part, [&] {
        const Value* given = document.parts[part].property(thicknessKey);
        const double value = forKey(thicknessKey, [&] { return given != nullptr ? given->in(scope) : 1; });
        if (value <= 0) refuseKey("thickness", Code::MustBePositive);
        return value;
    });
    return {part, std::move(outline), thickness, heightOf(document, part, scope)};
}

Face faceOf(const Plate& plate, double side) {
    return {plate.part, side, plate.z + side * plate.thickness / 2};
}

bool isPocket(const Part& part) {
    return part.hole && part.property(heightKey) != nullptr && part.property(thicknessKey) != nullptr;
}

Overlay checkedOverlay(const Layers& layers, const Region& region) {
    checkCancelled();
    Overlay result = overlay(layers, region.reach);
    if (result.fault) throw Unanswerable({.code = Code::OverlayOpen, .where = result.fault->where + region.origin});
    return result;
}

/// What shows of each solid among those at its height, and the pockets, in the order of the parts.
std::vector<Plate> platesByLevel(const Document& document, const Layout& layout, const Region& region) {
    const auto frameOf = [&](std::size_t part) { return Frame::shift(-region.origin) * layout.parts[part].frame; };
    std::map<double, std::vector<std::size_t>> levels;
    std::vector<Plate> plates;
    for (const std::size_t part : region.partOfLayer) {
        const Part& own = document.parts[part];
        if (isPocket(own))
            plates.push_back(
                plateOf(document, part, layout.scope, transformed(layout.parts[part].outline, frameOf(part))));
        else if (!own.hole) levels[tidy(heightOf(document, part, layout.scope))].push_back(part);
        else
            for (auto& level : levels) level.second.push_back(part);
    }
    for (const auto& [z, parts] : levels) {
        Layers layers;
        for (const std::size_t part : parts)
            layers.add(layout.parts[part].outline, document.parts[part].hole ? Layers::Kind::Hole : Layers::Kind::Solid,
                       frameOf(part));
        const std::vector<Outline> outlines = checkedOverlay(layers, region).visibleOutlines(parts.size());
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (!outlines[i].empty()) plates.push_back(plateOf(document, parts[i], layout.scope, chained(outlines[i])));
        }
    }
    std::ranges::sort(plates, {}, &Plate::part);
    return plates;
}

Outline outlineWithout(const Plate& plate, const std::vector<const Plate*>& others, const Region& region) {
    Layers layers;
    layers.add(plate.outline, Layers::Kind::Solid);
    for (const Plate* other : others) layers.add(other->outline, Layers::Kind::Hole);
    return checkedOverlay(layers, region).boundary;
}

/// Cuts the plate at the faces of those that enter it.
void addSlices(std::vector<Plate>& slices, const Plate& plate, const std::vector<const Plate*>& entering,
               const Region& region) {
    std::vector faces{faceOf(plate, -1), faceOf(plate, 1)};
    const double slack = tolerances::samePlace * plate.thickness;
    for (const Plate* other : entering) {
        for (const Face& face : {faceOf(*other, -1), faceOf(*other, 1)}) {
            const auto isThere = [&](const Face& known) { return std::abs(known.height - face.height) <= slack; };
            if (std::abs(face.height - plate.z) < plate.thickness / 2 && std::ranges::none_of(faces, isThere))
                faces.push_back(face);
        }
    }
    std::ranges::sort(faces, {}, &Face::height);
    for (std::size_t i = 0; i + 1 < faces.size(); ++i) {
        const double middle = (faces[i].height + faces[i + 1].height) / 2;
        std::vector<const Plate*> there;
        std::ranges::copy_if(entering, std::back_inserter(there),
                             [&](const Plate* other) { return std::abs(middle - other->z) < other->thickness / 2; });
        Outline outline = outlineWithout(plate, there, region);
        if (outline.empty()) continue;
        Plate& slice =
            slices.emplace_back(Plate{plate.part, std::move(outline), faces[i + 1].height - faces[i].height, middle});
        if (faces.size() > 2) slice.faces = {faces[i], faces[i + 1]};
    }
}

}  // namespace

double heightOf(const Document& document, std::size_t part, const Scope& scope) {
    const Value* given = document.parts[part].property(heightKey);
    if (given == nullptr) return 0;
    return forPart(document, part, [&] { return forKey(heightKey, [&] { return given->in(scope); }); });
}

bool isStacked(const Document& document, const Scope& scope) {
    std::set<double> heights;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        const Part& part = document.parts[i];
        if (part.hidden || !part.hasArea()) continue;
        if (isPocket(part)) return true;
        if (!part.hole) heights.insert(tidy(heightOf(document, i, scope)));
    }
    return heights.size() > 1;
}

std::vector<Plate> platesOf(const Document& document, const Layout& layout, const Region& region) {
    std::vector<Plate> plates;
    if (!isStacked(document, layout.scope)) {
        std::vector<Outline> outlines = region.overlay.visibleOutlines(region.partOfLayer.size());
        for (std::size_t layer = 0; layer < outlines.size(); ++layer) {
            if (!outlines[layer].empty())
                plates.push_back(
                    plateOf(document, region.partOfLayer[layer], layout.scope, std::move(outlines[layer])));
        }
        return plates;
    }
    const std::vector<Plate> whole = platesByLevel(document, layout, region);
    for (const Plate& plate : whole) {
        if (document.parts[plate.part].hole) continue;
        const Box box = boundsOf(plate.outline);
        const auto area = momentsOf(plate.outline).area;
        std::vector<const Plate*> entering;
        for (const Plate& later : whole) {
            const double shared = (plate.thickness + later.thickness) / 2 - std::abs(plate.z - later.z);
            if (later.part > plate.part && shared > tolerances::samePlace * plate.thickness &&
                (tidy(later.z) != tidy(plate.z) || document.parts[later.part].hole) &&
                box.meets(boundsOf(later.outline)) &&
                momentsOf(outlineWithout(plate, {&later}, region)).area < area * (1 - tolerances::roundingNoise))
                entering.push_back(&later);
        }
        if (entering.empty()) plates.push_back(plate);
        else addSlices(plates, plate, entering, region);
    }
    return plates;
}

}  // namespace gyradius::mass
