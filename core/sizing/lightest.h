#pragma once

#include "core/model/document.h"
#include "core/model/exercise.h"

namespace gyradius {

/// The lightest size of a family at which the conditions hold, and at which the parts neither overlap nor come apart.
/// The sides of a condition may use result keys. Refuses if there is none.
RolledSize lightestSize(const Document& document, const std::vector<PartId>& ids, const std::vector<RolledSize>& table,
                        const std::string& family, const std::vector<Comparison>& conditions);

}  // namespace gyradius
