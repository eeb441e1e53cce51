#include "core/sketch/relations/equal_radii.h"

#include "core/geometry/box_tree.h"
#include "core/sketch/features/attachments.h"

#include <map>

namespace gyradius {

std::vector<int> arcsSizedByEach(const Document& document, const Layout& layout) {
    const auto isCentre = [&](const Anchor& anchor) {
        return anchor.part != noPart && layout.pointOf(anchor) &&
               layout[anchor.part].features().points[anchor.point].kind == KeyPoint::Kind::Centre;
    };
    UnionFind groups;
    std::map<std::pair<PartId, int>, UnionFind::Index> centres;
    const auto indexOf = [&](const Anchor& centre) {
        const auto [entry, isNew] = centres.try_emplace({centre.part, centre.point});
        return isNew ? entry->second = groups.add() : entry->second;
    };
    for (const Relation& relation : document.relations) {
        if (relation.kind == Relation::Kind::Equal && isCentre(relation.points[0]) && isCentre(relation.points[2]))
            groups.unite(indexOf(relation.points[0]), indexOf(relation.points[2]));
    }
    std::vector<int> sizes(centres.size());
    for (const auto& entry : centres) ++sizes[groups.find(entry.second)];
    std::vector<int> counts;
    for (const Dimension& dimension : document.dimensions) {
        const auto centre = centres.find({dimension.from.part, dimension.from.point});
        counts.push_back(dimension.isRadial() && centre != centres.end() ? sizes[groups.find(centre->second)] : 1);
    }
    return counts;
}

}  // namespace gyradius
