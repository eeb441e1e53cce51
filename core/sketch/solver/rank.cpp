#include "core/sketch/solver/rank.h"

namespace gyradius {
namespace {

Equations joinedEquations(Equations first, const Equations& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

}  // namespace

Rank::Rank(const Document& document, const Layout& layout, Unknowns::Reach reach, const Equations& known,
           const Equations& coming)
    : unknowns_(document, layout, reach, joinedEquations(known, coming)), echelon_(unknowns_.readiness()) {
    add(known);
}

bool Rank::add(const Equation& equation) {
    sources_.push_back(equation.source);
    return echelon_.add(unknowns_.jacobianRowOf(equation));
}

bool Rank::add(const Equations& equations) {
    bool fresh = false;
    for (const Equation& equation : equations) fresh |= add(equation);
    return fresh;
}

std::vector<Source> Rank::sourcesOf(const Equation& equation) {
    std::vector<Source> sources;
    for (const std::size_t row : echelon_.dependenciesOf(unknowns_.jacobianRowOf(equation)))
        sources.push_back(sources_[row]);
    return sources;
}

}  // namespace gyradius
