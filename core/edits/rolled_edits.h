#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// Gives the parts another size. Their dimensions and relations stay if it has the same shape.
void setRolledSize(Document& document, const Layout& layout, const std::vector<PartId>& ids, const RolledSize& size);

/// The rolled parts that have the same size as this one, which is among them.
std::vector<PartId> partsSizedLike(const Document& document, PartId id);

}  // namespace gyradius
