#include "core/problems/clash.h"

#include "core/edits/settle.h"
#include "core/geometry/integrals.h"

#include <set>

namespace gyradius {
namespace {

/// Of the square of the section's size. A smaller overlap might be within the tolerance of the whole section.
constexpr double leastClash = 1e-7;
/// Of the parts of its own kind that a part may clash with, so many are kept.
constexpr std::size_t mostClashPartners = 4;

}  // namespace

std::optional<Clash> Clash::between(const Document& document, const Results& original, const Results& variant) {
    const std::vector<std::size_t>& parts = variant.region.partOfLayer;
    const auto boxOf = [&](std::size_t part) { return boundsOf(variant.layout.parts[part].worldOutline()); };
    Clash clash;
    clash.leastArea_ = leastClash * std::pow(std::max(original.bounds().size(), variant.bounds().size()), 2);
    // The one that clashes most will do so in the most variants.
    std::optional<std::size_t> worst;
    double most = clash.leastArea_;
    for (const Overlay::Surplus& surplus : variant.region.overlay.surplus) {
        const auto area = static_cast<double>(momentsOf(surplus.outline).area);
        if (area > most &&
            std::ranges::count(original.region.overlay.surplus, surplus.layer, &Overlay::Surplus::layer) == 0)
            std::tie(worst, most) = std::pair(static_cast<std::size_t>(surplus.layer), area);
    }
    if (!worst) return std::nullopt;
    // Leaving out an earlier part of the same kind can only lessen the clash. One of the other kind could cause it.
    const Part& culprit = document.parts[parts[*worst]];
    const Box place = boxOf(parts[*worst]);
    std::size_t neighbours = 0;
    for (std::size_t layer = 0; layer < *worst; ++layer) {
        const Part& part = document.parts[parts[layer]];
        if (part.hole != culprit.hole || (boxOf(parts[layer]).meets(place) && ++neighbours <= mostClashPartners))
            clash.parts_.push_back(part.id);
    }
    clash.parts_.push_back(culprit.id);
    if (!document.isConstrained()) clash.excerpt_ = clash.excerptOf(document);
    return clash;
}

Document Clash::excerptOf(const Document& document) const {
    std::set<PartId> needed(parts_.begin(), parts_.end());
    for (std::vector<PartId> waiting = parts_; !waiting.empty();) {
        const Part* part = document.find(waiting.back());
        waiting.pop_back();
        for (const std::optional<Attachment>& attachment : part->attachments) {
            if (attachment && attachment->target.part != noPart && needed.insert(attachment->target.part).second)
                waiting.push_back(attachment->target.part);
        }
    }
    Document excerpt;
    excerpt.unit = document.unit;
    excerpt.forceUnit = document.forceUnit;
    excerpt.parameters = document.parameters;
    for (const Part& part : document.parts) {
        if (needed.contains(part.id))
            excerpt.parts.emplace_back(part).hidden = std::ranges::count(parts_, part.id) == 0;
    }
    return excerpt;
}

bool Clash::recursWith(const Document& document, const std::vector<Parameter>& values) const {
    try {
        Document excerpt = excerpt_ ? *excerpt_ : excerptOf(withParameters(document, values));
        if (excerpt_) setParameters(excerpt, values);
        const Overlay overlay = regionOf(excerpt, layOut(excerpt)).overlay;
        return !overlay.fault && !overlay.surplus.empty() && overlay.surplus.back().layer + 1 == std::ssize(parts_) &&
               momentsOf(overlay.surplus.back().outline).area > leastArea_;
    } catch (const Refusal&) {
        return false;
    }
}

}  // namespace gyradius
