#include "core/sketch/dimensions/dimension_drive.h"

#include "core/geometry/tolerances.h"
#include "core/sketch/features/typed_sizes.h"
#include "core/sketch/relations/pick_up.h"
#include "core/sketch/solver/freedom.h"
#include "core/sketch/solver/rank.h"
#include "core/sketch/solver/solver.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

using DimensionKind = Dimension::Kind;

/// The attachments of a file that the dimension shows, which it now replaces.
void releaseShownAttachments(Document& document, const Layout& layout, const Dimension& d) {
    for (const auto& [own, target] : {std::pair(d.from, d.to), std::pair(d.to, d.from)}) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const bool measured = d.kind == DimensionKind::Aligned ||
                                  d.kind == (axis == Axis::X ? DimensionKind::Horizontal : DimensionKind::Vertical);
            Part* part = d.key.empty() && measured ? document.find(own.part) : nullptr;
            const std::optional<Attachment> attachment = part != nullptr ? part->attachment(axis) : std::nullopt;
            if (attachment && attachment->point == own.point && attachment->target == target)
                release(*part, layout, axis);
        }
    }
}

/// A polygon from a file or a table has no relations yet, and would go out of square.
void pickUpBareParts(Document& document, const Layout& layout, const Dimension& d) {
    for (const Anchor& anchor : d.anchors()) {
        const auto isOwn = [&](const Relation& relation) {
            return std::ranges::all_of(relation.points, [&](const Anchor& point) { return point.part == anchor.part; });
        };
        if (anchor.part != noPart && std::ranges::none_of(document.relations, isOwn))
            pickUpShape(document, layout, anchor.part);
    }
}

/// The others from which the dimension at `index` follows, if it does.
std::optional<std::vector<Source>> followsFrom(const Document& document, const Layout& layout, std::size_t index,
                                               Unknowns::Reach reach) {
    std::optional<Equation> equation = equationOf(document.dimensions[index], layout, layout.scope);
    if (!equation) refuse(Code::BadReference);
    Equations others = withTypedSizes(document, layout, System(document, layout).all());
    std::erase_if(others, [&](const Equation& other) {
        return other.source == Source{Source::Kind::Dimension, index};
    });
    Rank rank(document, layout, reach, others, {*equation});
    return rank.isNew(*equation) ? std::nullopt : std::optional(rank.sourcesOf(*equation));
}

/// Releases what stands in the dimension's way, up to the strength `limit`. Returns what it still follows from.
std::optional<std::vector<Source>> makeWayFor(Document& document, const Layout& layout, std::size_t index,
                                              Strength limit) {
    const Dimension d = document.dimensions[index];
    const auto isHole = [&](const Anchor& anchor) { return anchor.part != noPart && document.find(anchor.part)->hole; };
    // A hole that was only guessed to be in the middle of its plate leaves it, rather than resize the plate.
    if (d.from.part != d.to.part && (isHole(d.from) || isHole(d.to))) {
        if (const auto sources = followsFrom(document, layout, index, Unknowns::Reach::Places))
            releaseWeakest(document, layout, *sources, Strength::Guess);
    }
    for (;;) {
        const std::optional<std::vector<Source>> sources = followsFrom(document, layout, index, Unknowns::Reach::Plain);
        if (!sources) return std::nullopt;
        std::vector<Source> conflict = *sources;
        conflict.push_back({Source::Kind::Dimension, index});
        if (!releaseWeakest(document, layout, conflict, limit)) return sources;
    }
}

bool measures(const Document& document, const Layout& layout, const Dimension& dimension, double wanted) {
    return std::abs(measure(document, layout, dimension).value_or(Measurement{}).value - wanted) <=
           tolerances::sameValue * wanted;
}

/// The value is accepted only if the dimension has it already.
void confirmReference(Document& document, std::size_t index, const Value& value, std::vector<Source> sources) {
    const Layout layout = layOut(document);
    const bool agrees = measures(document, layout, document.dimensions[index], value.in(layout.scope));
    if (agrees && (sources.empty() || value.formula() == nullptr)) return;
    if (sources.empty()) refuse(Code::SetByFormula);
    document.dimensions[index].value = value;
    sources.push_back({Source::Kind::Dimension, index});
    refuseSources(document, layout, agrees ? Code::ReferenceDimension : Code::DimensionsDisagree, sources);
}

}  // namespace

void letDrive(Dimension& d, const Document& document, const Layout& layout, Rank& rank) {
    const std::optional<Measurement> m = measure(document, layout, d);
    const std::optional<Equation> equation = m ? equationOf(d, layout, layout.scope) : std::nullopt;
    if (!m || !equation) return;
    const bool fresh = rank.add(*equation);
    if (shownKey(layout, d)) d.holdsKey = true;
    else if (fresh) d.value = tidy(m->value, d.kind == DimensionKind::Angle ? 360 : norm(m->a));
}

void addDimension(Document& document, const Layout& layout, Dimension dimension) {
    dimension = squared(dimension, layout);
    pickUpBareParts(document, layout, dimension);
    Equations coming;
    if (const std::optional<Equation> equation = equationOf(dimension, layout, layout.scope))
        coming.push_back(*equation);
    Rank rank(document, layout, Unknowns::Reach::Plain, System(document, layout).all(), coming);
    letDrive(dimension, document, layout, rank);
    if (dimension.drives()) takePlaceOfTyped(document, layout, dimension);
    document.dimensions.push_back(dimension);
}

void removeDimension(Document& document, const Layout& layout, std::size_t index) {
    const Freedom before = freedomOf(document, layout);
    const Dimension removed = document.dimensions[index];
    document.dimensions.erase(document.dimensions.begin() + static_cast<std::ptrdiff_t>(index));
    releaseShownAttachments(document, layout, removed);
    if (!removed.drives()) return;
    Rank rank(document, layout, Unknowns::Reach::Plain, System(document, layout).all());
    for (std::size_t i = 0; i < document.dimensions.size(); ++i) {
        if (before.isReference(i < index ? i : i + 1)) letDrive(document.dimensions[i], document, layout, rank);
    }
}

void setKey(Document& document, const Layout& layout, PartId id, std::string_view key, const Value& value) {
    Part& part = *document.find(id);
    part.keys[std::string(key)] = value;
    markTypedKey(document, id, key);
    for (Dimension& d : document.dimensions) {
        const std::optional<ShownKey> shown = d.drives() && d.from.part == id ? shownKey(layout, d) : std::nullopt;
        if (!shown || part.shape->keys[shown->index].name != key) continue;
        d.value.reset();
        d.holdsKey = true;
        forgetTypedKey(document, id, key);
    }
}

void driveDimension(Document& document, const Layout& layout, const Dimension& dimension, const Value& value) {
    if (!measure(document, layout, dimension)) refuse(Code::BadReference);
    const double number = value.in(scopeOf(document));
    if (number <= 0 && dimension.key.empty()) refuse(Code::MustBePositive);
    const Document before = document;
    const std::optional<ShownKey> shown = shownKey(layout, dimension);
    std::vector<Dimension>& all = document.dimensions;
    const auto index = static_cast<std::size_t>(std::ranges::find(all, dimension) - all.begin());
    if (index == all.size() && (!shown || document.isDimensioned())) all.push_back(squared(dimension, layout));
    takePlaceOfTyped(document, layout, dimension);
    if (shown) {
        const PartId id = dimension.from.part;
        if (index < all.size()) {
            all[index].holdsKey = true;
            // Even if the value is the one that it has, a guess must not change it later.
            makeWayFor(document, layout, index, Strength::Guess);
        }
        setKey(document, layout, id, layout[id].figure.shape->keys[shown->index].name, value.scaled(1 / shown->rate));
        solve(document, {before, layout});
        pickUpNewSymmetry(document, layout);
        return;
    }
    pickUpBareParts(document, layout, all[index]);
    releaseShownAttachments(document, layout, all[index]);
    // A value that it has already contradicts nothing, but a formula may come to.
    const bool agrees = value.formula() == nullptr && measures(document, layout, dimension, number);
    const auto sources = makeWayFor(document, layout, index, agrees ? Strength::Guess : Strength::TypedSize);
    if (sources && !all[index].value) {
        solve(document, {before, layout});
        confirmReference(document, index, value, *sources);
        return;
    }
    all[index].value = value;
    solve(document, {before, layout, Change::Manner::Typed, {Source::Kind::Dimension, index}});
    pickUpNewSymmetry(document, layout);
}

}  // namespace gyradius
