#include "core/model/document.h"

namespace gyradius {

const Value* Part::property(std::string_view key) const {
    const auto found = properties.find(key);
    return found == properties.end() ? nullptr : &found->second;
}

std::vector<Anchor*> Dimension::anchorsToEdit() {
    if (!key.empty()) return {&from};
    std::vector<Anchor*> used{&from, &to};
    if (kind == Kind::Angle) used.push_back(&apex);
    for (std::size_t i = 0; edge && i < 2; ++i) used.push_back(&(*edge)[i]);
    return used;
}

std::vector<Anchor> Dimension::anchors() const {
    if (!key.empty()) return {from};
    std::vector<Anchor> used{from, to};
    if (kind == Kind::Angle) used.push_back(apex);
    for (std::size_t i = 0; edge && i < 2; ++i) used.push_back((*edge)[i]);
    return used;
}

void Dimension::swapLegs() {
    if (!edge) {
        std::swap(from, to);
        return;
    }
    const std::array first{apex, from};
    apex = edge->front();
    from = edge->back();
    to = first.back();
    edge = first;
}

std::size_t Relation::pointCount() const {
    if (kind <= Kind::Vertical) return 2;
    return kind == Kind::InLine || kind == Kind::Midpoint || kind == Kind::OnArc ? 3 : 4;
}

bool Document::isDimensioned() const {
    return std::ranges::any_of(dimensions, &Dimension::drives);
}

std::size_t Document::indexOf(PartId id) const {
    // Parts are mostly still in the order in which they were numbered.
    if (id > 0 && id <= parts.size() && parts[id - 1].id == id) return id - 1;
    return static_cast<std::size_t>(
        std::find_if(parts.begin(), parts.end(), [&](const Part& part) { return part.id == id; }) - parts.begin());
}

const Part* Document::find(PartId id) const {
    const std::size_t index = indexOf(id);
    return index < parts.size() ? &parts[index] : nullptr;
}

Part* Document::find(PartId id) {
    const std::size_t index = indexOf(id);
    return index < parts.size() ? &parts[index] : nullptr;
}

Parameter* Document::findParameter(std::string_view name) {
    const auto found =
        std::find_if(parameters.begin(), parameters.end(), [&](const Parameter& p) { return p.name == name; });
    return found == parameters.end() ? nullptr : &*found;
}

PartId Document::unusedId() const {
    PartId highest = noPart;
    for (const Part& part : parts) highest = std::max(highest, part.id);
    return highest + 1;
}

PartRef Document::refTo(std::size_t index) const {
    const Part& part = parts[index];
    auto number = static_cast<std::ptrdiff_t>(index) + 1;
    if (!part.hasArea())
        number -=
            std::partition_point(parts.begin(), parts.end(), [](const Part& p) { return p.hasArea(); }) - parts.begin();
    return {part.id,
            static_cast<int>(number),
            part.name.empty() && part.rolled ? part.rolled->name : part.name,
            std::string(part.shape->id),
            part.hole,
            part.hasArea()};
}

}  // namespace gyradius
