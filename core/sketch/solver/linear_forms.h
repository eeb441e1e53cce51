#pragma once

#include "core/sketch/solver/equations.h"

namespace gyradius {

/// How the plain numbers of the parts follow the formulas of a sketch, where the equations between them are linear.
struct LinearForms {
    struct Share {
        const Value* source = nullptr;
        double rate = 0;
    };
    using Place = std::tuple<PartId, Number::Kind, std::size_t>;
    /// A number is a constant plus these multiples. What the equations leave free stays as the solver would leave it.
    std::map<Place, std::vector<Share>> shares{};

    static LinearForms of(const Document& document, const Layout& layout);
};

}  // namespace gyradius
