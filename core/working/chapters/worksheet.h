#pragma once

#include "core/results/rows.h"
#include "core/working/chapters/words.h"
#include "core/working/decomposition/elements.h"
#include "core/working/graph/slip.h"

namespace gyradius {

/// The area, centroid and second moments of one piece. The moments are about its centroid, along the drawing's axes,
/// and what is taken away counts as negative.
struct Measures {
    Expr area{};
    ExactPoint centroid{};
    std::array<Expr, 3> moments{};  ///< Ix, Iy, and the product with the notation's sign.
};

struct WorkedPiece : Measures {
    std::size_t element = 0;
    ExactFigure figure{};  ///< With a quantity for each size.
    Measures own{};        ///< In its own frame. Its moments may be about its origin.
    int aboutOrigin = 0;   ///< One bit for each that is.
};

/// Words or mathematics that go before the first step to show one of some quantities.
struct Note {
    TopicWord word{};
    std::string argument{};
    std::vector<std::string> equations{};
    bool once = true;  ///< Otherwise it is repeated for each element.
    bool operator==(const Note&) const = default;
};

/// One entry of the working, in the order of reading. Only those that lead to what is asked are shown.
struct Step {
    enum class Kind { Heading, Remark, Line, Table, Figure, Condition };
    enum class Picture { Pieces, Lines, Strips, Mohr, MohrAtDatum, OfTopic };
    struct Column {
        std::vector<Expr> cells{};
        std::optional<Expr> total{};
        std::optional<Axis> distanceAlong{};  ///< Its cells are distances from the table's reference.
    };

    Kind kind = Kind::Line;
    /// Of a line, or what a figure explains. A condition has its two sides, and then any property that it requires.
    std::vector<std::size_t> quantities{};
    TopicWord word{};
    std::vector<std::size_t> elements{};  ///< A table's rows, or what a figure shows.
    std::vector<Column> columns{};
    Picture picture = Picture::Pieces;
    std::optional<Point> reference{};  ///< From which a table measures its distances.
    std::optional<Inertia> moments{};  ///< That a Mohr circle is drawn from, as the working has them.
    Note note{};                       ///< Of a remark. A condition has its sign as the argument.
    /// If there are any, the step is shown only on the way to one of these quantities.
    std::vector<std::size_t> purposes{};
    unsigned strokes = 0;  ///< If set, the step only adds these to a Mohr circle that is being constructed.
};

/// What a figure writes on an element. Each is a quantity or a number.
struct Marks {
    std::vector<Expr> sizes{};  ///< In the order of the shape's keys.
    ExactPoint origin{};
    ExactPoint centroid{};
};

/// The element of integration.
enum class Differential { None, VerticalStrip, HorizontalStrip, Ring, Sector };

struct WorkOptions {
    Notation notation{};
    std::vector<std::string> find{};  ///< The keys asked for. With none, every result is.
    bool forAnyValues = false;        ///< The formulas must hold at other values of the parameters too.
    bool shortcuts = true;            ///< Symmetry, and columns of zeros left out. A slip needs the long way.
    /// In place of the usual division. They may come from another worksheet of the same section, and need not add up to
    /// it.
    const Elements* elements = nullptr;
    bool printed = true;       ///< A rolled section has the values of its table, and not those of its outline.
    bool fromFigure = false;   ///< Somebody reads the steps, so they start from the dimensions of the figure.
    bool resultsOnly = false;  ///< Nobody reads the steps, so each result takes its own shortest way.
};

/// A section being solved by hand: the graph, and the order in which to read it.
class Worksheet {
public:
    /// Works the area and every topic.
    Worksheet(const Document& document, const Results& results, WorkOptions options);
    Worksheet(const Worksheet&) = delete;
    Worksheet& operator=(const Worksheet&) = delete;

    const Document& document;
    const Results& results;
    const WorkOptions options;
    const std::vector<Row> rows;
    Graph graph{};
    Inputs inputs;
    std::size_t inputCount = 0;  ///< The quantities before this one were read from the figure, and have no steps.
    Elements elements{};
    Tracing tracing{};
    Differential differential = Differential::None;
    std::vector<WorkedPiece> pieces{};  ///< Of the area.
    Measures section{};
    Slots shared{};  ///< What one chapter leaves for another.

    std::vector<Step> steps{};
    std::vector<std::size_t> stated{};  ///< The givens that no figure shows.
    struct StatedFunction {
        std::string symbol;
        Expr formula;
        Units units;
    };
    std::vector<StatedFunction> statedFunctions{};  ///< Givens that vary over the drawing.
    std::vector<std::string> onRequest{};           ///< The starts of keys that are shown only if they are asked for.
    std::multimap<std::size_t, Note> notes{};
    std::multimap<std::size_t, std::size_t> asides{};  ///< A result, and what is shown with it for comparison.
    /// What a course's approximation gives for the result with that key. It counts as right too.
    std::multimap<std::string, Expr> approximations{};
    /// A result whose size is a load over a property of the section, as a stress is a moment over a section modulus.
    struct Quotient {
        Expr load{};
        std::string property{};  ///< Its key.
    };
    std::map<std::string, Quotient> quotients{};
    /// The outline's own values, for the givens that come from a table of rolled sections. With any of those, the
    /// working's results differ a little from the exact ones.
    Overrides unprinted{};
    std::map<std::size_t, Marks> marks{};
    std::vector<SlipRule> slips{};
    /// Formulas that are no quantities, such as the ends of a strip, under their keys.
    std::vector<std::pair<std::string, Expr>> functions{};
    /// Results whose formula lost too many digits, and which are therefore given as computed. With what it gave.
    std::vector<std::pair<std::string, double>> distrusted{};

    double productSign() const { return options.notation.productSign; }
    double size() const { return results.bounds().size(); }
    bool has(std::string_view key) const { return findRow(rows, key) != nullptr; }
    bool asks(std::string_view key) const;
    /// Whether something is asked, and every key starts in one of these ways.
    bool asksOnly(std::initializer_list<std::string_view> starts) const;

    std::size_t add(Element element);
    Label labelOf(std::size_t element, std::string symbol, Units units) const;
    /// Returns the index of the step. A heading that is given purposes replaces the one just before it, where it
    /// serves.
    std::size_t heading(TopicWord word) {
        steps.push_back({.kind = Step::Kind::Heading, .word = word});
        return steps.size() - 1;
    }
    void explain(const Expr& quantity, Note note);
    void line(const Expr& quantity);
    /// Words that stand at this place, and not at a quantity's line. Returns the index of the step.
    std::size_t remark(Note note);
    /// Adds to the purposes of a step.
    void serve(std::size_t step, const std::vector<Expr>& quantities);
    /// A given, listed with the problem.
    Expr state(const Value& value, const Label& label);
    Expr state(const Expr& quantity);
    /// A new quantity, on a line of its own. Without a formula it is computed, at `value`.
    Expr show(const Label& label, const Expr& formula);
    Expr show(const Label& label, const std::optional<Expr>& formula, double value);
    /// The formula itself if that is a number or a symbol, and otherwise a line that names it.
    Expr named(const Label& label, const Expr& formula);
    /// Shows a result, which is held against the exact one. Without a formula it is computed.
    Expr result(const std::string& key, const std::optional<Expr>& formula);
    /// Makes a quantity that has been shown the result, so that no line only renames it.
    Expr adopt(const std::string& key, const Expr& quantity);

    /// A quantity for the column's total, or its only cell.
    Expr sum(const std::vector<Expr>& cells);
    /// A single row is left to the lines.
    void table(const std::vector<std::size_t>& rowElements, std::vector<Step::Column> columns,
               std::optional<Point> reference = {});
    void figure(Step::Picture picture, std::vector<std::size_t> shown, const std::vector<Expr>& explained = {});

    /// A figure that a topic draws, and knows by that word. It is shown if one of the quantities is.
    void figure(TopicWord word, const std::vector<Expr>& explained);
    /// Adds the Mohr circle of these moments, whose product has the notation's sign. Returns the index of its step.
    std::size_t mohrFigure(Step::Picture picture, const std::array<Expr, 3>& moments);

private:
    /// Whether the formula gives the exact result, once the outline's own values stand for the printed ones.
    bool agrees(const Row& row, const Expr& formula) const;
};

}  // namespace gyradius
