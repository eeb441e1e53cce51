#include "core/edits/rolled_edits.h"

#include "core/edits/part_edits.h"
#include "core/sketch/features/attachments.h"

#include <algorithm>

namespace gyradius {

void setRolledSize(Document& document, const Layout& layout, const std::vector<PartId>& ids, const RolledSize& size) {
    for (const PartId id : ids) {
        Part& part = *document.find(id);
        if (part.rolled->shape != size.shape) {
            releaseDependants(document, layout, {id});
            removeConstraints(document, [&](PartId other) { return other == id; });
        }
        part.rolled = RolledRef(size);
    }
}

std::vector<PartId> partsSizedLike(const Document& document, PartId id) {
    std::vector<PartId> ids;
    for (const Part& part : document.parts) {
        if (part.rolled && part.rolled == document.find(id)->rolled) ids.push_back(part.id);
    }
    return ids;
}

}  // namespace gyradius
