#pragma once

#include "core/model/document.h"
#include "core/model/exercise.h"
#include "core/results/question.h"
#include "core/results/results.h"

namespace gyradius {

/// A size, put in place of some rolled parts.
struct SizeTrial {
    RolledSize size{};
    Scope scope{};  ///< With its results, under their keys.
    bool passes = false;
};

/// The sizes of a family from the lightest up, until so many have passed. Those that do not fit are left out.
std::vector<SizeTrial> sizeTrials(const Document& document, const std::vector<PartId>& ids,
                                  const std::vector<RolledSize>& table, const std::string& family,
                                  const std::vector<Comparison>& conditions, std::size_t passing);

/// What the document keeps of the choice, so that the working can show it.
Sizing sizingFor(const RolledSize& lightest, const std::vector<RolledSize>& table,
                 const std::vector<Comparison>& conditions);

/// The lightest size of a family at which the conditions hold, and at which the parts neither overlap nor come apart.
/// The sides of a condition may use result keys. Refuses if there is none.
RolledSize lightestSize(const Document& document, const std::vector<PartId>& ids, const std::vector<RolledSize>& table,
                        const std::string& family, const std::vector<Comparison>& conditions);

}  // namespace gyradius
