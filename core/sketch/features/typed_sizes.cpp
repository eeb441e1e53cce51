#include "core/sketch/features/typed_sizes.h"

#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

/// The same dimension on the key points of one part, if that has points in all the same places.
std::optional<Dimension> reanchored(Dimension dimension, const Layout& layout, PartId id) {
    if (!dimension.key.empty()) return dimension.from.part == id ? std::optional(dimension) : std::nullopt;
    const std::vector<Spot> spots = spotsOf(layout[id]);
    const double slack = slackOf(boundsOf(layout[id].worldOutline()));
    for (Anchor* anchor : dimension.anchorsToEdit()) {
        if (anchor->part == id) continue;
        const std::optional<Spot> spot = spotAt(spots, layout.pointOf(*anchor).value_or(Point{}), slack);
        if (!spot) return std::nullopt;
        *anchor = spot->anchor;
    }
    return dimension;
}

}  // namespace

void markTypedKey(Document& document, PartId id, std::string_view key) {
    const Part& part = *document.find(id);
    const Key* role = part.shape->key(key);
    const auto given = part.keys.find(key);
    if (role == nullptr || !(role->isLength() || role->role == Key::Role::Opening)) return;
    if (given == part.keys.end() || given->second.formula() != nullptr) forgetTypedKey(document, id, key);
    else markTypedSize(document, {.key = std::string(key), .from = {id}});
}

void forgetTypedKey(Document& document, PartId id, std::string_view key) {
    std::erase_if(document.typedSizes, [&](const Dimension& size) { return size.from.part == id && size.key == key; });
}

void markTypedSize(Document& document, const Dimension& size) {
    const Dimension bare{.kind = size.kind, .key = size.key, .from = size.from, .to = size.to};
    if (std::ranges::count(document.typedSizes, bare) == 0) document.typedSizes.push_back(bare);
}

void forgetTypedAtCorner(Document& document, PartId id, std::size_t corner) {
    const Anchor moved{id, pointsPerCorner * static_cast<int>(corner)};
    std::erase_if(document.typedSizes, [&](const Dimension& size) { return size.from == moved || size.to == moved; });
    const std::size_t count = document.find(id)->corners.size();
    for (const std::size_t start : {corner, (corner + count - 1) % count}) forgetTypedRadius(document, id, start);
}

void forgetTypedRadius(Document& document, PartId id, std::size_t corner) {
    const Anchor middle{id, pointsPerCorner * static_cast<int>(corner) + 1};
    std::erase_if(document.typedSizes, [&](const Dimension& size) { return size.isRadial() && size.to == middle; });
}

bool isPlacedOn(const Document& document, const Layout& layout, const Dimension& dimension, const Dimension& size) {
    const std::optional<Dimension> own = reanchored(dimension, layout, size.from.part);
    if (!own) return false;
    if (!size.key.empty()) {
        const std::optional<ShownKey> shown = shownKey(layout, *own);
        return shown && layout[size.from.part].figure.shape->keys[shown->index].name == size.key;
    }
    const bool sameEnds =
        (own->from == size.from && own->to == size.to) || (own->from == size.to && own->to == size.from);
    if (!sameEnds || own->isRadial() != size.isRadial()) return false;
    const double value = measure(document, layout, size).value_or(Measurement{}).value;
    return size.isRadial() || std::abs(measure(document, layout, *own).value_or(Measurement{}).value - value) <=
                                  tolerances::sameValue * value;
}

void takePlaceOfTyped(Document& document, const Layout& layout, const Dimension& dimension) {
    std::erase_if(document.typedSizes,
                  [&](const Dimension& size) { return isPlacedOn(document, layout, dimension, size); });
}

}  // namespace gyradius
