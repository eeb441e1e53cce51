#include "core/sketch/features/attachments.h"

#include "core/support/number_text.h"

namespace gyradius {

bool holds(const PartIds& ids, PartId id) {
    return std::find(ids.begin(), ids.end(), id) != ids.end();
}

PartIds chainOf(const Document& document, PartId id, Axis axis) {
    PartIds chain{id};
    for (const Part* part = document.find(id); part != nullptr && chain.size() <= document.parts.size() + 1;
         part = document.find(chain.back())) {
        const std::optional<Attachment>& attachment = part->attachment(axis);
        if (!attachment) break;
        chain.push_back(attachment->target.part);
    }
    return chain;
}

bool isDimensioned(const Document& document, const Part& part, Axis axis) {
    const std::optional<Attachment>& attachment = part.attachment(axis);
    if (!attachment) return false;
    const Anchor own{part.id, attachment->point};
    const Anchor target = attachment->target;
    const auto kind = axis == Axis::X ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical;
    return std::any_of(document.dimensions.begin(), document.dimensions.end(), [&](const Dimension& d) {
        return d.key.empty() && (d.kind == kind || d.kind == Dimension::Kind::Aligned) &&
               ((d.from == own && d.to == target) || (d.to == own && d.from == target));
    });
}

void release(Part& part, const Layout& layout, Axis axis) {
    if (!part.attachment(axis)) return;
    const PlacedPart& placed = layout[part.id];
    part.attachment(axis).reset();
    part.at[axis] = tidy(along(placed.frame.origin, axis), boundsOf(placed.outline).size());
}

void releaseDependants(Document& document, const Layout& layout, const PartIds& ids) {
    for (Part& part : document.parts) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::optional<Attachment>& attachment = part.attachment(axis);
            if (attachment && holds(ids, attachment->target.part) && !holds(ids, part.id)) release(part, layout, axis);
        }
    }
}

void shiftPart(Document& document, const Layout& layout, PartId id, Axis axis, double originShift, double pointShift) {
    Part& part = *document.find(id);
    if (std::optional<Attachment>& attachment = part.attachment(axis)) {
        if (pointShift == 0) return;
        if (attachment->loose || isDimensioned(document, part, axis)) {
            attachment->offset = attachment->offset.scaled(1, pointShift);
            return;
        }
        release(part, layout, axis);
    }
    if (originShift != 0) part.at[axis] = part.at[axis].scaled(1, originShift);
}

std::vector<Anchor> anchorsAt(const Document& document, const Layout& layout, Point p) {
    std::vector<Anchor> anchors;
    for (std::size_t i = 0; i < document.parts.size(); ++i) {
        if (document.parts[i].hidden) continue;
        const PlacedPart& part = layout.parts[i];
        const double slack = slackOf(boundsOf(part.worldOutline()));
        const std::vector<KeyPoint> points = part.features().points;
        for (std::size_t k = 0; k < points.size(); ++k) {
            if (points[k].kind != KeyPoint::Kind::Unused && distance(part.frame(points[k].at), p) <= slack)
                anchors.push_back({part.id, static_cast<int>(k)});
        }
    }
    if (p == Point{}) anchors.push_back({});
    return anchors;
}

}  // namespace gyradius
