#pragma once

#include "core/model/exercise.h"
#include "core/model/layout.h"

namespace gyradius {

/// Gives the parts another size. Their dimensions and relations stay if it has the same shape.
void setRolledSize(Document& document, const Layout& layout, const std::vector<PartId>& ids, const RolledSize& size);

/// The lightest size of a family at which the conditions hold, and at which the parts neither overlap nor come apart.
/// The sides of a condition may use result keys. Refuses if there is none.
RolledSize lightestSize(const Document& document, const std::vector<PartId>& ids, const std::vector<RolledSize>& table,
                        const std::string& family, const std::vector<Comparison>& conditions);

/// The rolled parts that have the same size as this one, which is among them.
std::vector<PartId> partsSizedLike(const Document& document, PartId id);

}  // namespace gyradius
