#pragma once

#include "core/working/chapters/worksheet.h"

namespace gyradius {

struct Table {
    struct Row {
        std::vector<std::string> cells{};      ///< Mathematics.
        std::optional<std::size_t> element{};  ///< What to light up.
        bool total = false;
    };
    std::vector<std::string> header{};  ///< Mathematics. A line feed parts the symbol from its unit.
    std::vector<Row> rows{};
    /// The distances that its rows use, from `reference`.
    Point reference{};
    bool usesDx = false;
    bool usesDy = false;
};

struct Block {
    enum class Kind { Heading, ElementTitle, Remark, Equations, Table, Figure, Question };
    Kind kind = Kind::Remark;
    TopicWord word{};
    std::string argument{};
    std::vector<std::string> equations{};  ///< Side by side where they fit.
    std::vector<std::string> keys{};  ///< The result that each equation gives, if it gives one, or those asked for.
    Table table{};
    std::optional<std::size_t> element{};
    std::vector<std::size_t> elements{};  ///< Of a figure.
    Step::Picture picture = Step::Picture::Pieces;
    std::optional<Inertia> moments{};  ///< That a Mohr circle is drawn from.
    unsigned strokes = 0;    ///< If set, the figure only adds these to a Mohr circle that is being constructed.
    bool isProblem = false;  ///< It states the problem, and is no step of the solution.
};

/// A quantity as the command line lists it.
struct ListedQuantity {
    Quantity::Kind kind = Quantity::Kind::Given;
    std::string name{};
    double value = 0;  ///< In the document's units.
    std::string key{};
    std::string formula{};
    std::string letters{};
    std::string statement{};  ///< Mathematics, for a given that only a figure shows.
};

/// What a figure writes on a piece, as mathematics. What the working does not use is empty.
struct Captions {
    std::vector<std::string> sizes{};  ///< In the order of the shape's keys.
    Point origin{};                    ///< From which the distances of its centroid are measured.
    std::array<std::string, 2> centroid{};
};

struct SolutionOptions {
    Notation notation{};
    bool letters = false;
    bool problemOnly = false;  ///< The givens and the question, and nothing that gives the answer away.
    bool listed = false;       ///< The quantities are listed, and there are no figures.
    std::optional<Unit> answerUnit{};
    int figures = 4;      ///< With which numbers are printed. A line gets more where it needs them.
    bool staged = false;  ///< For a lecture, each stroke of a Mohr circle has a block where it is drawn.
};

/// The working for the document's question, in its unit. The panel, the report, LaTeX and the command line all set
/// this.
struct Solution {
    Elements elements{};
    std::vector<Block> blocks{};
    std::vector<ListedQuantity> quantities{};  ///< If they were asked to be listed.
    std::vector<std::string> asked{};
    std::map<std::size_t, Captions> captions{};
};

Solution solutionOf(const Document& document, const Results& results, const SolutionOptions& options = {});

}  // namespace gyradius
