#include "core/results/buried_parts.h"

#include "core/geometry/box_tree.h"
#include "core/results/topic.h"

namespace gyradius {
namespace {

/// Whether `later` would take the place of a different material, where the two overlap.
bool displaces(const Part& later, const Part& part) {
    const auto differs = [&](const PartKey& key) {
        const Value* own = part.property(key.name);
        const Value* other = later.property(key.name);
        if (own == nullptr || other == nullptr) return own != other && !(key.isLevel && (own ? own : other)->is(0));
        return *own != *other;
    };
    const auto differsIn = [&](bool PartKey::*kind) {
        return std::ranges::any_of(partKeys(), [&](const PartKey& key) { return key.*kind && differs(key); });
    };
    return !later.hole && differsIn(&PartKey::ofMaterial) && !differsIn(&PartKey::isLevel);
}

}  // namespace

std::optional<Diagnostic> buriedPartsOf(const Document& document, const Layout& layout, const Region& region) {
    const std::vector<std::size_t>& parts = region.partOfLayer;
    if (region.overlay.surplus.empty() ||
        std::ranges::all_of(document.parts, [](const Part& part) { return part.properties.empty(); }))
        return std::nullopt;
    const std::vector<Outline> visible = region.overlay.visibleOutlines(parts.size());
    std::vector<Box> boxes;
    for (const std::size_t part : parts) boxes.push_back(boundsOf(layout.parts[part].worldOutline()));
    const BoxTree tree(boxes);
    Diagnostic warning{Code::Buried};
    for (std::size_t layer = 0; layer < parts.size(); ++layer) {
        const Part& part = document.parts[parts[layer]];
        if (part.hole || !visible[layer].empty()) continue;
        Layers remainder;
        const auto add = [&](std::size_t each, Layers::Kind kind) {
            const PlacedPart& placed = layout.parts[parts[each]];
            remainder.add(placed.outline, kind, Frame::shift(-region.origin) * placed.frame);
        };
        add(layer, Layers::Kind::Solid);
        tree.forEachMeeting(boxes[layer], [&](BoxTree::Index other) {
            if (other > layer && displaces(document.parts[parts[other]], part)) add(other, Layers::Kind::Hole);
        });
        if (remainder.layers().size() > 1 && overlay(remainder, region.reach).boundary.empty())
            warning.parts.push_back(document.refTo(parts[layer]));
    }
    return warning.parts.empty() ? std::nullopt : std::optional(warning);
}

}  // namespace gyradius
