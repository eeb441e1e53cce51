#pragma once

#include "core/results/results.h"
#include "core/shapes/terms.h"
#include "core/sketch/solver/linear_forms.h"
#include "core/working/graph/graph.h"
#include <memory>

namespace gyradius {

class FigureReader;

/// What explains a given that no dimension can show.
namespace words {
inline constexpr TopicWord turnOfPart{"turn-of-part"};
inline constexpr TopicWord axesOfPart{"axes-of-part"};
inline constexpr TopicWord farOrigin{"far-origin"};
inline constexpr TopicWord slopeOfLine{"slope-of-line"};
}  // namespace words

/// Brings what the document says into the graph.
class Inputs {
public:
    /// With `forAnyValues`, what is equal only at the present parameters does not count as equal.
    Inputs(const Document& document, const Layout& layout, Graph& graph, bool forAnyValues);

    /// From now on, sizes and places come from the dimensions of the figure, and not from the numbers of the file.
    /// Returns the dimensions that the figure needs beside the document's, unless it is too intricate to have them.
    std::optional<std::vector<Dimension>> readFigure(const Results& results);
    /// The givens that the figure cannot show, each with what explains it.
    const std::vector<std::pair<std::size_t, TopicWord>>& stated() const { return stated_; }
    /// The angles of slanting lines that had to be worked out.
    const std::vector<std::size_t>& slopes() const { return slopes_; }

    /// Of the parameters and of x and y, where those are none.
    Expr formulaOf(const Value& value, const Variables& variables = {}, const Wanted& wanted = units::length);
    /// A given number, or a quantity with that formula.
    Expr quantityOf(const Value& value, const Label& label);
    /// The part as it was drawn, not yet split. A list of corners that is too long to work by hand is left out.
    const Term& termOf(std::size_t part);
    /// Of a straight edge in that frame: the dimension along it, if the figure has one.
    Expr lengthOf(const ExactEdge& edge, const ExactFrame& frame) const;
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
    /// As the file has it: a number, or a formula of the parameters.
    Expr storedFormula(const Number& number, double value, Units units);
    /// `read` is what the figure gives for it.
    Expr numberOf(const Number& number, double value, const Label& label, const std::optional<Expr>& read = {});
    /// Whether the figure's formula may stand for the file's. In letters, it must follow the parameters as that does.
    bool mayStandFor(const Expr& read, const Expr& stored) const;
    /// Lists it with the problem, where the working starts from the figure.
    Expr state(const Expr& quantity, TopicWord word = {});
    Label labelOf(std::size_t part, std::string symbol, Units units) const;
    Expr keyOf(std::size_t part, std::size_t key, const std::optional<Expr>& read = {});
    const ExactFrame& axesOf(std::size_t part);
    ExactPoint storedPlace(std::size_t part);
    /// A coordinate in the drawing, from the figure if that gives it.
    Expr coordinateOf(Axis axis, const Expr& stored);
    ExactFrame frameOf(std::size_t part);
    std::vector<Expr> keysOf(std::size_t part);
    /// In the drawing if `placed`, and else in the part's own frame.
    std::vector<ExactPoint> cornersOf(std::size_t part, bool placed);
    std::vector<ExactEdge> edgesOf(std::size_t part, bool placed);
    Expr dimensionOf(const std::string& formula, double value, Units units);
    std::vector<ExactPoint> cornersWithoutDimensions(std::size_t part);
    /// Gives the figure of a region its equations and its corners.
    void addEquations(std::size_t part, const Label& label, ExactFigure& figure);

    const Document& document_;
    const Layout& layout_;
    Graph& graph_;
    Scope scope_;
    bool forAnyValues_;
    LinearForms forms_;
    bool fromFigure_ = false;
    std::shared_ptr<const FigureReader> reader_;  ///< Null until it has read the figure.
    std::vector<std::pair<std::size_t, TopicWord>> stated_;
    std::vector<std::size_t> slopes_;
    std::map<std::pair<std::size_t, std::size_t>, Expr> keys_;
    std::map<std::size_t, ExactFrame> axes_;
    std::map<std::pair<Axis, double>, Expr> coordinates_;
    std::map<std::string, Expr, std::less<>> parameters_;
    std::map<std::size_t, Term> terms_;
    std::map<std::size_t, ExactFigure> profiles_;
    std::map<std::size_t, std::vector<std::size_t>> numbers_;
};

/// The document with every dimension that its working takes as given.
Document fullyDimensioned(Document document, const Results& results);

/// The symbol of a shape's key.
std::string symbolOfKey(std::string_view key);

}  // namespace gyradius
