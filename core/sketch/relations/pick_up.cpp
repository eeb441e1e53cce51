#include "core/sketch/relations/pick_up.h"

#include "core/sketch/features/typed_sizes.h"
#include "core/sketch/solver/rank.h"
#include "core/sketch/solver/yielding.h"

namespace gyradius {
namespace {

using Reach = Unknowns::Reach;

/// A place that was given as a formula is meant as it stands.
bool isPlacedByFormula(const Part& part, Axis axis) {
    return part.at[axis].formula() != nullptr || std::ranges::any_of(part.corners, [axis](const Corner& corner) {
               return corner.at[axis].formula() != nullptr;
           });
}

/// Whether, of the parts that they join, the one that would follow has its place from a formula.
bool movesAFormula(const Document& document, const Equations& equations) {
    return std::ranges::any_of(equations, [&](const Equation& equation) {
        const std::vector<PartId> ids = equation.parts();
        if (ids.empty()) return false;
        const auto [first, last] =
            std::ranges::minmax(ids, {}, [&](PartId id) { return followingOrder(*document.find(id)); });
        const Part& part = *document.find(last);
        return first != last &&
               (isPlacedByFormula(part, equation.axis) || (!equation.isLinear() && isPlacedByFormula(part, Axis::Y)));
    });
}

bool hasFormulas(const Part& part) {
    return isPlacedByFormula(part, Axis::X) || isPlacedByFormula(part, Axis::Y) ||
           std::ranges::any_of(part.keys, [](const auto& key) { return key.second.formula() != nullptr; });
}

/// Those that are no weaker than the weakest of the relations.
Equations equationsToOutrank(const Document& document, const Layout& layout, const Relations& relations) {
    const Relation::Hold weakest = std::ranges::max(relations, {}, &Relation::hold).hold;
    const System system(document, layout);
    if (weakest == Relation::Hold::Firm) return withoutGuesses(document, system.all());
    const Equations all = withTypedSizes(document, layout, system.all());
    return weakest == Relation::Hold::Snapped ? withoutGuesses(document, all) : all;
}

/// What was typed may agree with its neighbour only for the present numbers. So a join is kept whole only where it is
/// new along both axes, and else just the half that is.
void keepNewHalves(Document& document, const Layout& layout, const Relations& joins, Reach reach) {
    if (joins.empty()) return;
    Rank rank(document, layout, reach, equationsToOutrank(document, layout, joins));
    for (const Relation& join : joins) {
        Relations fresh;
        for (const Relation& half : halvesOf(join, layout)) {
            const Equations equations = equationsOf(half, layout);
            if (!movesAFormula(document, equations) && rank.add(equations)) fresh.push_back(half);
        }
        if (!fresh.empty()) document.relations.push_back(fresh.size() == 1 ? fresh[0] : join);
    }
}

Relations allOf(std::initializer_list<Relations> lists) {
    Relations all;
    for (const Relations& list : lists) all.insert(all.end(), list.begin(), list.end());
    return all;
}

/// Between corners that touch arcs, the arcs decide how a side runs.
Relations withoutThoseAmong(Relations relations, const std::vector<Anchor>& touching) {
    std::erase_if(relations, [&](const Relation& relation) {
        return std::ranges::all_of(relation.points,
                                   [&](const Anchor& p) { return std::ranges::count(touching, p) > 0; });
    });
    return relations;
}

void keepTypedSides(Document& document, const Layout& layout, PartId id, const std::vector<TypedSide>& sides) {
    if (sides.empty() || !isSketchedPolygon(layout[id])) return;
    const std::vector<Spot> spots = spotsOf(layout[id]);
    const double slack = slackOf(boundsOf(layout[id].worldOutline()));
    Rank rank(document, layout, Reach::Plain, withoutGuesses(document, System(document, layout).all()));
    for (const TypedSide& side : sides) {
        const std::optional<Spot> from = spotAt(spots, side.from, slack);
        const std::optional<Spot> to = spotAt(spots, side.to, slack);
        if (!from || !to) continue;
        const Dimension size{.kind = side.kind, .from = from->anchor, .to = to->anchor};
        const std::optional<Equation> equation = equationOf(size, layout, layout.scope);
        if (equation && measure(document, layout, size) && rank.add(*equation)) markTypedSize(document, size);
    }
}

void keepOnAxes(Document& document, const Layout& layout, PartId id) {
    if (!hasFormulas(*document.find(id))) keepNew(document, layout, placeOnAxes(layout[id]), Reach::Places);
}

void keepSnaps(Document& document, const Layout& layout, PartId id, const ClickRelations& clicked,
               const Contacts& contacts, bool byHand) {
    keepNew(document, layout, clicked.snaps, Reach::Plain);
    Relations joins = allOf({contacts.corners, contacts.points});
    std::erase_if(joins,
                  [&](const Relation& join) { return std::ranges::count(clicked.touching, join.points[0]) > 0; });
    // Typed corners have no marks to hold them, so they may only place their polygon.
    if (byHand) keepNew(document, layout, joins, Reach::Plain);
    else keepNewHalves(document, layout, joins, document.find(id)->corners.empty() ? Reach::Plain : Reach::Places);
    keepNew(document, layout, contacts.faces, byHand ? Reach::Plain : Reach::Places);
    // On a grid a corner often falls on the middle of an edge by chance, so that may place the part but never sizes it.
    if (byHand) keepNewHalves(document, layout, contacts.midpoints, Reach::Places);
    keepNew(document, layout, contacts.onEdges, Reach::Places);
}

/// A shared middle comes before a guide, so that two flanges of one width stay centred when one gets another.
void keepGuessedPlace(Document& document, const Layout& layout, PartId id, const ClickRelations& clicked,
                      const Contacts& contacts) {
    Relations middles = contacts.middles;
    for (const Relation& guide : clicked.guides)
        std::ranges::copy(sharedMiddles(layout[id], layout[guide.points[1].part]), std::back_inserter(middles));
    keepNew(document, layout, middles, Reach::Places);
    keepNew(document, layout, clicked.guides, Reach::Plain);
    keepOnAxes(document, layout, id);
}

}  // namespace

void keepNew(Document& document, const Layout& layout, const Relations& relations, Unknowns::Reach reach) {
    if (relations.empty()) return;
    Rank rank(document, layout, reach, equationsToOutrank(document, layout, relations));
    for (const Relation& relation : relations) {
        const Equations equations = equationsOf(relation, layout);
        if (!movesAFormula(document, equations) && rank.add(equations)) document.relations.push_back(relation);
    }
}

void pickUpDrawn(Document& document, PartId id, const Gesture& gesture) {
    for (const std::string& key : gesture.typedKeys) markTypedKey(document, id, key);
    const Layout layout = layOut(document);
    const PlacedPart& part = layout[id];
    const ClickRelations clicked = relationsOfClicks(layout, id, gesture.clicks);
    const Contacts contacts = contactsOf(document, layout, id);
    keepNew(document, layout, withoutThoseAmong(squareAndTangentSides(part), clicked.touching), Reach::Plain);
    keepTypedSides(document, layout, id, gesture.typedSides);
    keepSnaps(document, layout, id, clicked, contacts, gesture.byHand);
    const Relations symmetry = hasFormulas(*document.find(id)) ? Relations{} : ownSymmetry(part);
    keepNew(document, layout, withoutThoseAmong(allOf({symmetry, sidesInLine(part)}), clicked.touching), Reach::Plain);
    keepGuessedPlace(document, layout, id, clicked, contacts);
}

void pickUpMoved(Document& document, PartId id, const std::vector<Click>& clicks) {
    const Layout layout = layOut(document);
    const ClickRelations clicked = relationsOfClicks(layout, id, clicks);
    const Contacts contacts = contactsOf(document, layout, id);
    keepSnaps(document, layout, id, clicked, contacts, true);
    keepGuessedPlace(document, layout, id, clicked, contacts);
}

void pickUpShape(Document& document, const Layout& layout, PartId id) {
    if (!isSketchedPolygon(layout[id])) return;
    const std::size_t known = document.relations.size();
    keepNew(document, layout, squareAndTangentSides(layout[id]), Reach::Plain);
    if (document.relations.size() == known) return;
    const Relations symmetry = hasFormulas(*document.find(id)) ? Relations{} : ownSymmetry(layout[id]);
    keepNew(document, layout, allOf({symmetry, sidesInLine(layout[id])}), Reach::Plain);
    keepOnAxes(document, layout, id);
}

void pickUpNewSymmetry(Document& document, const Layout& before) {
    const auto isSolid = [&](PartId id) { return !document.find(id)->hole && !document.find(id)->hidden; };
    if (document.parts.size() < 2 || document.parts.size() > 4 * mostNeighbours) return;
    const Layout layout = layOut(document);
    Relations relations;
    for (const PlacedPart& part : layout.parts) {
        for (const Relation& relation :
             isSolid(part.id) ? contactsOf(document, layout, part.id).middles : Relations{}) {
            if (relation.points[0] != relation.points[1] && isSolid(relation.points[2].part) &&
                !isMet(relation, before))
                relations.push_back(relation);
        }
    }
    keepNew(document, layout, relations, Reach::Places);
}

}  // namespace gyradius
