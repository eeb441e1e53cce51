#include "core/edits/part_edits.h"

#include "core/edits/document_edits.h"
#include "core/geometry/overlay.h"
#include "core/results/topic.h"
#include "core/sketch/features/typed_sizes.h"
#include "core/sketch/solver/solver.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

std::vector<Part>::iterator endOfAreas(Document& document) {
    return std::partition_point(document.parts.begin(), document.parts.end(),
                                [](const Part& part) { return part.hasArea(); });
}

bool liesWithin(const Outline& inner, const Outline& outer) {
    const Box box = boundsOf(outer);
    if (!box.grown(slackOf(box)).contains(boundsOf(inner))) return false;
    Layers layers;
    layers.add(inner, Layers::Kind::Solid);
    layers.add(outer, Layers::Kind::Hole);
    const Overlay rest = overlay(layers);
    return !rest.fault && rest.boundary.empty();
}

/// Where a new solid goes in the painting order.
std::size_t placeOfSolid(Document& document, const Part& solid) {
    const auto areas = static_cast<std::size_t>(endOfAreas(document) - document.parts.begin());
    std::size_t firstHole = 0;
    while (firstHole < areas && !document.parts[firstHole].hole) ++firstHole;
    if (firstHole == areas) return areas;
    Document trial = document;
    trial.parts.push_back(solid);
    const Layout layout = layOut(trial);
    const Outline outline = layout.parts.back().worldOutline();
    for (std::size_t i = firstHole; i < areas; ++i) {
        if (document.parts[i].hole && liesWithin(outline, layout.parts[i].worldOutline())) return areas;
    }
    return firstHole;
}

bool refersTo(const std::vector<Anchor>& anchors, const std::function<bool(PartId)>& test) {
    return std::ranges::any_of(anchors, [&](const Anchor& anchor) { return test(anchor.part); });
}

/// Gauss-Newton on the handle's keys. Most handles move in proportion, and need one step.
Figure fittedToHandle(Figure figure, std::size_t index, Point wanted) {
    constexpr int iterations = 12;  // An opening angle needs three to go half a turn, and a few more to converge.
    constexpr double lengthStep =
        1.0 / 64;  // Handles are linear in lengths, so a long difference loses the fewest digits.
    constexpr double degreeStep = 1e-3;
    constexpr double longestTurn = 60;  // Degrees in one step. Beyond it, the tangent is no guide to the arc.
    const auto reachOf = [&](const Figure& trial) {
        const Handle handle = trial.shape->features(trial).handles[index];
        return handle.at - handle.pivot;
    };
    const Handle handle = figure.shape->features(figure).handles[index];
    const double size = norm(wanted) + norm(handle.at);
    const auto derivativeBy = [&](std::string_view key) {
        Figure moved = figure;
        const double step = figure.shape->key(key)->isLength() ? size * lengthStep : degreeStep;
        moved.set(key, figure[key] + step);
        return (reachOf(moved) - reachOf(figure)) / step;
    };
    for (int iteration = 0; iteration < iterations; ++iteration) {
        const Point residual = wanted - reachOf(figure);
        const Point first = derivativeBy(handle.key);
        if (handle.secondKey.empty()) {
            const double step = dot(residual, first) / dot(first, first);
            figure.set(handle.key, figure[handle.key] + (figure.shape->key(handle.key)->isLength()
                                                             ? step
                                                             : std::clamp(step, -longestTurn, longestTurn)));
            continue;
        }
        const Point second = derivativeBy(handle.secondKey);
        figure.set(handle.key, figure[handle.key] + cross(residual, second) / cross(first, second));
        figure.set(handle.secondKey, figure[handle.secondKey] + cross(first, residual) / cross(first, second));
    }
    for (const std::string_view key : {handle.key, handle.secondKey}) {
        if (!key.empty())
            figure.set(key, figure.shape->key(key)->isLength() ? tidy(figure[key], size) : std::round(figure[key]));
    }
    return figure;
}

/// A key that is just a parameter passes the change on to it.
void setDraggedKey(Document& document, Part& part, std::string_view key, double value) {
    Value& current = part.keys[std::string(key)];
    Parameter* parameter = current.formula() != nullptr ? document.findParameter(trimmed(current.text())) : nullptr;
    (parameter != nullptr && parameter->value.formula() == nullptr ? parameter->value : current) = value;
}

/// Gives the parameters of `source` that clash with this document's new names, and adds those that it lacks.
void mergeParameters(Document& document, Document& source) {
    const Scope here = scopeOf(document);
    const Scope there = scopeOf(source);
    for (const auto& [name, value] : there.names) {
        const auto clash = here.names.find(name);
        if (clash == here.names.end() || clash->second == value) continue;
        std::string fresh;
        for (int n = 2; fresh.empty() || here.names.contains(fresh) || source.findParameter(fresh) != nullptr; ++n)
            fresh = name + "_" + std::to_string(n);
        renameParameter(source, name, fresh);
    }
    for (const Parameter& parameter : source.parameters) {
        if (!here.names.contains(parameter.name)) document.parameters.push_back(parameter);
    }
}

template <class Place>
PartIds repeat(Document& document, const Layout& layout, const PartIds& ids, int count, const Place& place) {
    if (document.parts.size() + ids.size() * static_cast<std::size_t>(count - 1) > limits::parts)
        refuse(Code::TooManyParts, {std::to_string(limits::parts)});
    Document original = extractParts(document, layout, ids);
    original.dimensions.clear();
    original.typedSizes.clear();
    const Layout originalLayout = layOut(original);
    PartIds copies;
    for (int i = 1; i < count; ++i) {
        Document copy = original;
        place(copy, originalLayout, i);
        for (const PartId id : insertParts(document, std::move(copy), {})) copies.push_back(id);
    }
    return copies;
}

}  // namespace

PartId addPart(Document& document, Part part) {
    const PartId id = part.id = document.unusedId();
    auto place = part.hasArea() ? endOfAreas(document) : document.parts.end();
    if (part.hasArea() && !part.hole)
        place = document.parts.begin() + static_cast<std::ptrdiff_t>(placeOfSolid(document, part));
    document.parts.insert(place, std::move(part));
    return id;
}

void removeConstraints(Document& document, const std::function<bool(PartId)>& test) {
    for (std::vector<Dimension>* list : {&document.dimensions, &document.typedSizes})
        std::erase_if(*list, [&](const Dimension& d) { return refersTo(d.anchors(), test); });
    std::erase_if(document.relations, [&](const Relation& relation) { return refersTo(relation.points, test); });
    std::erase_if(document.ties, [&](const Tie& tie) { return refersTo({tie.from, tie.to}, test); });
}

void removeParts(Document& document, const Layout& layout, const PartIds& ids) {
    releaseDependants(document, layout, ids);
    std::erase_if(document.parts, [&](const Part& part) { return holds(ids, part.id); });
    removeConstraints(document, [&](PartId id) { return holds(ids, id); });
    for (const Topic* topic : topics()) topic->forgetParts(document, ids);
}

void reorderPart(Document& document, PartId id, std::size_t index) {
    const auto from = document.parts.begin() + static_cast<std::ptrdiff_t>(document.indexOf(id));
    Part part = std::move(*from);
    document.parts.erase(from);
    const auto wanted = document.parts.begin() + static_cast<std::ptrdiff_t>(std::min(index, document.parts.size()));
    const auto place = part.hasArea() ? std::min(wanted, endOfAreas(document)) : std::max(wanted, endOfAreas(document));
    document.parts.insert(place, std::move(part));
}

void dragHandle(Document& document, const Layout& layout, PartId id, std::size_t handle, Point to) {
    const Document undragged = document;
    const PlacedPart& placed = layout[id];
    const Features before = placed.features();
    const Handle& grip = before.handles[handle];
    const Figure figure = fittedToHandle(placed.figure, handle, placed.frame.inverse()(to) - grip.pivot);
    Part& part = *document.find(id);
    for (const std::string_view key : {grip.key, grip.secondKey}) {
        if (key.empty() || figure[key] == placed.figure[key]) continue;
        setDraggedKey(document, part, key, figure[key]);
        forgetTypedKey(document, id, key);
    }
    const Features after = figure.shape->features(figure);
    const Point originShift = placed.frame.turn(grip.pivot - after.handles[handle].pivot);
    const double scale = norm(grip.at) + norm(to);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const std::optional<Attachment>& attachment = part.attachment(axis);
        const Point own =
            attachment ? after.points[attachment->point].at - before.points[attachment->point].at : Point{};
        shiftPart(document, layout, id, axis, tidy(along(originShift, axis), scale),
                  tidy(along(originShift + placed.frame.turn(own), axis), scale));
    }
    solve(document, {.before = undragged, .layout = layout, .manner = Change::Manner::Dragged, .dragged = id});
}

Document extractParts(const Document& document, const Layout& layout, const PartIds& ids) {
    Document result{.unit = document.unit, .parameters = document.parameters};
    for (const Part& part : document.parts) {
        if (!holds(ids, part.id)) continue;
        Part& copy = result.parts.emplace_back(part);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::optional<Attachment>& attachment = copy.attachment(axis);
            if (attachment && !holds(ids, attachment->target.part)) release(copy, layout, axis);
        }
    }
    result.dimensions = document.dimensions;
    result.relations = document.relations;
    result.typedSizes = document.typedSizes;
    removeConstraints(result, [&](PartId id) { return !holds(ids, id); });
    removeUnusedParameters(result);
    return result;
}

PartIds insertParts(Document& document, Document source, Point shift) {
    convertUnit(source, document.unit);
    mergeParameters(document, source);
    std::map<PartId, PartId> renumbered{{noPart, noPart}};
    PartId next = document.unusedId();
    for (const Part& part : source.parts) renumbered[part.id] = next++;
    // A lone solid takes its place as a drawn one does. Several parts keep their order, on top.
    const bool lone = source.parts.size() == 1;
    PartIds added;
    for (Part& part : source.parts) {
        added.push_back(part.id = renumbered[part.id]);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            std::optional<Attachment>& attachment = part.attachment(axis);
            if (!attachment) part.at[axis] = part.at[axis].scaled(1, along(shift, axis));
            else if ((attachment->target.part = renumbered[attachment->target.part]) == noPart)
                attachment->offset = attachment->offset.scaled(1, along(shift, axis));
        }
        const auto place = part.hasArea() ? endOfAreas(document) : document.parts.end();
        if (lone) addPart(document, std::move(part));
        else document.parts.insert(place, std::move(part));
    }
    const auto isOrigin = [](PartId id) { return id == noPart; };
    for (Dimension& dimension : source.dimensions) {
        for (Anchor* anchor : dimension.anchorsToEdit()) anchor->part = renumbered[anchor->part];
        if (refersTo(dimension.anchors(), isOrigin)) dimension.value.reset();
        document.dimensions.push_back(dimension);
    }
    for (Dimension& size : source.typedSizes) {
        for (Anchor* anchor : size.anchorsToEdit()) anchor->part = renumbered[anchor->part];
        document.typedSizes.push_back(size);
    }
    for (Relation& relation : source.relations) {
        for (Anchor& anchor : relation.points) anchor.part = renumbered[anchor.part];
        if (!refersTo(relation.points, isOrigin)) document.relations.push_back(relation);
    }
    return added;
}

PartIds repeatInRow(Document& document, const Layout& layout, const PartIds& ids, int count, Point step) {
    return repeat(document, layout, ids, count,
                  [&](Document& copy, const Layout& placed, int i) { moveParts(copy, placed, ids, step * i); });
}

PartIds repeatInCircle(Document& document, const Layout& layout, const PartIds& ids, int count, Point centre,
                       double sweep) {
    const int gaps = std::abs(sweep) >= 360 ? count : count - 1;
    return repeat(document, layout, ids, count, [&](Document& copy, const Layout& placed, int i) {
        rotateParts(copy, placed, ids, centre, sweep * i / gaps);
    });
}

Part triangleThrough(std::array<Point, 3> corners) {
    if (cross(corners[1] - corners[0], corners[2] - corners[0]) < 0) std::swap(corners[0], corners[1]);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        for (int turns = 0; turns < 3 && along(corners[0], axis) != along(corners[1], axis); ++turns)
            std::rotate(corners.begin(), corners.begin() + 1, corners.end());
    }
    const Point run = normalised(corners[1] - corners[0]);
    const double scale = norm(corners[0]) + norm(corners[2]);
    const double b = tidy(distance(corners[0], corners[1]), scale);
    const double c = tidy(dot(run, corners[2] - corners[0]), scale);
    const double h = tidy(cross(run, corners[2] - corners[0]), scale);
    if (b <= 0 || h <= 0) refuse(Code::EnclosesNothing);
    Part part{.shape = findShape("triangle"),
              .keys = {{"b", b}, {"h", h}},
              .at = ValuePoint::of(corners[c == b ? 1 : 0]),
              .rotation = tidy(degreesOf(run + Point{}), 360),
              .mirror = c == b};
    if (c != 0 && c != b) part.keys["c"] = c;
    return part;
}

Box boundsOf(const Layout& layout, const PartIds& ids) {
    Box box;
    for (const PartId id : ids) box.add(boundsOf(layout[id].worldOutline()));
    return box;
}

}  // namespace gyradius
