#pragma once

#include "core/sketch/solver/unknowns.h"

namespace gyradius {

/// The rank of the Jacobian as equations are added. It tells whether an equation is independent of those so far.
class Rank {
public:
    /// Begins with `known`. `coming` are not added, but the parts whose direction they set may turn.
    Rank(const Document& document, const Layout& layout, Unknowns::Reach reach, const Equations& known,
         const Equations& coming = {});
    Rank(const Rank&) = delete;
    Rank& operator=(const Rank&) = delete;

    /// Each returns whether there was anything new.
    bool add(const Equation& equation);
    bool add(const Equations& equations);
    bool isNew(const Equation& equation) { return !echelon_.spans(unknowns_.jacobianRowOf(equation)); }
    /// Of an equation that is not new, those on which it depends. Where formulas alone settle it there are none.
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
