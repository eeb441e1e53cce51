#pragma once

#include "core/model/meaning.h"
#include "core/results/results.h"

namespace gyradius {

/// Every value but the parameters.
void visitValues(Document& document, const Visit& visit);
/// Likewise, but it may pass over plain numbers.
void visitFormulas(Document& document, const Visit& visit);

/// As people would say it. A plain parameter has no unit.
units::Amount parameterAmount(const Parameter& parameter, const Results& results);

/// What the units in a document's values amount to.
struct UnitSurvey {
    std::vector<Diagnostic> misfits{};  ///< The first few values that have a wrong dimension.
    std::optional<ForceUnit> force{};   ///< That of the first load or weight that was typed with one.

    static UnitSurvey of(const Document& document, const Scope& scope);
};

}  // namespace gyradius
