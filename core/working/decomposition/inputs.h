#pragma once

#include "core/shapes/terms.h"
#include "core/sketch/solver/linear_forms.h"
#include "core/working/graph/graph.h"

namespace gyradius {

/// Brings what the document says into the graph.
class Inputs {
public:
    /// With `forAnyValues`, what is equal only at the present parameters does not count as equal.
    Inputs(const Document& document, const Layout& layout, Graph& graph, bool forAnyValues);

    /// Of the parameters and of x and y, where those are none.
    Expr formulaOf(const Value& value, const Variables& variables = {}, const Wanted& wanted = units::length);
    /// A given number, or a quantity with that formula.
    Expr quantityOf(const Value& value, const Label& label);
    /// The part as it was drawn, not yet split. A list of corners that is too long to work by hand is left out.
    const Term& termOf(std::size_t part);
    /// A rolled part as the shape that it is, with the sizes of its table.
    const ExactFigure& profileOf(std::size_t part);
    const std::map<std::string, Expr, std::less<>>& parameters() const { return parameters_; }
    /// The quantities that hold the part's own numbers and have a symbol.
    std::vector<std::size_t> numbersOf(std::size_t part) const {
        return numbers_.contains(part) ? numbers_.at(part) : std::vector<std::size_t>{};
    }

private:
    void addParameters(bool forAnyValues);
    /// Notes the units that were typed, so that the quantity's line can show them.
    Quantity asTyped(Quantity quantity, const Value& value, const Wanted& wanted) const;
    /// A parameter that is a multiple of a length, say, is a length. The formula has `surplus` more powers of length
    /// than the units.
    void lendUnits(const Expr& formula, Units units, double surplus = 0);
    Expr numberOf(std::size_t part, Number::Kind kind, std::size_t index, double value, const Label& label);
    ExactFrame frameOf(std::size_t part, const Label& label);
    std::vector<Expr> keysOf(std::size_t part, const Label& label);
    std::vector<ExactEdge> edgesOf(std::size_t part, const Label& label);
    /// Gives the figure of a region its equations and its corners.
    void addEquations(std::size_t part, const Label& label, ExactFigure& figure);

    const Document& document_;
    const Layout& layout_;
    Graph& graph_;
    Scope scope_;
    LinearForms forms_;
    std::map<std::string, Expr, std::less<>> parameters_;
    std::map<std::size_t, Term> terms_;
    std::map<std::size_t, ExactFigure> profiles_;
    std::map<std::size_t, std::vector<std::size_t>> numbers_;
};

/// The symbol of a shape's key.
std::string symbolOfKey(std::string_view key);

}  // namespace gyradius
