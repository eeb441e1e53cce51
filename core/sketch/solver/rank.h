#pragma once

#include "core/sketch/solver/unknowns.h"

namespace gyradius {

/// Tells whether an equation says anything that those so far do not.
class Rank {
public:
    /// Begins with `known`. `coming` are not added, but let parts turn.
    Rank(const Document& document, const Layout& layout, Unknowns::Reach reach, const Equations& known,
         const Equations& coming = {});
    Rank(const Rank&) = delete;
    Rank& operator=(const Rank&) = delete;

    /// Each returns whether there was anything new.
    bool add(const Equation& equation);
    bool add(const Equations& equations);
    bool isNew(const Equation& equation) { return !echelon_.spans(unknowns_.ratesOf(equation)); }
    /// Those from which it follows, which it must. Where formulas alone settle it there are none.
    std::vector<Source> sourcesOf(const Equation& equation);
    std::size_t count() const { return echelon_.rank(); }

    Unknowns& unknowns() { return unknowns_; }
    const Echelon& echelon() const { return echelon_; }

private:
    Unknowns unknowns_;
    Echelon echelon_;
    std::vector<Source> sources_;
};

}  // namespace gyradius
